package org.waylight.formats.online;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.formats.MapOpener;
import org.waylight.formats.io.Json;

class OverpassTest extends ServerCase {
    private static final Area AREA = new Area(50, 8, 50.01, 8.02);
    private static final String ELEMENTS = "'elements': [{'type': 'node', 'id': 1, 'lat': 50.0000001, 'lon': 8}, "
            + "{'type': 'node', 'id': 12345678901, 'lat': 50, 'lon': 8.01}, {'type': 'way', 'id': 1, "
            + "'nodes': [1, 12345678901], 'tags': {'highway': 'path', 'name': 'Große Straße'}}]";

    private final Overpass overpass = new Overpass(() -> now);
    private final List<String> stages = new ArrayList<>();

    private Path download(Area area) {
        Path file = folder.resolve("area.json");
        overpass.download(address, area, file, (stage, share) -> stages.add(stage));
        return file;
    }

    private static int roadsIn(Path file) {
        return MapOpener.open(file.toString()).map().network().roadCount();
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"'version': 0.6", "'bounds': {'minlat': 1}", "'remark': 'runtime remark: Timeout is 180.'"})
    void theFileHoldsTheReplyAndTheBoundsThatWereAskedFor(String member) throws IOException {
        reply(200, "{" + member + ", " + ELEMENTS + "}");
        Path file = download(AREA);
        assertThat(file).content().as("how a download is recognised").startsWith("{\"bounds\":{\"minlat\":");
        JsonNode saved = Json.parse(Files.readString(file));
        assertThat(saved.get("bounds"))
                .hasToString("{\"minlat\":50.0,\"minlon\":8.0,\"maxlat\":50.01,\"maxlon\":8.02}");
        assertThat(saved.get("elements"))
                .isEqualTo(Json.parse("{" + ELEMENTS.replace('\'', '"') + "}").get("elements"));
        assertThat(roadsIn(file)).isOne();
        assertThat(last().body())
                .startsWith("data=[out:json]")
                .contains("[bbox:50.000000,8.000000,50.010000,8.020000]");
        assertThat(stages).first().asString().startsWith("Waiting for 127.0.0.1");
        assertThat(stages).last().asString().startsWith("Downloading: ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
                    200 | {'elements': [], 'remark': 'runtime error: Query timed out.'} | timed out; try a smaller area
                    200 | {'remark': 'runtime error: Query run out of memory', 'elements': []} | try a smaller area
                    200 | {'elements': [{'type': 'node', 'id': 1, 'lat': 50 | cut short
                    200 | {'elements': [ | cut short
                    200 | {'elements': [{'type': 'node', 'id': 1}]} | is missing
                    200 | {'elements': []} {'elements': []} | more follows
                    200 | {'status': 'fine'} | elements
                    200 | "" | elements
                    200 | <html>Sign in</html> | a web page, not map data
                    200 | <p><strong>Error</strong>: runtime error: too busy. </p> | reports: runtime error: too
                    400 | <p><strong>Error</strong>: line 1: parse error </p> | reports: line 1: parse error
                    400 | no | (status 400)
                    404 | no | no such service
                    504 | no | too busy
                    """)
    void aReplyThatIsNotWholeLeavesTheOldFile(int status, String body, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("area.json"), "old");
        reply(status, body);
        assertThatThrownBy(() -> download(AREA)).hasMessageContaining(cause);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("area.json");
    }

    @Test
    void everyBatchOfALongReplyIsCheckedAndCopied() throws IOException {
        String nodes = IntStream.range(0, 2500)
                .mapToObj(id -> "{'type': 'node', 'id': " + id + ", 'lat': 50, 'lon': 8}")
                .collect(joining(", ", "{'elements': [", "]}"));
        reply(200, nodes);
        reply(200, nodes.replace("1500, 'lat': 50", "1500"));
        assertThat(Json.parse(Files.readString(download(AREA))).get("elements")).hasSize(2500);
        assertThatThrownBy(() -> download(AREA)).hasMessageContaining("(1500)");
    }

    @ParameterizedTest
    @CsvSource({
        "Server: plain, 30",
        "Retry-After: 5, 30",
        "Retry-After: 45, 45",
        "'Retry-After: Tue, 01 Jan 2030 00:00:50 GMT', 50"
    })
    void afterTooManyRequestsThatServerIsLeftAlone(String header, int seconds) {
        reply(429, "", header);
        reply(200, "{" + ELEMENTS + "}");
        assertThatThrownBy(() -> download(AREA)).hasMessageEndingWith("try again in " + seconds + " s");
        now = now.plusSeconds(seconds - 1);
        assertThatThrownBy(() -> download(AREA)).hasMessageEndingWith("asked for a pause; try again in 1 s");
        assertThat(seen).hasSize(1);
        now = now.plusSeconds(1);
        assertThat(download(AREA)).exists();
    }

    @Test
    void anAreaOverTheLimitIsNotAskedFor() {
        assertThatThrownBy(() -> download(new Area(50, 8, 50.1, 8.13)))
                .hasMessageContaining("104 km², and must be at most 100");
        assertThat(seen).isEmpty();
    }

    @Test
    void aRemarkInAnXmlFileIsJudgedByItsWords() throws IOException {
        String xml = "<osm><node id='1' lat='50' lon='8'/><node id='2' lat='50' lon='8.01'/><way id='1'><nd ref='1'/>"
                + "<nd ref='2'/><tag k='highway' v='path'/></way><remark> %s </remark></osm>";
        Path file = Files.writeString(folder.resolve("a.osm"), xml.formatted("runtime remark: Timeout is 180."));
        assertThat(roadsIn(file)).isOne();
        Files.writeString(file, xml.formatted("runtime error: Query timed out in &quot;print&quot;"));
        assertThatThrownBy(() -> roadsIn(file))
                .hasMessageContaining("not whole")
                .hasMessageContaining("timed out in \"print\"");
    }
}
