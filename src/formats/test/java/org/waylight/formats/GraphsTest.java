package org.waylight.formats;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.Junctions;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Road;

class GraphsTest extends FileCase {
    private static final String ARCS = "c three in a row\np sp 3 3\na 1 2 1000\na 2 1 1000\na 2 3 1100\n";
    private static final String COORDINATES =
            "p aux sp co 3\nv 1 8000000 50000000\nv 2 8001395 50000000\nv 3 8002790 50000000\n";

    @Test
    void dimacsKeepsItsIdsPairsItsArcsAndFindsItsUnit() {
        write("city.co.gz", COORDINATES);
        OpenedMap opened = open(write("city.gr", ARCS), "pois", write("pois.csv", "id,vertex\nshop,3\n"));
        Network network = opened.map().network();
        assertThat(network.roads().mapToObj(network::road))
                .extracting(Road::lengthMm, Road::oneWay)
                .containsExactly(tuple(100_000, false), tuple(110_000, true));
        assertThat(opened.warnings()).singleElement().asString().contains("decimetres");
        assertThat(network.junctions().id(opened.map().pois().get(0).location().vertex()))
                .isEqualTo("3");
        assertThat(metres(open(folder.resolve("city.co.gz").toString(), "unit", 1)))
                .isEqualTo(2100);
    }

    @Test
    void aBrokenDimacsFileIsRefusedWithItsLine() {
        write("city.co", COORDINATES);
        assertThatThrownBy(() -> open(write("city.gr", ARCS.replace("a 2 3", "a 2 9"))))
                .hasMessageContaining("city.gr: line 5: there is no vertex \"9\"");
        assertThatThrownBy(() -> open(write("city.gr", ARCS.replace("a 2 3 1100\n", ""))))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> open(write("city.gr", ARCS), "pois", write("pois.txt", "1\n7\n")))
                .hasMessageContaining("pois.txt: line 2: there is no vertex \"7\"");
    }

    @Test
    void aGraphWithNoCoordinatesIsLaidOutByItsLengths() {
        String ring = IntStream.range(0, 40)
                .mapToObj(vertex -> "a " + vertex + " " + (vertex + 1) % 40 + " 50\n")
                .collect(joining("", "p sp 40 40\n", ""));
        OpenedMap opened = open(write("ring.gr", ring));
        Junctions junctions = opened.map().network().junctions();
        assertThat(opened.warnings()).singleElement().asString().contains("laid out");
        assertThat(junctions.point(0).distanceTo(junctions.point(20))).isCloseTo(2000 / Math.PI, within(120.0));
    }

    @Test
    void utahFilesInDegreesAreMeasuredOnTheGround() {
        write("c.cnode", "NodeID Longitude Latitude\n0 8 50\n1 8 50.001\n");
        assertThat(metres(open(write("c.cedge", "EdgeID StartNodeID EndNodeID L2Distance\n0 0 1 0.001\n"))))
                .isCloseTo(111.2, within(0.1));
        write("o.cedge.txt", "0 0 1 512.5\n");
        assertThat(metres(open(write("o.cnode.txt", "0 1000 1000\n1 1300 1400\n"))))
                .isEqualTo(512.5);
    }

    @Test
    void aFolderOfBareTablesOpensWithItsHourlyTimes() {
        write("points.csv", "1,50,8\n2,50," + lon(100) + "\n");
        write("edges.csv", "1,1,2\n2,2,1\n");
        write("week.csv", "1,10,0,30,40\n2,0,0,0,0\n");
        OpenedMap opened = open(folder.toString());
        Network network = opened.map().network();
        assertThat(network.isOneWay(0)).isTrue();
        assertThat(network.travel(0).forward().at(6 * 3600)).isEqualTo(20);
        assertThat(String.join(" ", opened.warnings()))
                .contains("Filled 5 values", "Modelled the times of 1 road", "read as seconds");
    }

    @Test
    void tablesWithHeadersMayComeInAnyOrderOfColumns() {
        String nodes = write("junctions.csv", "Y;X;ID\n0;0;a\n0;70,5;b\n");
        Network network = open(
                        write("streets.csv", "Name;Target;Source;OneWay\nHigh St;b;a;yes\n"),
                        "nodes",
                        nodes,
                        "crs",
                        "plane")
                .map()
                .network();
        assertThat(network.road(0))
                .extracting(Road::lengthMm, Road::oneWay, Road::from, road -> road.info()
                        .name())
                .containsExactly(70_500, true, 0, "High St");
    }
}
