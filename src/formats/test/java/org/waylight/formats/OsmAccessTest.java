package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.map.MapDiagnostics;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Snap;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.plain.PlainMapWriter;

/** Who may go where, by OpenStreetMap's wiki. The block's south side is 100 m, and the way round it 300 m. */
class OsmAccessTest extends FileCase {
    private OpenedMap block(String nodeTags, String wayTags, String mode) {
        return open(
                write(
                        "a.osm",
                        OsmText.block(nodeTags)
                                .street(("1 5 2 " + wayTags).strip())
                                .street("2 3 4 1")
                                .toString()),
                "mode",
                mode);
    }

    @ParameterizedTest
    @CsvSource({
        "barrier=bollard, 100, 100, 300",
        "barrier=bollard access=yes, 100, 100, 300",
        "barrier=bollard motor_vehicle=yes, 100, 100, 100",
        "barrier=bollard bicycle=no, 100, 300, 300",
        "barrier=kissing_gate, 100, 300, 300",
        "barrier=gate, 100, 100, 100",
        "barrier=gate locked=yes, 300, 300, 300",
        "barrier=gate access=private foot=yes, 100, 300, 300",
        "barrier=lift_gate motor_vehicle=permit, 100, 100, 300",
        "barrier=fence, 300, 300, 300",
        "barrier=toll_booth, 100, 100, 100",
        "highway=crossing bicycle=no, 100, 100, 100"
    })
    void aBarrierStopsThoseThatItIsFor(String tags, double walk, double bike, double car) {
        assertThat(Stream.of("walk", "bike", "car").map(mode -> route(block(tags, "", mode), 0, 0, 100, 0)))
                .containsExactly(walk, bike, car);
    }

    @Test
    void bothSidesOfABarrierCanBeReachedAndNoOtherIdShifts() {
        String text = OsmText.block("barrier=bollard")
                .street("1 5 2 3")
                .street("2 4 1")
                .street("3 4")
                .toString();
        OpenedMap opened = open(write("a.osm", text), "mode", "car");
        Network network = opened.map().network();
        assertThat(route(opened, 0, 0, 40, 0)).isEqualTo(40);
        assertThat(route(opened, 100, 0, 60, 0)).isEqualTo(40);
        assertThat(network.roads().mapToObj(network::id)).startsWith("w1", "w1.2", "w1-2");
        assertThat(MapDiagnostics.of(opened.map()).nearMisses()).isEmpty();
    }

