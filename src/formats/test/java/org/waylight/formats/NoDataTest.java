package org.waylight.formats;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.Safety;
import org.waylight.formats.project.Project;

/** A street of 40 blocks runs east. Incidents were recorded along its western half, but for a quiet stretch. */
class NoDataTest extends FileCase {
    private String roads;
    private String incidents;

    @BeforeEach
    void writeFiles() {
        OsmText text = new OsmText(IntStream.rangeClosed(0, 40)
                .mapToObj(i -> (i + 1) + " " + 100 * i + " 0")
                .toArray(String[]::new));
        IntStream.rangeClosed(1, 40).forEach(i -> text.street(i + " " + (i + 1)));
        roads = write("a.osm", text.toString());
        StringBuilder rows = new StringBuilder("lat,lon\n" + lat(0) + "," + lon(9000) + "\n");
        for (int east = 0; east <= 2000; east += 50) {
            for (int north = -500; north <= 500; north += 50) {
                rows.append(
                        Math.abs(east - 1000) < 300 && Math.abs(north) < 300
                                ? ""
                                : lat(north) + "," + lon(east) + "\n");
            }
        }
        incidents = write("i.csv", rows.toString());
    }

    private static int[] withNoData(OpenedMap opened) {
        return opened.map()
                .network()
                .roads()
                .filter(opened.map().safety()::hasNoData)
                .toArray();
    }

    @Test
    void theAreaIsEstimatedWithoutItsHoleOrItsStrayPoint() {
        OpenedMap opened = open(roads, "incidents", incidents, "radius", 30);
        assertThat(withNoData(opened)).isEqualTo(IntStream.range(21, 40).toArray());
        assertThat(opened.map().safety().level(30)).isEqualTo(10);
        assertThat(warnings(opened))
                .contains("no data for 47% of the road length (1,900 m)", "count as safest", "noData", "boundary");
    }

    @Test
    void aMiddleLevelGoesOnlyToTheRoadsOutside() {
        Safety safety = open(roads, "incidents", incidents, "radius", 30, "noData", "middle")
                .map()
                .safety();
        assertThat(List.of(safety.level(10), safety.level(30))).containsExactly(10, 5);
        assertThat(safety.painted(new int[] {30}, road -> 2).hasNoData(30)).isFalse();
    }

    @Test
    void aBoundaryReplacesTheEstimateAndIsKeptInAProject() {
        String ring = Stream.of("-50 -600", "3000 -600", "3000 600", "-50 600", "-50 -600")
                .map(corner -> lon(Double.parseDouble(corner.split(" ")[0])) + " "
                        + lat(Double.parseDouble(corner.split(" ")[1])))
                .collect(joining(","));
        OpenedMap opened = open(
                roads,
                "incidents",
                incidents,
                "radius",
                30,
                "noData",
                "middle",
                "boundary",
                write("b.csv", "wkt\n\"POLYGON((" + ring + "))\"\n"));
        Project.write(opened.map(), Optional.empty(), folder.resolve("a.waylight"));
        String project = folder.resolve("a.waylight").toString();
        for (OpenedMap each : List.of(opened, open(project), open(project, "radius", 40))) {
            assertThat(withNoData(each)).isEqualTo(IntStream.range(30, 40).toArray());
            assertThat(each.map().safety().level(35)).isEqualTo(5);
        }
        assertThatThrownBy(() -> open(roads, "incidents", incidents, "boundary", incidents))
                .hasMessageContaining("it has none");
        assertThatThrownBy(() -> open(roads, "boundary", folder.resolve("b.csv").toString()))
                .hasMessageContaining("no incidents");
    }

    @Test
    void tooFewIncidentsShowNoAreaAndThatIsSaid() {
        OpenedMap opened = open(roads, "incidents", write("few.csv", "lat,lon\n50,8.001\n"));
        assertThat(withNoData(opened)).isEmpty();
        assertThat(warnings(opened)).contains("too few spots");
    }
}
