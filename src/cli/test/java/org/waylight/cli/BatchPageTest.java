package org.waylight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.waylight.formats.io.Json;

class BatchPageTest extends CommandCase {
    /** A request, and its reply, which may go on in indented lines. */
    private static final Pattern EXCHANGE = Pattern.compile("(?m)^> (.*)\n< (.*(?:\n .*)*)");

    @Test
    void theManualsRequestsGetTheRepliesThatItShows() throws IOException {
        List<MatchResult> shown = EXCHANGE.matcher(Files.readString(Path.of("../../docs/batch.md")))
                .results()
                .toList();

        List<JsonNode> replies = run(
                        shown.stream().map(each -> each.group(1)).collect(Collectors.joining("\n")), "batch")
                .replies();

        assertThat(replies).hasSameSizeAs(shown).hasSizeGreaterThan(5);
        for (int i = 0; i < shown.size(); i++) {
            assertPartOf(Json.parse(shown.get(i).group(2)), replies.get(i));
        }
    }

    /** The page may leave out a key, but no item of a list. */
    private static void assertPartOf(JsonNode shown, JsonNode reply) {
        if (shown.isObject()) {
            shown.properties().forEach(key -> assertPartOf(key.getValue(), reply.path(key.getKey())));
        } else if (shown.isArray()) {
            assertThat(reply.isArray()).isTrue();
            assertThat(reply).hasSameSizeAs(shown);
            for (int i = 0; i < shown.size(); i++) {
                assertPartOf(shown.get(i), reply.get(i));
            }
        } else {
            assertThat(reply).hasToString(shown.toString());
        }
    }
}
