package org.waylight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExitCommandsTest extends CommandCase {
    @Test
    void exitsAreListedWithWhatChangesThere() {
        List<JsonNode> replies = batch(
                        "{'query': 'safe-exits', 'from': {'vertex': 'b'}, 'r': 30, 'changes': true}",
                        "{'query': 'safe-exits', 'from': {'vertex': 'b'}, 'r': 30, 'k': 1}")
                .replies();

        assertThat(replies.get(1).at("/exits/0").toString())
                .isEqualTo("{'road':'short','offset':70,'kind':'inclusive','entering':[],'leaving':['p']}"
                        .replace('\'', '"'));
        assertThat(replies.get(2).path("error").asText()).contains("r or k, not both");
    }

    @Test
    void anOrderOrARuleTurnedOffChoosesTheAlgorithmThatHasThem() {
        String query = "{'query': 'safe-exits', 'from': {'vertex': 'b'}, 'r': 30";
        List<JsonNode> replies = batch(
                        query + "}", query + ", 'order': 'results-near-far'}", query + ", 'without': ['rule5']}")
                .replies();

        assertThat(replies.subList(1, 4))
                .extracting(reply -> reply.path("algorithm").asText())
                .containsExactly("growing", "advanced", "advanced");
    }

    @Test
    void aTripIsSetBesidePolling() {
        Run run = run("", "query", map, "safe-exits", "--from", "a", "--r", "30.5", "--via", "b", "--speed", "3.6");

        assertThat(run.out()).containsPattern("By exits +2 ").containsPattern("Polling each second +101 ");
    }
}
