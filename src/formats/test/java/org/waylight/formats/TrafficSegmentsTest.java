package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.Network;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.FileRole;

/** Speeds as Uber Movement gives them, and times in other forms. Way 1 has junctions at the nodes 1, 3 and 5. */
class TrafficSegmentsTest extends FileCase {
    private OpenedMap withTraffic(String table, Object... options) {
        String roads = new OsmText("1 0 0", "2 100 0", "3 200 0", "4 300 0", "5 400 0", "6 200 100")
                .street("1 2 3 4 5")
                .street("3 6")
                .toString();
        return open(
                write("a.osm", roads),
                Stream.concat(Stream.of("mode", "car", "traffic", write("t.csv", table)), Stream.of(options))
                        .toArray());
    }

    private static long seconds(OpenedMap opened, String road, boolean isBackward, int hour) {
        Network network = opened.map().network();
        return Math.round(network.travel(network.indexOf(road)).of(isBackward).at(hour * 3600.0));
    }

    @Test
    void eachSegmentTimesItsOwnRoadsInItsOwnDirection() {
        OpenedMap opened = withTraffic(
                """
                hour_of_day,segment_id,osm_way_id,osm_start_node_id,osm_end_node_id,speed_kph_stddev,speed_kph_mean
                8,a,1,1,2,3,30
                8,b,1,2,3,3,42
                8,c,1,3,5,3,72
                8,d,1,5,1,3,18
                8,e,1,77,78,3,50
                8,f,9,1,2,3,50
                """);
        assertThat(List.of(seconds(opened, "w1", false, 8), seconds(opened, "w1-2", false, 8)))
                .containsExactly(20L, 10L);
        assertThat(List.of(seconds(opened, "w1", true, 8), seconds(opened, "w1-2", true, 8)))
                .containsExactly(40L, 40L);
        assertThat(leftOut(opened, FileRole.TRAFFIC))
                .containsExactly(
                        "1 id not on the map, first \"9\"", "1 segment whose nodes fit no open direction of their way");
        assertThat(report(opened, FileRole.TRAFFIC).columns())
                .containsEntry(Column.ROAD, "osm_way_id")
                .containsEntry(Column.VALUE, "speed_kph_mean");
    }

    @Test
    void timesMayBeInUtcOrWrittenAs1730() {
        String inUtc = "road,timestamp,seconds\nw2,2024-07-15T06:00:00Z,90\nw2,2024-07-15T12:00:00Z,30\n";
        assertThat(seconds(withTraffic(inUtc, "timezone", "Europe/Berlin"), "w2", false, 8))
                .isEqualTo(90);
        assertThat(warnings(withTraffic(inUtc))).contains("UTC");
        assertThat(seconds(withTraffic("road,time,seconds\nw2,800,90\nw2,1730,30\n"), "w2", false, 8))
                .isEqualTo(90);
    }

    @Test
    void theUserCanNameTheColumns() {
        Map<String, String> columns = Map.of("road", "Kante", "time", "Stunde", "value", "Dauer");
        assertThat(seconds(withTraffic("Kante,Stunde,Dauer\nw2,8,90\n", "trafficColumns", columns), "w2", false, 8))
                .isEqualTo(90);
    }
}
