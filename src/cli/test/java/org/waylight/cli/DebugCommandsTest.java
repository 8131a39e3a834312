package org.waylight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DebugCommandsTest extends CommandCase {
    @Test
    void aRunIsSavedInEveryFormat() throws IOException {
        Files.writeString(Path.of(map), Files.readString(Path.of(map)).replace("Library", "<script>&"));
        Stream<String> files = Stream.of("png", "svg", "gif", "mp4", "trace.json")
                .flatMap(extension ->
                        Stream.of("--save", folder.resolve("run." + extension).toString()));

        assertThat(run(
                                "",
                                Stream.concat(
                                                Stream.of(
                                                        "query",
                                                        map,
                                                        "safest-nearby",
                                                        "--from",
                                                        "a",
                                                        "--size",
                                                        "481,301",
                                                        "--film-seconds",
                                                        "1"),
                                                files)
                                        .toArray(String[]::new))
                        .status())
                .isZero();

        assertThat(ImageIO.read(folder.resolve("run.png").toFile()))
                .extracting(BufferedImage::getWidth, BufferedImage::getHeight)
                .containsExactly(481, 301);
        assertThat(ImageIO.read(folder.resolve("run.gif").toFile()).getWidth()).isEqualTo(481);
        assertThat(folder.resolve("run.svg"))
                .content()
                .contains("&lt;script&gt;&amp;", "and level")
                .doesNotContain("<script");
        assertThat(folder.resolve("run.mp4"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("ftyp", "avc1", "moov");
        assertThat(run("", "play", folder.resolve("run.trace.json").toString()).out())
                .contains("The trace has ended");
    }

    @Test
    void aFilmOfAnImpossibleLengthIsRefusedBeforeTheSearch() {
        Run run = run("", "query", map, "nearest", "--from", "a", "--film-seconds", "0", "--save", folder + "/a.mp4");

        assertThat(run.err()).contains("a film must last from 1 to 300 seconds");
        assertThat(folder.resolve("a.mp4")).doesNotExist();
    }

    @Test
    void aScriptCanBreakAskWhyAndCompare() {
        JsonNode reply = batch("{'query': 'safest-nearby', 'algorithm': 'ine', 'from': {'vertex': 'a'}, "
                        + "'dc': 90, 'break': 'rule 1 and value > 150', 'why': {'poi': 'p'}, 'against': "
                        + "{'dc': 150}}")
                .replies()
                .get(1);

        assertThat(reply.path("hits")).singleElement().asString().contains("Pruned at 200 m");
        assertThat(reply.at("/why/verdict").asText()).contains("100 m", "not under d_c");
        assertThat(reply.at("/against/firstDifference").asInt()).isEqualTo(3);
    }

    @Test
    void aScriptCanCheckARunAndReadItsVariables() {
        String query = "{'query': 'route', 'algorithm': 'astar', 'from': {'vertex': "
                + "'a'}, 'to': {'vertex': 'b'}, 'checks': true, ";
        List<JsonNode> replies = batch(query + "'atStep': 3}", query + "'weight': 50}", query + "'atStep': 999}")
                .replies();

        assertThat(replies.get(1).path("checks").findValuesAsText("holds"))
                .hasSize(7)
                .containsOnly("true");
        assertThat(replies.get(1).at("/state/variables/g[u]").asText()).isEqualTo("0.0 m");
        assertThat(replies.get(2).at("/checks/0").toString())
                .contains("bounds", "false", "\"step\":1", "is left from there");
        assertThat(replies.get(3).path("error").asText()).contains("atStep", "not 999");
        assertThat(run(
                                "",
                                "query",
                                map,
                                "route",
                                "--from",
                                "a",
                                "--to",
                                "b",
                                "--algorithm",
                                "astar",
                                "--route-weight",
                                "50",
                                "--checks")
                        .status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "route, alt, L = none yet",
        "safest-nearby, ct-tree, 0: every road",
        "safest-nearby, guided, links =",
        "nearest, ten-index, links =",
        "fastest-nearby, td-astar, p ="
    })
    void aScriptCanRunTheBuildingOfAnIndex(String question, String algorithm, String variable) {
        Path picture = folder.resolve("build.png");
        var outcome = run(
                "",
                "query",
                "soho",
                question,
                "--example",
                "--algorithm",
                algorithm,
                "--index-build",
                "--checks",
                "--at-step",
                "20",
                "--save",
                picture.toString());

        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).contains(variable).doesNotContain("broken");
        assertThat(picture).isNotEmptyFile();
    }

    @Test
    void askingForTheBuildOfNoIndexNamesTheAlgorithmsThatHaveOne() {
        JsonNode reply = batch("{'query': 'route', 'algorithm': 'dijkstra', 'from': {'vertex': "
                        + "'a'}, 'to': {'vertex': 'b'}, 'indexBuild': true}")
                .replies()
                .get(1);

        assertThat(reply.path("error").asText()).contains("dijkstra has no index", "try", "alt");
    }

    @Test
    void thePythonExampleSettlesWhatDijkstraDoesAndPassesTheChecks() throws Exception {
        String plain = folder.resolve("soho.wmap.json").toString();
        Path trace = folder.resolve("run.jsonl");
        run("", "export", "soho", plain);
        Process python;
        try {
            python = new ProcessBuilder("python3", "../../examples/dijkstra.py", plain, "v0", "v90")
                    .redirectOutput(trace.toFile())
                    .start();
        } catch (IOException missing) {
            python = Assumptions.abort("there is no python3 to run the example");
        }
        assertThat(python.waitFor()).isZero();
        Function<String, String> against = algorithm -> run(
                        "",
                        "query",
                        "soho",
                        "route",
                        "--from",
                        "v0",
                        "--to",
                        "v90",
                        "--algorithm",
                        algorithm,
                        "--against-trace",
                        trace.toString())
                .out();

        assertThat(against.apply("dijkstra")).contains("never differs");
        assertThat(against.apply("astar")).contains("in common, A* settles", "but run.jsonl settles");
        assertThat(run("", "play", trace.toString(), "--map", "soho", "--checks")
                        .out())
                .contains("A label's cost is its path's: holds.")
                .doesNotContain("broken");
    }

    @Test
    void verifyAndExportSayWhatTheyDid() {
        Path project = folder.resolve("a.waylight");

        assertThat(run("", "verify", "nearest", "glad", "--rounds", "20").out())
                .contains("agrees with brute-force in 20");
        assertThat(run(
                                "",
                                "export",
                                map,
                                project.toString(),
                                "--pois",
                                map.replace("two", "none"),
                                "--pois-filter",
                                "a = 1")
                        .err())
                .contains("no such file");
        assertThat(run("", "export", map, project.toString()).status()).isZero();
        assertThat(run("", "info", project.toString()).out()).contains("300 m in all");
    }
}
