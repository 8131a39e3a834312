package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.io.Ids;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.FileRole;

/** Edge tables and GraphML, as pgRouting, pandas, spreadsheets and NetworkX write them. */
class EdgeColumnsTest extends FileCase {
    private static double between(OpenedMap opened, String from, String to) {
        Network network = opened.map().network();
        Query query = Query.between(
                Catalog.algorithm("route", "dijkstra"),
                Location.atVertex(Ids.vertex(network, from)),
                Location.atVertex(Ids.vertex(network, to)));
        return Route.of(new Solver().answer(opened.map(), query))
                .map(Route::metres)
                .orElse(Double.NaN);
    }

    @ParameterizedTest
    @CsvSource({
        "100;-1, 100, 260",
        "-1;100, 260, 100",
        "100;1000000, 100, 260",
        "100;120, 100, 120",
        "100;100, 100, 100"
    })
    void pgRoutingsCostsGiveEachDirection(String costs, double there, double back) {
        OpenedMap opened = open(write(
                "edges.csv",
                "id;source;target;cost;reverse_cost\n1;1;2;" + costs + "\n2;2;3;130;130\n3;3;1;130;130\n"));
        assertThat(List.of(between(opened, "1", "2"), between(opened, "2", "1")))
                .containsExactly(there, back);
    }

    @Test
    void osm2pgroutingsTableNeedsNoVertices() {
        OpenedMap opened = open(write(
                "ways.csv",
                "gid,length,length_m,source,target,cost,reverse_cost,one_way,x1,y1,x2,y2\n"
                        + "7,0.0014,101,1,2,0.0014,-0.0014,1,8,50," + lon(100) + ",50\n"));
        assertThat(List.of(between(opened, "1", "2"), between(opened, "2", "1")))
                .containsExactly(101.0, Double.NaN);
        assertThat(opened.map().network().projection().onEarth()).isTrue();
        assertThat(report(opened, FileRole.ROADS).columns())
                .containsEntry(Column.LENGTH, "length_m")
                .containsEntry(Column.ONEWAY, "reverse_cost");
    }

    @Test
    void oneWayCodesAreThoseOfDrawnStreets() {
        OpenedMap opened = open(write("edges.csv", "from,to,length,oneway\na,b,10,-1\nb,c,10,0\n"));
        assertThat(List.of(between(opened, "a", "c"), between(opened, "c", "a")))
                .containsExactly(Double.NaN, 20.0);
    }

    @Test
    void aTotalsRowAndAMissingLengthAreSaid() {
        OpenedMap opened =
                open(write("edges.csv", "id,from,to,length\n1,1,2,\n2,2,3,200\n3,3,1,900\nTotal,6,6,1100\n"));
        assertThat(opened.map().network().roadCount()).isEqualTo(3);
        assertThat(warnings(opened)).contains("1 row of totals, first on line 5", "no length for 1 edge, first \"1\"");
    }

    @Test
    void anIdIsTheSameWithAFractionOfZeroOrInFullWidth() {
        OpenedMap opened = open(
                write("edges.csv", "id,from,to,length\n1.0,1.0,2.0,100\n2.0,２,3,２００\n"),
                "pois",
                write("p.csv", "name,vertex\nP,3.0\n"));
        assertThat(between(opened, "1", "3.0")).isEqualTo(300);
        assertThat(opened.map().network().id(0)).isEqualTo("1");
        assertThat(opened.map().pois().count()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '$',
            value = {
                ",|\"1,200\"|80.5|1280.5|false",
                ",|\"1,200\"|80|1280|true",
                ",|\"1,200.5\"|80|1280.5|false",
                ";|1.200|80,5|1280.5|false",
                ";|1,200|80,5|81.7|false",
                ";|1,200|80|81.2|true",
                ";|1 200,5|80|1280.5|false",
                ",|1'200|80|1280|false",
                ",|1.200|80|81.2|false"
            })
    void theWholeColumnSettlesWhatMarksThousands(
            String separator, String first, String second, double sum, boolean warns) {
        OpenedMap opened = open(write(
                "edges.csv",
                "from#to#length\na#b#".replace("#", separator) + first + "\nb#c#".replace("#", separator) + second
                        + "\n"));
        assertThat(metres(opened)).isCloseTo(sum, within(1e-9));
        assertThat(warnings(opened).contains("mark")).isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1.200|3,5|1200", "1,200|3,5|1.2", "1.200|3.5|1.2", "1,200|3.5|1200"})
    void theOtherColumnsShowTheDecimalMark(String length, String width, double metres) {
        OpenedMap opened = open(write("edges.tsv", "from\tto\tlength\twidth\na\tb\t" + length + "\t" + width + "\n"));
        assertThat(metres(opened)).isEqualTo(metres);
    }

    @Test
    void fencesAndARowOfDashesAreNoRoads() {
        OpenedMap opened =
                open(write("edges.csv", "```csv\nfrom,to,length,name\n-,-,-,\na,b,10,Elm\nb,c,5,Oak\n```\n"));
        assertThat(metres(opened)).isEqualTo(15);
        assertThat(opened.map().network().vertexCount()).isEqualTo(3);
    }

    @Test
    void theUserCanNameTheColumnsOfAnEdgeTable() {
        OpenedMap opened = open(
                write("t.csv", "von,nach,m\na,b,10\n"), "columns", Map.of("from", "von", "to", "nach", "length", "m"));
        assertThat(between(opened, "b", "a")).isEqualTo(10);
    }

    @Test
    void graphMlHasWeightsDefaultsAndPlainPositions() {
        String text = "<graphml><key id='w' for='edge' attr.name='weight'><default>7</default></key><key id='x' "
                + "for='node' attr.name='x'/>"
                + "<key id='y' for='node' attr.name='y'><default>0</default></key><graph "
                + "edgedefault='undirected'>"
                + "<node id='a'><data key='x'>0</data></node><node id='b'><data key='x'>5</data></node>"
                + "<node id='c'><data key='x'>9</data></node>"
                + "<edge source='a' target='b'><data key='w'>500</data></edge><edge source='b' target='c' "
                + "directed='true'/></graph></graphml>";
        OpenedMap opened = open(write("a.graphml", text));
        assertThat(List.of(between(opened, "a", "c"), between(opened, "b", "a"), between(opened, "c", "b")))
                .containsExactly(507.0, 500.0, Double.NaN);
        assertThat(opened.crs()).isSameAs(Crs.PLANE);
        assertThat(warnings(opened)).contains("metres on a plane");
    }
}
