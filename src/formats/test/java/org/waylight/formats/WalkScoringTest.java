package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.WalkSettings;
import org.waylight.engine.map.WalkSettings.Factor;
import org.waylight.engine.scoring.Scorer;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.formats.request.OpenFlags;

/** How the model of a safe walk is asked for, and kept in files. */
class WalkScoringTest extends FileCase {
    private String stepsAndStreet() {
        return write("a.osm", osm("1 2 highway=steps", "2 3 highway=primary sidewalk=both"));
    }

    private static List<Integer> levels(RoadMap map) {
        return map.network().roads().mapToObj(map.safety()::level).toList();
    }

    private static List<RoadInfo> infos(RoadMap map) {
        return map.network().roads().mapToObj(map.network()::info).toList();
    }

    @Test
    void withNoModelNamedTheLevelsGoByRoadClass() {
        assertThat(levels(open(stepsAndStreet()).map())).containsExactly(10, 3);
        assertThat(levels(open(stepsAndStreet(), "model", "walk").map())).containsExactly(4, 6);
        assertThat(open("gothenburg").map().safety().isWalkModel()).isFalse();
    }

    @Test
    void aSettingOfTheModelNamesIt() {
        assertThat(levels(open(stepsAndStreet(), "avoidSteps", true).map())).containsExactly(1, 6);
        assertThat(levels(
                        open(stepsAndStreet(), "factors", Map.of("traffic", 0)).map()))
                .containsExactly(4, 10);
        assertThat(levels(open(stepsAndStreet(), "avoidSteps", false).map())).containsExactly(10, 3);
    }

    @Test
    void aModelThatCannotBeUsedSaysWhy() {
        assertThat(warnings(open(stepsAndStreet(), "model", "walk", "mode", "car")))
                .contains("was not used", "for walking");
        assertThat(warnings(open("mesa", "model", "walk"))).contains("the levels come from incidents");
        assertThat(warnings(open(stepsAndStreet(), "model", "class", "afterDark", true)))
                .contains("only in the model");
        assertThat(warnings(open(stepsAndStreet(), "model", "walk"))).isEmpty();
    }

    @Test
    void theWindowsFlagsStandForTheKeys() {
        Scoring scoring = OpenFlags.parse("a.osm", List.of("--avoid-steps", "--factor", "traffic=2.5", "--after-dark"))
                .layers()
                .scoring()
                .applyTo(Scoring.DEFAULT);
        assertThat(scoring.model()).isEqualTo(Scoring.Model.WALK);
        assertThat(scoring.walk()).isEqualTo(new WalkSettings(Map.of(Factor.TRAFFIC, 2.5), true, true));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'lit': 'dim'} | lit must be one of unknown, yes, limited, no",
                "{'crossings': [{'control': 'lights'}]} | crossings[0]",
                "{'beside': {'speedLimit': -5}} | speedLimit must not be below 0",
                "{'steps': 'yes'} | steps must be true or false"
            })
    void aBadFactIsRefusedWithItsPlace(String facts, String cause) {
        String text = "{'waylight': 1, 'vertices': [{'id': 'a', 'x': 0, 'y': 0}, {'id': 'b', 'x': 9, 'y': 0}],"
                + "'roads': [{'id': 'lane', 'from': 'a', 'to': 'b', 'walkFacts': " + facts + "}]}";
        String file = write("a.wmap.json", text.replace('\'', '"'));
        assertThatThrownBy(() -> open(file)).hasMessageContainingAll("lane", "walkFacts", cause);
    }

    @Test
    void helsinkiIsStoredWithTheLevelsThatItsFactsGive() {
        RoadMap map = open("helsinki").map();
        assertThat(map.safety().isWalkModel()).isTrue();
        assertThat(map.credit()).contains("OpenStreetMap");
        assertThat(levels(Scorer.score(map, map.safety().scoring()))).isEqualTo(levels(map));
        assertThat(open("helsinki", "mode", "car").map().safety().description()).contains("road class");
    }

    @Test
    void savingAndOpeningAgainKeepsTheFactsTheSettingsAndTheLevels() {
        Random random = new Random(15);
        for (int trial = 0; trial < 30; trial++) {
            RoadMap map = open(
                            write("a.osm", randomTown(random)),
                            "model",
                            random.nextBoolean() ? "walk" : "class",
                            "afterDark",
                            random.nextBoolean(),
                            "avoidSteps",
                            random.nextBoolean(),
                            "factors",
                            Map.of("crossings", random.nextInt(40) / 8.0))
                    .map();
            Path saved = folder.resolve("saved.wmap.json");
            PlainMapWriter.write(map, saved);

            RoadMap again = open(saved.toString()).map();
            assertThat(infos(again)).isEqualTo(infos(map));
            assertThat(again.safety().scoring()).isEqualTo(map.safety().scoring());
            assertThat(levels(again)).isEqualTo(levels(map));
            assertThat(levels(open(saved.toString(), "model", "walk").map()))
                    .isEqualTo(levels(Scorer.score(map, map.safety().scoring().withModel(Scoring.Model.WALK))));
        }
    }

    /** Five ways from west to east and five from south to north, 12 m apart, with tags picked at random. */
    private static String randomTown(Random random) {
        List<String> nodes = List.of("", "", "highway=crossing crossing=zebra", "highway=traffic_signals");
        List<String> ways = List.of(
                "footway",
                "steps lit=no",
                "footway footway=sidewalk lit=limited",
                "footway footway=crossing crossing=unmarked",
                "path tunnel=yes",
                "cycleway covered=yes",
                "residential sidewalk=no lit=yes",
                "primary name=High maxspeed=40 sidewalk=separate",
                "motorway");
        OsmText text = new OsmText(IntStream.range(0, 25)
                .mapToObj(i -> (i + 1) + " " + 12 * (i % 5) + " " + 12 * (i / 5) + " "
                        + nodes.get(random.nextInt(nodes.size())))
                .toArray(String[]::new));
        for (int line = 0; line < 10; line++) {
            StringBuilder way = new StringBuilder();
            for (int i = 0; i < 5; i++) {
                way.append(line < 5 ? 5 * line + i + 1 : 5 * i + line - 4).append(' ');
            }
            text.way(way + "highway=" + ways.get(random.nextInt(ways.size())));
        }
        return text.toString();
    }
}
