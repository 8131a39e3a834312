package org.waylight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.waylight.formats.io.Json;

class UnitsCommandsTest extends CommandCase {
    @Test
    void theFlagWorksBeforeAndAfterTheCommandAndForThatRunAlone() {
        assertThat(run("", "--units", "imperial", "query", map, "route", "--from", "a", "--to", "b")
                        .out())
                .contains("route is 328 ft long");
        assertThat(run("", "query", map, "route", "--from", "a", "--to", "b", "--units=imperial")
                        .out())
                .contains("route is 328 ft long");
        assertThat(run("", "query", map, "route", "--from", "a", "--to", "b").out())
                .contains("route is 100 m long");
    }

    @Test
    void flagsKeysAndTheNumbersOfAReplyStayInMetres() {
        String query = "{'query': 'safest-nearby', 'from': {'vertex': 'a'}, 'dc': 250}".replace('\'', '"');
        JsonNode reply = run(Json.object().put("open", map) + "\n" + query, "batch", "--units", "imperial")
                .replies()
                .get(1);

        assertThat(reply.at("/results/0/length").asDouble()).isEqualTo(200);
        assertThat(run("", "query", map, "safest-nearby", "--from", "a", "--dc", "250", "--units", "imperial")
                        .out())
                .contains("L2 656 ft");
    }

    @Test
    void otherUnitsAreRefused() {
        Run refused = run("", "info", map, "--units", "nautical");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("--units", "metric or imperial", "nautical");
    }
}
