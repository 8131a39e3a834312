package org.waylight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waylight.formats.io.Json;

/** The keys and flags that say how to read a file, and the report on how it was read. */
class ImportCommandsTest extends CommandCase {
    private String streets;

    @BeforeEach
    void writeStreets() throws IOException {
        streets = Files.writeString(
                        folder.resolve("streets.csv"),
                        """
                Street,Flow,Limit,wkt
                First St,W,25,"LINESTRING(8 50, 8.002 50)"
                Second St,T,25,"LINESTRING(8.002 50, 8.002 50.002, 8 50)"
                Dot St,T,25,"LINESTRING(8 50, 8 50)"
                """)
                .toString();
    }

    @Test
    void infoNamesEachColumnAndCountsWhatWasLeftOut() {
        Run run = run(
                "",
                "info",
                streets,
                "--column",
                "maxspeed=Limit",
                "--speed-unit",
                "mph",
                "--oneway-code",
                "W=forward",
                "--oneway-code",
                "T=both");
        assertThat(run.out())
                .contains("1 one-way", "Roads from streets.csv", "read as mph")
                .containsPattern("Name +Street\n")
                .containsPattern("One-way +Flow\n")
                .containsPattern("Left out +1 line with no length");
        assertThat(run.err()).doesNotContain("Flow");
    }

    @Test
    void theReplyToOpenListsTheCodesForAScriptToAnswer() {
        JsonNode reply = run(Json.object().put("open", streets).toString(), "batch")
                .replies()
                .get(0);
        assertThat(reply.at("/report/0/columns/oneway").asText()).isEqualTo("Flow");
        assertThat(reply.at("/report/0/onewayCodes/0"))
                .hasToString("{\"value\":\"T\",\"count\":2,\"meaning\":\"both\",\"unclear\":true}");
        assertThat(reply.at("/report/0/leftOut/0/count").asInt()).isEqualTo(1);
        assertThat(reply.get("warnings").toString()).contains("onewayCodes");
    }

    @Test
    void aSafestPathSaysHowMuchOfItHasNoData() throws IOException {
        Files.writeString(
                Path.of(map),
                Files.readString(Path.of(map)).replace("\"safety\": 2", "\"safety\": 2, \"noData\": true"));
        JsonNode reply = batch("{'query': 'safest-nearby', 'from': {'vertex': 'a'}, 'k': 1, 'dc': 500}")
                .replies()
                .get(1);
        assertThat(reply.at("/results/0/noData").asInt()).isEqualTo(200);
    }
}
