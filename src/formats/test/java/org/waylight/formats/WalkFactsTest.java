package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.WalkFacts;
import org.waylight.engine.map.WalkFacts.Control;
import org.waylight.engine.map.WalkFacts.Crossing;
import org.waylight.engine.map.WalkFacts.Street;

/** What OSM data says of a walk. Way 1 is the High Street, which runs east from node 1 through node 2 to node 3. */
class WalkFactsTest extends FileCase {
    private static final Street HIGH = new Street("High", RoadClass.PRIMARY, 40);

    private static OsmText highStreet(String streetTags, String tagsOfNode2, String... moreNodes) {
        String[] nodes = Stream.concat(Stream.of("1 0 0", "2 100 0 " + tagsOfNode2, "3 200 0"), Stream.of(moreNodes))
                .toArray(String[]::new);
        return new OsmText(nodes).way("1 2 3 highway=primary name=High maxspeed=40 " + streetTags);
    }

    private WalkFacts factsOf(String road, OsmText text) {
        Network network = open(write("a.osm", text.toString())).map().network();
        return network.info(network.indexOf(road)).walkFacts().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "'', 10, '', true",
        "foot=no, 10, '', true",
        "'', 25, '', false",
        "'', 25, footway=sidewalk, true",
        "tunnel=yes, 10, '', false",
        "'', 10, tunnel=yes, false",
        "'', 10, indoor=yes, false"
    })
    void aPathIsBesideAStreetThatRunsNearItInTheOpen(String street, int metres, String path, boolean isBeside) {
        OsmText text =
                highStreet(street, "", "4 0 " + metres, "5 200 " + metres).way("4 5 highway=footway " + path);
        assertThat(factsOf("w2", text).beside().orElse(null)).isEqualTo(isBeside ? HIGH : null);
    }

    @Test
    void aPathThatLeadsAwayIsNotBesideAndAPavementWithNoStreetSaysSo() {
        OsmText text = highStreet("", "", "4 50 4", "5 50 15", "6 0 300", "7 100 300")
                .way("4 5 highway=footway")
                .way("6 7 highway=footway footway=sidewalk");
        assertThat(factsOf("w2", text).beside()).isEmpty();
        assertThat(factsOf("w3", text).beside()).contains(Street.UNKNOWN);
    }

    @Test
    void eachRoadOfOneWayHasItsOwnFacts() {
        OsmText text = highStreet("", "", "4 0 10", "5 200 10", "6 200 200", "7 300 10")
                .way("4 5 6 highway=footway")
                .way("5 7 highway=footway");
        assertThat(factsOf("w2", text).beside()).contains(HIGH);
        assertThat(factsOf("w2-2", text).beside()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "highway=crossing crossing=traffic_signals, '', SIGNALS",
        "highway=crossing crossing=marked crossing:signals=yes, '', SIGNALS",
        "highway=crossing crossing_ref=pelican, '', SIGNALS",
        "highway=traffic_signals, '', SIGNALS",
        "highway=crossing, footway=crossing crossing=traffic_signals, SIGNALS",
        "highway=crossing crossing=uncontrolled, '', MARKED",
        "highway=crossing crossing:markings=zebra, '', MARKED",
        "highway=crossing crossing=uncontrolled crossing:markings=no, '', UNMARKED",
        "highway=crossing crossing=unmarked, '', UNMARKED",
        "highway=crossing crossing=island, '', UNKNOWN",
        "'', '', UNKNOWN"
    })
    void aCrossingKnowsItsStreetAndSignalsEvenIfWalkersMayNotUseTheStreet(String node, String way, Control control) {
        for (String access : List.of("", "foot=no")) {
            OsmText text = highStreet(access, node, "4 100 -8", "5 100 8").way("4 2 5 highway=footway " + way);
            assertThat(factsOf("w2", text).crossings()).containsExactly(new Crossing(HIGH, control, false));
        }
    }

    @Test
    void aFootbridgeCrossesNothing() {
        OsmText text = highStreet("", "", "4 100 -20", "5 100 20").way("4 5 highway=footway bridge=yes");
        assertThat(factsOf("w2", text).crossings()).isEmpty();
    }

    @Test
    void aCrossingThatIsNotJoinedToItsStreetFindsTheNearest() {
        OsmText text = highStreet("", "highway=crossing crossing=zebra", "4 100 3", "5 100 9")
                .way("4 5 highway=footway footway=crossing");
        assertThat(factsOf("w2", text).crossings()).containsExactly(new Crossing(HIGH, Control.MARKED, false));
    }

    @ParameterizedTest
    @CsvSource({"highway=traffic_signals, SIGNALS", "'', UNKNOWN"})
    void aSideStreetMeetsTheMainRoadAndNotTheOtherWayRound(String stopLine, Control control) {
        OsmText text = highStreet("", "", "4 100 12 " + stopLine, "5 100 100").street("2 4 5");
        assertThat(factsOf("w2", text).crossings()).containsExactly(new Crossing(HIGH, control, true));
        assertThat(factsOf("w1", text).crossings()).isEmpty();
    }

    @Test
    void aDrivewayOverAPavementIsNoCrossing() {
        OsmText text = highStreet("", "", "4 0 8", "5 100 8", "6 200 8", "7 100 40")
                .way("4 5 6 highway=footway")
                .way("2 5 7 highway=service");
        assertThat(factsOf("w2", text).crossings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "sidewalk=left lit=24/7, YES, YES",
        "sidewalk=none lit=disused, NO, NO",
        "sidewalk:both=separate lit=limited, SEPARATE, LIMITED",
        "sidewalk:left=no lit=06:00-23:00, UNKNOWN, LIMITED",
        "sidewalk:left=no sidewalk:right=no lit=automatic, NO, YES",
        "sidewalk:left=separate sidewalk:right=yes lit=no, YES, NO",
        "sidewalk=perhaps lit=dimly, UNKNOWN, UNKNOWN",
        "'', UNKNOWN, UNKNOWN"
    })
    void aStreetsPavementAndLighting(String tags, WalkFacts.Sidewalk sidewalk, WalkFacts.Lighting lighting) {
        WalkFacts facts = factsOf("w1", highStreet(tags, ""));
        assertThat(facts.sidewalk()).isEqualTo(sidewalk);
        assertThat(facts.lighting()).isEqualTo(lighting);
    }

    @ParameterizedTest
    @CsvSource({
        "'', highway=steps, true, false",
        "highway=steps, highway=footway, true, false",
        "'', highway=footway tunnel=building_passage, false, true",
        "'', highway=footway covered=no, false, false"
    })
    void stepsAndPassages(String node, String way, boolean steps, boolean covered) {
        WalkFacts facts = factsOf("w1", OsmText.block(node).way("1 5 2 " + way));
        assertThat(facts.steps()).isEqualTo(steps);
        assertThat(facts.covered()).isEqualTo(covered);
    }

    @Test
    void stepsAtAJunctionBelongToThePathAndNotToTheStreet() {
        OsmText text = highStreet("", "highway=steps", "4 100 50").way("2 4 highway=footway");
        assertThat(factsOf("w2", text).steps()).isTrue();
        assertThat(factsOf("w1", text).steps()).isFalse();
    }
}
