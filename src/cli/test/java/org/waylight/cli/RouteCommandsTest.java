package org.waylight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.waylight.formats.io.Json;

class RouteCommandsTest extends CommandCase {
    @Test
    void aRouteIsRepliedWithItsLengthAndPath() {
        List<JsonNode> replies = batch(
                        "{'query': 'route', 'from': {'road': 'long', 'offset': 20}, 'to': {'vertex': 'b'}}",
                        "{'query': 'route', 'algorithm': 'dijkstra', 'paths': false,"
                                + " 'from': {'vertex': 'a'}, 'to': {'vertex': 'b'}}",
                        "{'query': 'route', 'from': {'vertex': 'a'}}",
                        "{'edit': 'remove-road', 'id': 'short'}",
                        "{'edit': 'change-road', 'id': 'long', 'oneway': true}",
                        "{'query': 'route', 'from': {'vertex': 'b'}, 'to': {'vertex': 'a'}}")
                .replies();

        assertThat(replies.get(1).path("algorithm").asText()).isEqualTo("ch");
        assertThat(replies.get(1).path("exact").asBoolean()).isTrue();
        assertThat(replies.get(1).path("length").asDouble()).isEqualTo(120);
        assertThat(replies.get(1).path("path").findValuesAsText("road")).containsExactly("long", "short");
        assertThat(replies.get(2).path("length").asDouble()).isEqualTo(100);
        assertThat(replies.get(2).has("path")).isFalse();
        assertThat(replies.get(3).path("error").asText()).contains("to");
        assertThat(replies.get(6).path("found").asBoolean(true)).isFalse();
        assertThat(replies.get(6).path("note").asText()).contains("one-way");
    }

    @Test
    void theCommandPrintsTheStreetsAndExportsTheRoute() throws IOException {
        Path file = folder.resolve("route.geojson");

        Run run = run("", "query", map, "route", "--from", "a", "--to", "b", "--save", file.toString());

        assertThat(run.out()).containsPattern("road short +100 m").contains("The shortest route is 100 m long.");
        JsonNode features = Json.parse(Files.readString(file)).path("features");
        assertThat(features.findValuesAsText("role")).containsExactly("start", "destination", "route");
        assertThat(features.at("/2/properties/length").asDouble()).isEqualTo(100);
    }

    @Test
    void verifyHoldsAStarAgainstBruteForce() {
        assertThat(run("", "verify", "route", "astar").out()).contains("astar agrees with brute-force");
    }

    @Test
    void aSearchThatIsNotExactSaysSoAndARaceCountsEachOnesWork() throws IOException {
        Path film = folder.resolve("race.gif");
        String trip = "'query': 'route', 'from': {'vertex': 'a'}, 'to': {'vertex': 'b'}";
        List<JsonNode> replies = batch(
                        "{'edit': 'change-road', 'id': 'short', 'length': 300}",
                        "{" + trip + ", 'algorithm': 'bfs', 'streets': true}",
                        "{" + trip + ", 'algorithm': 'astar', 'weight': 2}",
                        "{" + trip
                                + ", 'weight': 2, 'race': ['astar', 'ch', 'bfs'], 'size': [600, 240], 'filmSeconds': 1,"
                                + " 'save': ['"
                                + film + "']}",
                        "{" + trip + ", 'race': ['fastest']}",
                        "{" + trip + ", 'contract': 5}",
                        "{" + trip + ", 'weight': 2}")
                .replies();

        assertThat(replies.get(2).path("exact").asBoolean(true)).isFalse();
        assertThat(replies.get(2).path("excess").asDouble()).isEqualTo(100);
        assertThat(replies.get(2).at("/streets/0/name").asText()).isEqualTo("road short");
        assertThat(replies.get(3).path("exact").asBoolean(true)).isFalse();
        assertThat(replies.get(4).path("exact").asBoolean()).isTrue();
        assertThat(replies.get(4).path("race").findValuesAsText("exact")).containsExactly("false", "true", "false");
        assertThat(ImageIO.read(film.toFile()).getWidth()).isEqualTo(600);
        assertThat(replies.get(5).path("error").asText()).contains("must be one of", "fastest");
        assertThat(replies.get(6).path("note").asText()).startsWith("Contracted 2 junctions");
        assertThat(replies.get(7).path("exact").asBoolean()).isTrue();
        assertThat(replies.get(7).at("/warnings/0").asText()).contains("Only the algorithm astar");
    }

    @Test
    void theSafestRouteKeepsToItsLimitAndOffersTheShortestBesideIt() {
        String trip = "'query': 'safest-route', 'from': {'vertex': 'a'}, 'to': {'vertex': 'b'}";
        List<JsonNode> replies = batch(
                        "{" + trip + "}",
                        "{" + trip + ", 'dc': 201, 'options': true, 'chart': true}",
                        "{" + trip + ", 'dc': 100}")
                .replies();

        assertThat(replies.get(1).path("exposure")).map(JsonNode::asDouble).containsExactly(100.0, 0.0);
        assertThat(replies.get(1).has("options")).isFalse();
        assertThat(replies.get(2).path("options").findValuesAsText("role")).containsExactly("shortest", "safest");
        assertThat(replies.get(2).at("/options/1/extraLength").asDouble()).isEqualTo(100);
        assertThat(replies.get(2).path("tradeOffs")).hasSize(2);
        assertThat(replies.get(3).path("found").asBoolean(true)).isFalse();
        assertThat(replies.get(3).path("note").asText()).contains("raise d_c to 101 m");
        assertThat(run("", "query", map, "safest-route", "--from", "a", "--to", "b", "--detour", "100", "--options")
                        .out())
                .containsPattern("safest .* 200 m +100 m +100% less on the riskiest level");
    }

    @Test
    void theFastestRouteIsPrintedWithItsDayAndSavedAsGpx() throws IOException {
        Path file = folder.resolve("route.gpx");
        Run run = run(
                "",
                "query",
                "mesa",
                "fastest-route",
                "--from",
                "33.4125,-111.8315",
                "--to",
                "33.4165,-111.8225",
                "--depart",
                "17:30",
                "--day",
                "--save",
                file.toString());

        assertThat(run.out()).contains("The fastest route takes", "From 00:00 it goes via");
        assertThat(Files.readString(file))
                .contains(
                        "<name>start</name>",
                        "<name>destination</name>",
                        "<trk><name>route</name>",
                        "<trkpt lat=\"33.41");
    }
}
