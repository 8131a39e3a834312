package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.TravelTimes;

class TrafficTest extends FileCase {
    /** Way 1 is cut into two roads of 100 m and 200 m. */
    private OpenedMap withTraffic(String table) {
        return open(
                write("a.osm", osm("1 2 3 4 highway=primary", "2 5 highway=primary")),
                "traffic",
                write("t.csv", table));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "way_id,time,speed_kmh\n1,07:00,36\n1,17:00,18\n",
                "osm_way_id;hour;Speed (km/h)\nw1;7;30\nw1;7;42\nw1;17;18,0\n",
                "way,time,speed_mph\n1,2024-03-01 7:00 AM,22.3694\n1,2024-03-01 5:00 PM,11.1847\n",
                "Counts 2024\n\nway\t07:00\t17:00\n1\t30\t60\n",
                "way,speed_0700,speed_1700\n1,36,18\n",
                "way,time,minutes\n1,25200,0.5\n1,61200,1\n"
            })
    void everyFormGivesTheSameTimes(String table) {
        Network network = withTraffic(table).map().network();
        assertThat(new double[] {
                    network.travel(0).forward().at(7 * 3600),
                    network.travel(1).forward().at(12 * 3600)
                })
                .containsExactly(new double[] {10, 30}, within(0.01));
    }

    @Test
    void directionsUnknownIdsAndFifoAreReported() {
        OpenedMap opened = withTraffic("road,time,seconds,direction\nw1,08:00,5000,forward\n"
                + "w1,08:10,10,forward\nw1,08:00,20,backward\nnope,08:00,1,\n");
        TravelTimes times = opened.map().network().travel(0);
        assertThat(times.forward().at(8 * 3600)).isEqualTo(610);
        assertThat(times.backward().at(0)).isEqualTo(20);
        assertThat(String.join(" ", opened.warnings()))
                .contains("not FIFO", "first \"nope\"", "Modelled the times of 2 roads");
    }

    @Test
    void aTableThatCannotBeUsedSaysWhereAndWhy() {
        assertThatThrownBy(() -> withTraffic("way,time,speed\n1,07:00,fast\n"))
                .hasMessageContaining("t.csv: line 2: \"fast\" is not a number");
        assertThatThrownBy(() -> withTraffic("way,time,speed\n1,noon,30\n"))
                .hasMessageContaining("line 2: \"noon\" is not a time of day");
        assertThatThrownBy(() -> withTraffic("way,time,speed\n99,07:00,30\n")).hasMessageContaining("none of its ids");
    }
}
