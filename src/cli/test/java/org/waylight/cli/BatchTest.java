package org.waylight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.search.Question;
import org.waylight.formats.io.Json;

class BatchTest extends CommandCase {
    private static final String SAFEST = "{'query': 'safest-nearby', 'from': {'vertex': 'a'}, 'dc': 500";

    @Test
    void editsChangeLaterAnswersAndABadOneChangesNothing() {
        List<JsonNode> replies = batch(
                        "{'edit': 'change-road', 'id': 'short', 'safety': 2, 'length': 150}",
                        SAFEST + "}",
                        "{'edit': 'change-road', 'id': 'short', 'length': 10, 'safety': 9}",
                        SAFEST + "}",
                        "{'edit': 'add-poi', 'id': 'q', 'road': 'short', 'offset': 30}",
                        SAFEST + "}",
                        "{'edit': 'remove-road', 'id': 'short'}",
                        SAFEST + "}",
                        "{'edit': 'add-poi', 'id': 'p', 'vertex': 'a'}",
                        "{'edit': 'remove-zone', 'id': 'z'}")
                .replies();
        assertThat(IntStream.of(2, 4, 6, 8)
                        .mapToObj(line -> replies.get(line).path("results").findValuesAsText("length")))
                .containsExactly(List.of("150"), List.of("150"), List.of("30", "150"), List.of("200"));
        assertThat(replies.get(3).path("error").asText()).contains("safety must be from 1 to 2");
        assertThat(replies.get(9).path("error").asText()).contains("already a POI \"p\"");
        assertThat(replies.get(10).path("error").asText()).contains("no zone \"z\"");
    }

    @Test
    void aQueryCanCompareAndListTradeOffs() {
        JsonNode reply =
                batch(SAFEST + ", 'compare': true, 'tradeOffs': 'p'}").replies().get(1);
        assertThat(reply.path("tradeOffs").findValuesAsText("length")).containsExactly("100", "200");
        assertThat(reply.has("tradeOffsUnder")).isFalse();
        assertThat(reply.at("/nearest/extraLength").asInt()).isEqualTo(100);
        assertThat(reply.at("/nearest/avoided")).hasToString("[100,-200]");
    }

    /** Each link has a short unsafe road and a long safe one, of twice the last link's lengths: 65,536 trade-offs. */
    @Test
    void aListOfTradeOffsThatEndsEarlySaysWhere() throws IOException {
        ObjectNode chain = Json.object().put("waylight", 1).put("levels", 2);
        for (int link = 0; link <= 16; link++) {
            chain.withArray("vertices")
                    .addObject()
                    .put("id", "v" + link)
                    .put("x", link)
                    .put("y", 0);
            for (int level = 1; link > 0 && level <= 2; level++) {
                chain.withArray("roads")
                        .addObject()
                        .put("id", link + "-" + level)
                        .put("from", "v" + (link - 1))
                        .put("to", "v" + link)
                        .put("safety", level)
                        .put("length", level << (link - 1));
            }
        }
        chain.withArray("pois").addObject().put("id", "p").put("vertex", "v16");
        Files.writeString(Path.of(map), chain.toString());
        JsonNode reply = batch("{'query': 'safest-nearby', 'from': {'vertex': 'v0'}, 'dc': 65600, 'tradeOffs': 'p',"
                        + " 'paths': false, 'algorithm': 'ine'}")
                .replies()
                .get(1);
        int end = reply.path("tradeOffsUnder").asInt();
        assertThat(end).isBetween(65_600, 2 * 65_535);
        assertThat(reply.path("tradeOffs")).hasSize(end - 65_535);
        assertThat(reply.at("/warnings/0").asText()).contains("too many trade-offs", "A dc above that lists more");
    }

    /** The launcher sends these to learn which classes to archive, and would not notice if one were refused. */
    @Test
    void theLaunchersRehearsalAsksEveryQuestion() throws IOException {
        String requests = Files.readString(Path.of("../../resources/java/rehearsal.jsonl"));
        assertThat(run(requests, "batch").status()).isZero();
        assertThat(requests)
                .contains(ServiceLoader.load(Question.class).stream()
                        .map(builtIn -> builtIn.get().id())
                        .toList());
    }

    @Test
    void theDepartureTimePicksDayOrNightScores() throws IOException {
        Path incidents = Files.writeString(folder.resolve("incidents.csv"), "x,y,time\n50,0,23:00\n50,50,12:00\n");
        List<JsonNode> replies = batch(
                        "{'score': {'radius': 10, 'incidents': " + Json.object().textNode(incidents.toString()) + "}}",
                        SAFEST + ", 'depart': '22:30'}",
                        SAFEST + ", 'depart': 36000}",
                        SAFEST + ", 'depart': '25:00'}")
                .replies();
        assertThat(replies.get(2).at("/results/0/path/0/road").asText()).isEqualTo("long");
        assertThat(replies.get(3).at("/results/0/path/0/road").asText()).isEqualTo("short");
        assertThat(replies.get(4).path("error").asText()).contains("depart must be a time");
    }