    @Test
    void aGateThatIsDrawnOnTheStreetClosesOnlyTheDriveway() {
        String text = new OsmText("1 0 0", "2 100 0", "5 50 0 barrier=gate access=private", "6 50 200", "7 50 300")
                .street("1 5 2")
                .street("5 6 7 highway=service")
                .toString();
        OpenedMap opened = open(write("a.osm", text), "mode", "car");
        assertThat(route(opened, 0, 0, 100, 0)).isEqualTo(100);
        assertThat(route(opened, 0, 0, 50, 200)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({
        "car, motor_vehicle=agricultural;forestry, 300, 300",
        "car, access=delivery;destination, 100, 100",
        "car, access=permit, 300, 300",
        "car, access=emergency, 300, 300",
        "car, highway=service service=emergency_access, 300, 300",
        "walk, highway=service service=emergency_access, 100, 100",
        "car, oneway=reversible, 300, 300",
        "walk, oneway=reversible, 100, 100",
        "car, oneway=alternating, 100, 100",
        "car, motor_vehicle:backward=no, 100, 300",
        "car, oneway:motor_vehicle=-1, 300, 100",
        "bike, oneway:motor_vehicle=-1, 100, 100",
        "car, highway=busway, 300, 300",
        "bike, highway=busway bicycle=designated, 100, 100",
        "bike, oneway=yes, 100, 300",
        "bike, oneway=yes oneway:bicycle=no, 100, 100",
        "bike, oneway=yes cycleway=opposite, 100, 100",
        "bike, oneway=yes cycleway:left=opposite_lane, 100, 100",
        "bike, oneway=yes cycleway:left=lane cycleway:left:oneway=-1, 100, 100",
        "bike, oneway=yes cycleway:right=track cycleway:right:oneway=no, 100, 100",
        "bike, oneway=yes cycleway:right=lane cycleway:right:oneway=yes, 100, 300",
        "bike, oneway=yes bicycle:backward=designated, 100, 100",
        "car, oneway=yes cycleway:left=opposite_lane, 100, 300"
    })
    void aWaysTagsOpenItInEachDirection(String mode, String tags, double eastward, double westward) {
        OpenedMap opened = block("", tags, mode);
        assertThat(List.of(route(opened, 0, 0, 100, 0), route(opened, 100, 0, 0, 0)))
                .containsExactly(eastward, westward);
    }

    @ParameterizedTest
    @CsvSource({
        "maxspeed=walk, 7",
        "maxspeed=30~mph, 48",
        "maxspeed=none, 130",
        "maxspeed=signals, 0",
        "maxspeed=50;30, 30",
        "maxspeed=DE:rural, 100",
        "maxspeed=RU:urban, 60",
        "maxspeed=BE-BRU:urban, 30",
        "maxspeed=GB:nsl_single, 97",
        "maxspeed:type=GB:zone20, 32",
        "zone:maxspeed=DE:30, 30",
        "source:maxspeed=DE:zone:30, 30",
        "maxspeed=40 source:maxspeed=DE:urban, 40",
        "maxspeed:forward=70 maxspeed:backward=50, 50"
    })
    void speedLimitsAreReadInWordsAndZones(String tags, int kmh) {
        assertThat(block("", tags, "car").map().network().info(0).speedLimitKmh())
                .isEqualTo(kmh);
    }

    @ParameterizedTest
    @CsvSource({
        "motor_vehicle=destination, Through traffic is not kept off 1 way",
        "motor_vehicle:conditional=no~@~(Mo-Fr), only at some times",
        "access=perhaps, first access=perhaps",
        "oneway=sometimes, first oneway=sometimes"
    })
    void aRuleThatIsNotAppliedIsReported(String tags, String warning) {
        assertThat(warnings(block("", tags, "car"))).contains(warning);
    }

    @Test
    void everyWayThatIsLeftOutIsCountedByItsCause() {
        String text = osm(
                "1 2 highway=residential",
                "2 3 highway=footway",
                "3 4 highway=steps",
                "4 5 highway=service access=private",
                "1 5 highway=proposed");
        assertThat(leftOut(open(write("a.osm", text), "mode", "car"), FileRole.ROADS))
                .containsExactly(
                        "2 ways closed to cars by class",
                        "1 way closed to cars by access=private",
                        "1 way with highway=proposed, which is no road");
    }

    @Test
    void aFerryJoinsTwoShoresInItsOwnTimeAndTakesCarsOnlyIfItSaysSo() {
        OpenedMap opened = open(write(
                "a.osm",
                osm("1 2 highway=residential", "2 3 4 route=ferry duration=00:10", "4 5 highway=residential")));
        Network network = opened.map().network();
        assertThat(route(opened, 0, 0, 400, 0)).isEqualTo(400);
        assertThat(network.travel(network.indexOf("w2")).forward().at(0)).isCloseTo(600, within(1e-6));
        assertThat(route(open(folder.resolve("a.osm").toString(), "mode", "car"), 0, 0, 400, 0))
                .isNaN();
        String forCars = osm(
                "1 2 highway=residential",
                "2 3 route=ferry motor_vehicle=yes",
                "3 4 route=ferry motorcar=yes",
                "4 5 highway=residential");
        assertThat(route(open(write("b.osm", forCars), "mode", "car"), 0, 0, 400, 0))
                .isEqualTo(400);
    }

    @Test
    void aFerryThatLandsOnlyOnceIsLeftOut() {
        OpenedMap opened = open(write("a.osm", osm("1 2 highway=residential", "2 3 route=ferry", "3 4 5 route=ferry")));
        assertThat(metres(opened)).isCloseTo(100, within(0.1));
        assertThat(leftOut(opened, FileRole.ROADS))
                .containsExactly("2 ferry routes with fewer than two landings on this map");
    }

    @Test
    void aPlatformIsWalked() {
        String text = osm(
                "1 2 highway=footway", "2 3 railway=platform", "3 4 public_transport=platform", "4 5 highway=footway");
        assertThat(route(open(write("a.osm", text)), 0, 0, 400, 0)).isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource({
        "highway=motorway, 12, w1",
        "highway=primary tunnel=yes, 12, w1",
        "highway=primary tunnel=building_passage, 12, w4",
        "highway=motorway, 70, w4"
    })
    void aTunnelOrAMotorwayIsSnappedToOnlyIfNoStreetIsNear(String tags, int north, String road) {
        String text = new OsmText("1 0 0", "2 200 0", "4 -300 " + (north + 3), "5 500 " + (north + 3))
                .street("1 2")
                .street("1 4")
                .street("5 2")
                .street("4 5 " + tags)
                .toString();
        OpenedMap saved = open(write("a.osm", text), "mode", "car");
        PlainMapWriter.write(saved.map(), folder.resolve("a.wmap.json"));
        for (OpenedMap opened :
                List.of(saved, open(folder.resolve("a.wmap.json").toString()))) {
            Network network = opened.map().network();
            assertThat(network.id(Snap.require(network, at(opened, 100, north), 500)
                            .location()
                            .road()))
                    .isEqualTo(road);
        }
    }
}
