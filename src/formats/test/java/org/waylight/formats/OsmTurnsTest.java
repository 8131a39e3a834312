package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.map.TurnRestriction;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.formats.project.Project;

/** Turn restrictions, from their relations to the routes and through a saved project. */
class OsmTurnsTest extends FileCase {
    /** From the south, the corner at the origin is 200 m away by a left turn onto way 2, and 400 m by way 3. */
    private OpenedMap corner(String relation, String mode) {
        String text = new OsmText("1 0 0", "2 100 0", "3 100 100", "4 0 100", "5 100 -100")
                .street("5 2 oneway=yes")
                .street("2 1")
                .street("2 3 oneway=yes")
                .street("3 4 1")
                .relation(relation)
                .toString();
        return open(write("a.osm", text), "mode", mode);
    }

    @ParameterizedTest
    @CsvSource({
        "to/w2 type=restriction restriction=no_left_turn, 400, 400",
        "to/w3 type=restriction restriction=only_straight_on, 400, 400",
        "to/w2 type=restriction restriction=no_entry, 400, 400",
        "to/w2 type=restriction restriction=no_left_turn except=psv;bicycle, 200, 400",
        "to/w2 type=restriction restriction:bicycle=no_left_turn, 400, 200",
        "to/w2 type=restriction restriction:motorcar=no_left_turn, 200, 400",
        "to/w2 type=restriction:motorcar restriction=no_left_turn, 200, 400",
        "to/w2 type=restriction restriction:hgv=no_left_turn, 200, 200"
    })
    void aRestrictionBindsTheVehiclesThatItNames(String relation, double bike, double car) {
        assertThat(Stream.of("walk", "bike", "car")
                        .map(mode -> route(corner("from/w1 via/n2 " + relation, mode), 100, -100, 0, 0)))
                .containsExactly(200.0, bike, car);
    }

    @ParameterizedTest
    @CsvSource({
        "from/w1 via/n2 to/w2 restriction:conditional=no_left_turn~@~(Su), in force only at some times",
        "from/w1 via/n2 to/w2 restriction=no_left_turn hour_on=7, in force only at some times",
        "from/w1 via/n2 to/w2 restriction=no_dancing, of a kind that Waylight does not know",
        "from/w1 via/n2 to/w9 restriction=no_left_turn, on ways that the file lacks",
        "from/w1 via/n3 to/w2 restriction=no_left_turn, whose members are missing or do not meet",
        "from/w1 to/w2 restriction=no_left_turn, whose members are missing or do not meet",
        "from/w1 via/n2 to/w1 restriction=only_u_turn, that would allow only a turn which cannot be made"
    })
    void oneThatCannotBeAppliedIsCounted(String relation, String cause) {
        OpenedMap opened = corner(relation + " type=restriction", "car");
        assertThat(opened.warnings()).containsExactly("Left out 1 turn restriction " + cause + ".");
        assertThat(route(opened, 100, -100, 0, 0)).isEqualTo(200);
    }

    @Test
    void usersSeeTheSameJunctionsAndIdsAndAProjectKeepsTheRule() {
        OpenedMap bound = corner("from/w1 via/n2 to/w2 type=restriction restriction=no_left_turn", "car");
        ObjectNode saved = PlainMapWriter.toJson(bound.map());
        assertThat(saved.remove("restrictions")).hasToString("[[{\"road\":\"w1\"},{\"road\":\"w2\"}]]");
        assertThat(saved)
                .isEqualTo(PlainMapWriter.toJson(corner("type=route", "car").map()));

        Project.write(bound.map(), Optional.empty(), folder.resolve("a.waylight"));
        assertThat(route(open(folder.resolve("a.waylight").toString()), 100, -100, 0, 0))
                .isEqualTo(400);
    }

    /** A dual carriageway, joined at x = 100 by two ways that are listed out of order, and at x = 300 by one. */
    @Test
    void aUTurnOverSeveralWaysIsForbiddenOnlyAsAWhole() {
        String text = new OsmText(
                        "1 0 0", "2 100 0", "3 300 0", "4 300 20", "5 100 20", "6 0 20", "7 100 10", "8 100 -100")
                .street("1 2 oneway=yes")
                .street("2 3 4 5 oneway=yes")
                .street("5 6 oneway=yes")
                .street("7 2 oneway=-1")
                .street("7 5 oneway=yes")
                .street("8 2 oneway=yes")
                .street("6 1 oneway=yes")
                .street("1 8 oneway=yes")
                .relation("from/w1 via/w5 via/w4 to/w3 type=restriction restriction=no_u_turn")
                .toString();
        OpenedMap opened = open(write("a.osm", text), "mode", "car");
        assertThat(route(opened, 50, 0, 50, 20)).isEqualTo(520);
        assertThat(route(opened, 100, -100, 50, 20)).isEqualTo(170);
        assertThat(report(opened, FileRole.ROADS).notes()).contains("Applied 1 turn restriction.");
    }

    @Test
    void aPlainMapWithABrokenRestrictionSaysWhere() {
        String map = "{'waylight':1,'vertices':[{'id':'a','x':0,'y':0},{'id':'b','x':9,'y':0}],'roads':[{'id':'r',"
                + "'from':'a','to':'b'}],'restrictions':[%s]}";
        assertThatThrownBy(() -> open(write(
                        "a.wmap.json",
                        map.formatted("[{'road':'r'},{'road':'r'}]").replace('\'', '"'))))
                .hasMessageContaining("restrictions[0]: road \"r\" does not begin where");
        assertThat(open(write(
                                "b.wmap.json",
                                map.formatted("[{'road':'r'},{'road':'r','backward':true}]")
                                        .replace('\'', '"')))
                        .map()
                        .network()
                        .restrictions())
                .containsExactly(TurnRestriction.of(0, 1));
    }
}