    @Test
    void theFastestComeWithSecondsPagesTheDayAndIsochrones() {
        List<JsonNode> replies = batch(
                        "{'edit': 'change-road', 'id': 'short', 'travel': [[0, 5], [28800, 9000], [28860, 5]]}",
                        "{'query': 'fastest-nearby', 'from': {'vertex': 'a'}, 'depart': '12:00', "
                                + "'storage': 'disk', 'day': true, 'isochrones': true}",
                        "{'inspect': 'traffic', 'road': 'long'}",
                        "{'inspect': 'knn-index', 'vertex': 'a'}")
                .replies();
        assertThat(replies.get(1).path("warnings").toString()).contains("FIFO");
        JsonNode fastest = replies.get(2);
        assertThat(fastest.at("/results/0/seconds").asDouble()).isEqualTo(5);
        assertThat(fastest.at("/stats/pageReads").asInt()).isEqualTo(1);
        assertThat(fastest.at("/day/seconds/p")).hasSize(96);
        assertThat(fastest.at("/isochrones/0/roads")).isNotEmpty();
        assertThat(replies.get(3).path("traffic").asText()).contains("1 road modelled");
        assertThat(replies.get(4).path("list")).hasToString("[{\"poi\":\"p\",\"length\":100}]");
    }

    @Test
    void cellsTheTreeAndTheLevelsCanBeInspected() {
        List<JsonNode> replies = batch(
                        "{'edit': 'add-poi', 'id': 'q', 'vertex': 'a'}",
                        "{'inspect': 'cells', 'measure': 'distance'}",
                        "{'inspect': 'ct-tree'}",
                        "{'inspect': 'levels'}")
                .replies();
        assertThat(replies.get(2).path("borders").findValuesAsText("offset")).containsExactly("50", "100");
        assertThat(replies.get(3).path("tiers").findValuesAsText("roads")).containsExactly("2", "1");
        assertThat(replies.get(4).path("lengths")).hasToString("[100,200]");
    }

    @Test
    void answersInTheProtocolsForm() {
        Run run = batch(
                "{'query':'safest-nearby','algorithm':'ine','from':{'x':0,'y':-3},'k':1,'dc':201}",
                "{'query':'nearest','from':{'road':'short','offset':40},'k':1,'paths':false}");
        assertThat(run.status()).isZero();
        assertThat(run.replies().get(0).toString())
                .startsWith("{\"vertices\":2,\"roads\":2,\"length\":300,\"pois\":1,\"incidents\":0");
        JsonNode safest = run.replies().get(1);
        assertThat(safest.at("/results/0/exposure")).hasToString("[0,200]");
        assertThat(safest.at("/results/0/path")).hasToString("[{\"road\":\"long\",\"from\":0,\"to\":200}]");
        assertThat(safest.get("snap").asDouble()).isEqualTo(3);
        assertThat(safest.get("stats").fieldNames())
                .toIterable()
                .containsExactly("settled", "micros", "rule1", "rule2");
        assertThat(run.replies().get(2).at("/results/0"))
                .hasToString("{\"poi\":\"p\",\"name\":\"Library\",\"kind\":\"place\",\"length\":60}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'open':'gone.osm'}|gone.osm: there is no such file",
                "{'open':'mesa','levels':16}|levels must be from 2 to 15",
                "{'query':'nearest'|cut short",
                "[1]|expected an object",
                "{'query':'nearest','from':{'vertex':'z'}}|from: there is no vertex",
                "{'query':'nearest','from':{'vertex':'a'},'k':0}|k must be a whole number from 1 to",
                "{'query':'nearest','from':{'lat':1,'lon':2}}|plain plane",
                "{'query':'nearest','from':{'vertex':'a'},'algorithm':'x'}|must be one of knn-index, ine",
                "{'query':'nearest','from':{'vertex':'a'},'save':['a.doc']}|.png or .svg",
                "{'export':'a.txt'}|.wmap.json"
            })
    void aBadRequestChangesNothingAndLaterLinesStillRun(String request, String cause) {
        Run run = batch(request, "{'query':'nearest','from':{'vertex':'a'}}");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.replies().get(1).get("error").asText())
                .startsWith("request line 2: ")
                .contains(cause);
        assertThat(run.replies().get(2).at("/results/0/length").asDouble()).isEqualTo(100);
    }

    @Test
    void aMisspeltKeyIsReported() {
        assertThat(batch("{'query':'nearest','from':{'vertex':'a'},'kk':1}")
                        .replies()
                        .get(1)
                        .at("/warnings/0")
                        .asText())
                .contains("\"kk\"");
    }
}
