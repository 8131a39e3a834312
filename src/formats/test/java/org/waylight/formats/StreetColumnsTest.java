package org.waylight.formats;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.FileRole;

/** Streets from cities and other tools. The block's south side is 100 m, and the way round it 300 m. */
class StreetColumnsTest extends FileCase {
    /** Takes a line's points as pairs of metres, and its properties as JSON with single quotes. */
    private static String line(String properties, int... points) {
        String positions = IntStream.range(0, points.length / 2)
                .mapToObj(i -> "[" + lon(points[2 * i]) + "," + lat(points[2 * i + 1]) + "]")
                .collect(joining(","));
        return "{'type':'Feature','properties':{%s},'geometry':{'type':'LineString','coordinates':[%s]}}"
                .formatted(properties, positions);
    }

    /** A backtick stands for a single quote that is to stay one. */
    private String streets(String... lines) {
        return write(
                "a.geojson",
                ("{'type':'FeatureCollection','features':[" + String.join(",", lines) + "]}")
                        .replace('\'', '"')
                        .replace('`', '\''));
    }

    /** Further lines lie far to the north. */
    private String block(String south, String round, String... others) {
        return streets(Stream.concat(
                        Stream.of(line(south, 0, 0, 100, 0), line(round, 100, 0, 100, 100, 0, 100, 0, 0)),
                        IntStream.range(0, others.length)
                                .mapToObj(i -> line(others[i], 0, 900 + 10 * i, 50, 900 + 10 * i)))
                .toArray(String[]::new));
    }

