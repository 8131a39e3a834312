package org.waylight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

        assertThat(replies.get(1).path("algorithm").asText()).isEqualTo("astar");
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
}
