package org.waylight.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ZoneCommandsTest extends CommandCase {
    private static final String PARK =
            "{'edit': 'add-zone', 'id': 'park', 'polygon': [[-5, 10], [105, 10], [105, 60], [-5, 60]]}";

    @Test
    void aRouteTakesTheParkUntilAlphaIsTooHigh() {
        String route =
                "{'query': 'zone-route', 'from': {'vertex': 'a'}, 'to': {'vertex': 'b'}, 'compare': true, 'alpha': ";
        List<JsonNode> replies = batch(PARK, route + "0}", route + "0.5}").replies();

        assertThat(replies.subList(2, 4))
                .extracting(
                        reply -> reply.path("algorithm").asText(),
                        reply -> reply.path("cost").asInt(),
                        reply -> reply.at("/path/0/road").asText(),
                        reply -> reply.at("/shortest/length").asInt())
                .containsExactly(tuple("hyperedges", 20, "long", 100), tuple("dijkstra", 100, "short", 100));
    }

    @Test
    void aLineIsPrintedAndSaved() {
        Path file = folder.resolve("line.geojson");
        Run run = run(
                "",
                "query",
                "open-ground",
                "zone-crossing",
                "--from",
                "500,500",
                "--to",
                "4000,3000",
                "--alpha",
                "0.4",
                "--save",
                file.toString(),
                "--save",
                folder.resolve("line.png").toString());

        assertThat(run.out()).contains("The route costs", "boundary settled");
        assertThat(file).content().contains("\"exposed\"", "\"inside\"");
    }

    @Test
    void whatIsMissingOrInvalidIsNamed() {
        List<JsonNode> replies = batch(
                        "{'query': 'zone-route', 'from': {'vertex': 'a'}}",
                        "{'edit': 'add-zone', 'id': 'bow', 'polygon': [[0, 0], [9, 9], [9, 0], [0, 9]]}")
                .replies();

        assertThat(replies.get(1).path("error").asText()).contains("\"to\" is missing");
        assertThat(replies.get(2).path("error").asText()).contains("\"bow\"", "self-intersection");
    }
}