    private static List<Double> eastAndWest(OpenedMap opened) {
        return List.of(route(opened, 0, 0, 100, 0), route(opened, 100, 0, 0, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "ONEWAY, F, B, T, 100, 300, false",
        "ONEWAY, T, B, F, 300, 100, false",
        "one_way, TF, '', FT, 300, 100, false",
        "OneWay, Y, N, N, 100, 300, false",
        "oneway, -1.0, 0.0, 1.0, 300, 100, false",
        "oneway, True, False, False, 100, 300, false",
        "Direction, -1, 0, 1, 300, 100, true",
        "SENS_CIR, 1, 0, -1, 100, 300, true",
        "Einbahn, ja, nein, nein, 100, 300, true",
        "K7, FT, B, TF, 100, 300, true",
        "K7, T, B, F, 300, 100, true",
        "oneway, T, F, F, 100, 300, true",
        "oneway, FT, N, TF, 100, 300, true",
        "TrafDir, W, T, A, 100, 100, true",
        "ROADWAYS, T, F, N, 100, 100, false",
        "Direction, N, S, SW, 100, 100, false"
    })
    void oneWayCodesAreReadFromAllTheValuesAndAGuessIsSaid(
            String column, String south, String round, String other, double eastward, double westward, boolean warns) {
        UnaryOperator<String> cell = value -> "'" + column + "':'" + value + "'";
        OpenedMap opened = open(block(cell.apply(south), cell.apply(round), cell.apply(other)), "mode", "car");
        assertThat(eastAndWest(opened)).containsExactly(eastward, westward);
        assertThat(warnings(opened).contains("\"" + column + "\"")).isEqualTo(warns);
    }

    @Test
    void aScriptSaysWhatUnclearCodesMean() {
        String file = block("'TrafDir':'A'", "'TrafDir':'T'", "'TrafDir':'W'", "'TrafDir':'W'", "'TrafDir':'X'");
        assertThat(warnings(open(file))).contains("\"W\" (2) read as two-way", "onewayCodes");
        OpenedMap opened =
                open(file, "onewayCodes", Map.of("W", "forward", "A", "backward", "t", "both", "X", "closed"));
        assertThat(eastAndWest(opened)).containsExactly(300.0, 100.0);
        assertThat(opened.warnings()).isEmpty();
        assertThat(leftOut(opened, FileRole.ROADS)).containsExactly("1 line open in no fixed direction");
        assertThat(warnings(open(file, "onewayCodes", Map.of("Q", "both")))).contains("\"Q\" does not occur");
        assertThat(open(file, "columns", Map.of("oneway", "")).warnings()).isEmpty();
        assertThatThrownBy(() -> open(file, "onewayCodes", Map.of("W", "up")))
                .hasMessageContaining("forward, backward, closed");
    }

    @Test
    void classNameAndSpeedAreFoundByTheirValuesAndReported() {
        String file = block(
                "'A':'Main St','FC_TYPE':'Trail','POSTED':25",
                "'A':'Elm Ave','FC_TYPE':'Minor Arterial','POSTED':35",
                "'A':'Oak Rd','FC_TYPE':'Ramp','POSTED':45");
        OpenedMap all = open(file);
        assertThat(report(all, FileRole.ROADS).columns())
                .isEqualTo(Map.of(Column.NAME, "A", Column.HIGHWAY, "FC_TYPE", Column.MAXSPEED, "POSTED"));
        assertThat(all.map().network().info(1)).isEqualTo(new RoadInfo("Elm Ave", RoadClass.SECONDARY, 56));
        assertThat(warnings(all)).contains("read as mph", "\"Ramp\"");
        assertThat(all.map().network().roadCount()).isEqualTo(3);
        OpenedMap driven = open(file, "mode", "car", "speedUnit", "kmh");
        assertThat(eastAndWest(driven)).containsExactly(300.0, 300.0);
        assertThat(driven.map().network().info(0).speedLimitKmh()).isEqualTo(35);
    }

    @Test
    void aColumnOnAccessThatIsNotReadIsNamed() {
        assertThat(warnings(open(block("'Restriction':'T'", "'Restriction':'F'"))))
                .contains("were not read: \"Restriction\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '$',
            value = {
                "'highway':'residential','other_tags':'\\'oneway\\'=>\\'-1\\',\\'note\\'=>\\'a, b\\''|300|100",
                "'highway':'residential','other_tags':'\\'motor_vehicle\\'=>\\'no\\''|300|300",
                "'highway':'[`residential`, `tertiary`]'|100|100",
                "'highway':'[`residential`, `steps`]'|300|300",
                "'highway':['residential','service'],'oneway':true|100|300",
                "'highway':'residential','junction':'roundabout'|100|300"
            })
    void whatToolsMakeOfOsmIsReadAsOsm(String properties, double eastward, double westward) {
        assertThat(eastAndWest(open(block(properties, "'highway':'residential'"), "mode", "car")))
                .containsExactly(eastward, westward);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"track_grade1", "track_grade5", "bridleway", "steps", "unknown", "living_street", "tertiary_link"
            })
    void geofabriksClassesAreWalked(String fclass) {
        assertThat(eastAndWest(open(block("'fclass':'" + fclass + "'", "'fclass':'residential'"))))
                .containsExactly(100.0, 100.0);
    }

    @ParameterizedTest
    @CsvSource({
        "F_ZLEV, T_ZLEV, 0, 1",
        "F_ELEV, T_ELEV, 0, 1",
        "NodeLevelF, NodeLevelT, M, Q",
        "fromLevel, toLevel, 0.0, -1.0"
    })
    void zLevelsKeepAFlyoverApart(String from, String to, String ground, String up) {
        BinaryOperator<String> levels = (start, end) -> "'%s':'%s','%s':'%s'".formatted(from, start, to, end);
        String flat = levels.apply(ground, ground);
        OpenedMap opened = open(streets(
                line(levels.apply(ground, up), 0, 0, 100, 0),
                line(levels.apply(up, ground), 100, 0, 200, 0),
                line(flat, 100, -100, 100, 0),
                line(flat, 100, 0, 100, 100),
                line(flat, 200, 0, 200, 100, 100, 100)));
        assertThat(route(opened, 0, 0, 100, -100)).isEqualTo(600);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '$',
            value = {
                "{'access_type':'denied','when':{'heading':'backward'}}|car|100|300",
                "{'access_type':'denied','when':{'heading':'backward','mode':null,'during':null}}|bike|100|300",
                "{'access_type':'denied','when':{'heading':'backward'}},{'access_type':'allowed',"
                        + "'when':{'heading':'backward','mode':['bicycle']}}|bike|100|100",
                "{'access_type':'denied','when':{'mode':['motor_vehicle']}}|car|300|300",
                "{'access_type':'denied','when':{'mode':['hgv']}}|car|100|100",
                "{'access_type':'allowed','when':{'recognized':['as_private']}}|walk|300|300",
                "{'access_type':'denied'},{'access_type':'allowed','when':{'using':['at_destination']}}|car|100|100",
                "{'access_type':'denied','when':{'during':'Mo-Fr'}}|car|100|100"
            })
    void overturesAccessRulesAreApplied(String rules, String mode, double eastward, double westward) {
        String road = "'subtype':'road','class':'residential'";
        assertThat(eastAndWest(open(block(road + ",'access_restrictions':[" + rules + "]", road), "mode", mode)))
                .containsExactly(eastward, westward);
    }

    @Test
    void overturesNamesSpeedsAndTurnsAreApplied() {
        String road = "'subtype':'road','class':'residential',";
        String oneWay = "'access_restrictions':[{'access_type':'denied','when':{'heading':'backward'}}],";
        OpenedMap opened = open(
                streets(
                        line(
                                road + oneWay
                                        + "'id':'a','names':{'primary':'High St'},"
                                        + "'speed_limits':[{'max_speed':{'value':20,'unit':'mph'}}],"
                                        + "'connectors':[{'connector_id':'c','at':0.25}],"
                                        + "'prohibited_transitions':[{'sequence':[{'connector_id':'c',"
                                        + "'segment_id':'b'}],"
                                        + "'final_heading':'forward','when':{'heading':'forward'}}]",
                                100,
                                -100,
                                100,
                                0,
                                100,
                                100,
                                0,
                                100,
                                0,
                                0),
                        line(road + "'id':'b'", 100, 0, 0, 0),
                        line("'subtype':'rail','class':'tram'", 0, 0, 100, -100)),
                "mode",
                "car");
        assertThat(opened.map().network().info(0)).isEqualTo(new RoadInfo("High St", RoadClass.RESIDENTIAL, 32));
        assertThat(route(opened, 100, -100, 0, 0)).isEqualTo(400);
        assertThat(leftOut(opened, FileRole.ROADS)).containsExactly("1 line with highway=rail, which is no road");
    }
}
