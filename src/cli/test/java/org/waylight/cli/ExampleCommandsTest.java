package org.waylight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExampleCommandsTest extends CommandCase {
    @ParameterizedTest
    @CsvSource({
        "helsinki, safest-nearby",
        "mesa, safest-route",
        "soho, safe-exits",
        "open-ground, zone-crossing",
        "helsinki, zone-crossing",
        "mesa, fastest-nearby"
    })
    void theFlagsThatItPrintsAskTheSameQuery(String name, String question) {
        Run chosen = run("", "query", name, question, "--example", "--json");
        assertThat(chosen.status()).isZero();
        assertThat(chosen.err()).startsWith("Example: --").hasLineCount(1);
        String flags = chosen.err().strip().substring("Example: ".length());
        Run repeated = run("", ("query " + name + " " + question + " --json " + flags).split(" "));
        assertThat(withoutTime(repeated)).isEqualTo(withoutTime(chosen));
    }

    @Test
    void whatIsGivenIsKeptAndTheRestIsFittedToIt() {
        Run run = run("", "query", map, "safest-nearby", "--example", "--from", "a", "--algorithm", "guided");
        assertThat(run.out()).startsWith("Example: --k 3 --dc 240").contains("Library", "200 m", "guided settled");
        assertThat(run("", "query", map, "route", "--example", "--from", "a", "--to", "b", "--algorithm", "dijkstra")
                        .out())
                .startsWith("Example: nothing was left to choose");
    }

    @Test
    void oneKindOfPlaceIsChosenUnlessKindsAreGiven() {
        assertThat(run("", "query", "helsinki", "nearest", "--example").out()).startsWith("Example: --kinds hotel");
        JsonNode reply = run("", "query", "helsinki", "nearest", "--example", "--kinds", "cafe", "--json")
                .replies()
                .get(0);
        assertThat(reply.path("results").findValuesAsText("kind")).containsExactly("cafe", "cafe", "cafe");
    }

    @Test
    void badInputIsStillAnError() {
        Run badValue = run("", "query", map, "nearest", "--example", "--k", "0");
        assertThat(badValue.status()).isEqualTo(1);
        assertThat(badValue.err()).contains("k must be a whole number");
        assertThat(run("", "query", map, "route", "--example", "--from", "nowhere")
                        .err())
                .contains("nowhere");
        assertThat(run("", "query", "open-ground", "route", "--example").err()).contains("no roads");
    }

    private static JsonNode withoutTime(Run run) {
        JsonNode reply = run.replies().get(0);
        reply.withObjectProperty("stats").remove("micros");
        return reply;
    }
}
