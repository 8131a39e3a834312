package org.waylight.formats;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waylight.engine.exits.Exits;
import org.waylight.engine.exits.Trip;
import org.waylight.engine.map.Location;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.formats.exits.TripKeys;
import org.waylight.formats.exits.Trips;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;

class TripsTest extends FileCase {
    private final List<String> warnings = new ArrayList<>();

    @Test
    void aNoisyTrackIsPutOnTheRoadAtItsOwnSpeed() {
        Trip trip = drive("10,6", "110,-8", "200,900", "290,5", "390,0");

        assertThat(trip.metres()).isCloseTo(380, within(1.0));
        assertThat(trip.metresPerSecond()).isCloseTo(9.5, within(0.1));
        assertThat(warnings).singleElement().asString().contains("walk.gpx", "1 point", "point 3 on line 4");
    }

    @Test
    void aTrackElsewhereOrAcrossAGapSaysWhere() {
        assertThatThrownBy(() -> drive("0,5000", "100,5000"))
                .hasMessageContainingAll("walk.gpx", "off this map", "point 1 on line 2");
        assertThatThrownBy(() -> driveOn(osm("1 2 highway=path", "4 5 highway=path"), "10,0", "390,0"))
                .hasMessageContainingAll("gap", "point 1 on line 2", "point 2 on line 3");
    }

    private Trip drive(String... points) {
        return driveOn(osm("1 2 3 highway=path", "3 4 5 highway=path"), points);
    }

    private Trip driveOn(String roads, String... points) {
        OpenedMap opened = open(write("roads.osm", roads));
        String gpx = IntStream.range(0, points.length)
                .mapToObj(i -> "<trkpt lon='%s' lat='%s'><time>2024-01-01T10:00:%d0Z</time></trkpt>\n"
                        .formatted(
                                lon(Double.parseDouble(points[i].split(",")[0])),
                                lat(Double.parseDouble(points[i].split(",")[1])),
                                i))
                .collect(joining("", "<gpx><trk><trkseg>\n", "</trkseg></trk></gpx>"));
        return Trips.plan(
                        new Solver(),
                        opened.map(),
                        Query.of(Exits.QUESTION.algorithms().get(0), Location.atVertex(0)),
                        TripKeys.read(
                                new Fields(Json.object().put("gpx", write("walk.gpx", gpx))),
                                opened.elements(),
                                opened.map().network()),
                        warnings::add)
                .trip();
    }
}
