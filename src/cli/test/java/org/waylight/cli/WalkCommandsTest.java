package org.waylight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The model of a safe walk in scripts. From a to b there are quiet steps, and a longer road with no pavement. */
class WalkCommandsTest extends CommandCase {
    private static final String ROUTE = "{'query': 'safest-route', 'from': {'vertex': 'a'}, 'to': {'vertex': 'b'}}";

    @BeforeEach
    void writeStepsAndRoad() throws IOException {
        map = Files.writeString(
                        folder.resolve("steps.wmap.json"),
                        """
                {"waylight": 1, "vertices": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 100, "y": 0}],
                 "roads": [{"id": "steps", "from": "a", "to": "b", "class": "footway", "walkFacts": {"steps": true}},
                           {"id": "road", "from": "a", "to": "b", "class": "trunk", "length": 120,
                            "walkFacts": {"sidewalk": "no", "lit": "yes"}}]}""")
                .toString();
    }

    @Test
    void avoidingStepsPrefersEvenTheWorstRoad() {
        List<JsonNode> replies = batch("{'score': {'model': 'walk'}}", ROUTE, "{'score': {'avoidSteps': true}}", ROUTE)
                .replies();
        assertThat(replies.get(2).at("/path/0/road").asText()).isEqualTo("steps");
        assertThat(replies.get(4).at("/path/0/road").asText()).isEqualTo("road");
        assertThat(replies.get(4).path("safety").asText()).startsWith("Modelled for a walk by day that avoids steps");
    }

    @Test
    void aScriptCanAskWhyARoadHasItsLevel() {
        String why = "{'inspect': 'walk', 'road': 'steps'}";
        List<JsonNode> replies = batch(why, "{'score': {'afterDark': true, 'factors': {'steps': 2}}}", why)
                .replies();
        assertThat(replies.get(1).path("error").asText()).contains("do not come from the model");
        JsonNode reply = replies.get(3);
        assertThat(reply.path("level").asInt()).isEqualTo(3);
        assertThat(reply.path("reasons").findValuesAsText("text"))
                .containsExactly("Steps", "Lighting unknown", "Away from motor traffic");
        assertThat(reply.at("/reasons/0/levelsLost").asDouble()).isEqualTo(4.5);
        assertThat(reply.at("/factors/lighting/unknown").asInt()).isEqualTo(100);
    }

    @Test
    void flagsSetTheModelAndAnUnknownFactorIsRefused() {
        assertThat(run("", "info", map, "--after-dark", "--avoid-steps", "--factor", "traffic=2")
                        .out())
                .contains("Modelled for a walk after dark that avoids steps");
        assertThat(run("", "info", map, "--factor", "dogs=2").err())
                .contains("traffic, crossings, lighting, tunnels, steps", "dogs");
    }
}
