package org.waylight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.cli.parts.QuestionCli;
import org.waylight.engine.search.Question;
import org.waylight.formats.io.Json;

/** The example's question "farthest" has no part in any module, so it runs on the defaults alone. */
class PluginQuestionTest extends CommandCase {
    private static final Path EXAMPLE = Path.of("..", "..", "examples", "question");

    private static final String OWN_PART =
            """
            package example;

            import java.util.List;
            import org.waylight.cli.parts.*;
            import org.waylight.engine.search.*;

            public final class FarthestCli implements QuestionCli {
                public boolean serves(Question question) {
                    return question.id().equals("farthest");
                }

                public List<Flag> queryFlags() {
                    return List.of(Flag.toggle("--shout", "Say it loudly, 100% of the time."));
                }

                public QueryHandler handler(QueryContext context) {
                    boolean shout = context.request().flag("shout", false);
                    return new QueryHandler(context) {
                        public void reply(Answer answer, Reply reply) {
                            reply.json().put("description", shout ? "IT" : "it");
                        }
                    };
                }
            }""";

    @Test
    void queryHasAFlagForItsParameterAndPrintsItsAnswer() throws IOException {
        String jar = jarOf(example());

        assertThat(run("", "query", map, "farthest", "--from", "a", "--limit", "150", "--plugin", jar)
                        .out())
                .startsWith("Found a junction 100 m away.")
                .contains("dijkstra settled");
        assertThat(run("", "query", map, "farthest", "--from", "a", "--limit", "50", "--plugin=" + jar)
                        .out())
                .startsWith("Found a junction 0 m away.");
        assertThat(run("", "query", "--plugin", jar, "--help").out()).contains("farthest: dijkstra", "--limit=VALUE");
    }

    @Test
    void batchRepliesWithItsFiguresAndExportsThem() throws IOException {
        Path saved = folder.resolve("far.csv");

        JsonNode reply = batch(
                        Json.object().put("plugin", jarOf(example())).toString(),
                        "{'query': 'farthest', 'from': {'vertex': 'a'}, 'save': [" + TextNode.valueOf(saved.toString())
                                + "]}")
                .replies()
                .get(2);

        assertThat(reply.path("found").asBoolean()).isTrue();
        assertThat(reply.path("description").asText()).isEqualTo("a junction 100 m away");
        assertThat(reply.at("/figures/0/legs")).hasToString("[{\"road\":\"short\",\"from\":0,\"to\":100}]");
        assertThat(Files.readAllLines(saved))
                .containsExactly("role,WKT", "start,POINT (0 0)", "path,\"LINESTRING (0 0, 100 0)\"");
    }

    @Test
    void verifyHoldsItAgainstItsOwnReference() throws IOException {
        Run run = run("", "verify", "farthest", "dijkstra", "--rounds", "20", "--plugin", jarOf(example()));

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("bellman-ford");
    }

    @ParameterizedTest
    @ValueSource(strings = {"radius", "json", "version"})
    void aParameterWhoseFlagIsTakenGetsTheQuestionsIdBeforeIt(String id) throws IOException {
        String jar = jarOf(example().replace("\"limit\"", "\"" + id + "\""));

        assertThat(run("", "query", map, "farthest", "--from", "a", "--farthest-" + id, "50", "--plugin", jar)
                        .out())
                .startsWith("Found a junction 0 m away.");
    }

    @Test
    void aJarCanBringItsOwnPart() throws IOException {
        Path services = Files.createDirectories(folder.resolve("classes/META-INF/services"));
        Files.writeString(services.resolve(QuestionCli.class.getName()), "example.FarthestCli");
        String jar = jarOf(example(), Files.writeString(folder.resolve("FarthestCli.java"), OWN_PART));

        assertThat(run("", "query", map, "farthest", "--from", "a", "--shout", "--plugin", jar)
                        .out())
                .startsWith("Found IT.");
        assertThat(run("", "query", "--plugin", jar, "--help").out()).contains("100% of the time");
    }

    @Test
    void aMissingJarIsBadInput() {
        assertThat(run("", "query", map, "farthest", "--plugin", "gone.jar"))
                .isEqualTo(
                        new Run(1, "", "waylight: gone.jar: there is no such file or folder" + System.lineSeparator()));
    }

    private static String example() throws IOException {
        return Files.readString(EXAMPLE.resolve("Farthest.java"));
    }

    private String jarOf(String question, Path... otherSources) throws IOException {
        Path services = Files.createDirectories(folder.resolve("classes/META-INF/services"));
        Files.writeString(services.resolve(Question.class.getName()), "example.Farthest");
        String classes = folder.resolve("classes").toString();
        List<String> arguments = new ArrayList<>(List.of(
                "-encoding", "UTF-8", "-proc:none", "-d", classes, "-cp", System.getProperty("java.class.path")));
        arguments.add(
                Files.writeString(folder.resolve("Farthest.java"), question).toString());
        Stream.of(otherSources).map(Path::toString).forEach(arguments::add);
        runTool("javac", arguments);
        String jar = folder.resolve("example.jar").toString();
        runTool("jar", List.of("cfM", jar, "-C", classes, "."));
        return jar;
    }

    private static void runTool(String name, List<String> arguments) {
        ToolProvider tool = ToolProvider.findFirst(name).orElseThrow();
        assertThat(tool.run(System.out, System.err, arguments.toArray(String[]::new)))
                .isZero();
    }
}
