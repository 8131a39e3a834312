package org.waylight.formats.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;
import org.waylight.engine.verify.Verifier;
import org.waylight.formats.MapOpener;

class PluginsTest {
    private static final Duration SHORT_PATIENCE = Duration.ofSeconds(2);

    @TempDir
    Path folder;

    @Test
    void theExampleIsBuiltLoadedAndCaughtOut() throws IOException {
        Algorithm loaded = Plugins.load(ExampleJar.algorithm().build(folder)).get(0);
        Verifier.Failure failure = new Verifier(loaded).run(300, 1).orElseThrow();

        assertThat(Catalog.algorithm("nearest", "breadth-first")).isSameAs(loaded);
        assertThat(failure.map().network().roadCount()).isLessThanOrEqualTo(3);
        assertThat(IntStream.range(0, failure.map().network().junctions().count()))
                .as("every junction has a road")
                .allMatch(junction ->
                        failure.map().network().roadsAt(junction).findAny().isPresent());
        assertThat(failure.found()).isNotEqualTo(failure.expected());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "if (true) { throw new StackOverflowError(); }|StackOverflowError at BreadthFirst.java",
                "while (!Thread.interrupted()) { Thread.onSpinWait(); }|did not end",
                "search.report(1, new Result(9999, 0, List.of()));|not on the map"
            })
    void aFaultyPlugInGivesAnErrorAndTheSolverCarriesOn(String code, String message) throws IOException {
        Algorithm loaded = Plugins.load(
                        ExampleJar.algorithm().inserting(code, "BitSet seen =").build(folder), SHORT_PATIENCE)
                .get(0);
        RoadMap map = MapOpener.open("soho").map();
        Query query = Query.of(loaded, Location.atVertex(0));
        Solver solver = new Solver();

        assertThatThrownBy(() -> solver.answer(map, query))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(solver.answer(map, query.by(Nearest.byExpansion())).results())
                .hasSize(5);
    }

    @Test
    void theLibraryExampleCompilesAndRuns() throws Exception {
        ExampleJar.compile(ExampleJar.EXAMPLES.resolve("NearestStops.java"), folder);
        Process run = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-cp",
                        folder + File.pathSeparator + System.getProperty("java.class.path"),
                        "NearestStops",
                        "soho")
                .start();

        assertThat(run.inputReader().lines().toList()).hasSize(3).allMatch(line -> line.matches("Pump \\d+: \\d+ m"));
    }

    @Test
    void aPlugInThatNeverStopsSpoilsNoLaterAnswer() throws IOException {
        String loop =
                """
            while (System.getProperty("waylight.test.released") == null) {
                var paths = new org.waylight.engine.search.ShortestPaths(search, graph);
                try { paths.nextPoi(); } catch (RuntimeException ignored) { }
            }""";
        Algorithm looping = Plugins.load(
                        ExampleJar.algorithm().inserting(loop, "BitSet seen =").build(folder), SHORT_PATIENCE)
                .get(0);
        RoadMap map = MapOpener.open("soho").map();
        Solver solver = new Solver();
        try {
            assertThatThrownBy(() -> solver.answer(map, Query.of(looping, Location.atVertex(0))))
                    .hasMessageContaining("did not end");

            for (int vertex = 0; vertex < 200; vertex++) {
                Query query = Query.of(Nearest.byExpansion(), Location.atVertex(vertex));
                assertThat(solver.answer(map, query).results())
                        .isEqualTo(new Solver().answer(map, query).results());
            }
        } finally {
            System.setProperty("waylight.test.released", "yes");
        }
    }

    @Test
    void allThatAPlugInSaysOfItselfIsPassedOn() throws IOException {
        String methods =
                """
            public List<Link> links() { return List.of(new Link("bridge", "Joined {from}.")); }
            public boolean isDefaultFor(Query query) { return query.amount(Question.K) == 7; }
            public boolean reads(Parameter p, java.util.function.Function<Parameter, Object> v) { return false; }
            public Optional<String> warning(Solver s, RoadMap m, Query q) { return Optional.of("It is slow."); }
            public Optional<String> explainShortfall(Search s) { return Optional.of("It found " + s.found() + "."); }
            """;
        String imports =
                "import java.util.Optional; import org.waylight.engine.map.*; import org.waylight.engine.search.*;";
        Algorithm loaded = Plugins.load(ExampleJar.algorithm()
                        .inserting(methods, "private record Path")
                        .inserting(imports, "import java.util.List;")
                        .build(folder))
                .get(0);
        RoadMap map = MapOpener.open("soho").map();
        Query query = Query.of(loaded, Location.atVertex(0));

        assertThat(loaded.links()).extracting(Algorithm.Link::name).containsExactly("bridge");
        assertThat(Catalog.byDefault(map, query.with("k", 7)).algorithm()).isSameAs(loaded);
        assertThat(Catalog.byDefault(map, query).algorithm().id()).isEqualTo("knn-index");
        assertThat(loaded.reads(Question.K, Parameter::preset)).isFalse();
        assertThat(loaded.warning(new Solver(), map, query)).contains("It is slow.");
        assertThat(new Solver().answer(map, query).remark()).contains("It found 5.");
    }

    @Test
    void theGuardsLeaveNoMethodToItsDefault() {
        assertThat(GuardedAlgorithm.class.getMethods()).noneMatch(Method::isDefault);
        assertThat(GuardedQuestion.class.getMethods())
                .filteredOn(method -> method.getDeclaringClass() == Question.class)
                .allMatch(method -> Modifier.isFinal(method.getModifiers()));
    }

    @Test
    void aJarCanAddAWholeQuestion() throws IOException {
        Algorithm loaded = Plugins.load(ExampleJar.question().build(folder)).get(0);
        Question question = Catalog.question("farthest");

        Answer answer = new Solver()
                .answer(
                        MapOpener.open("soho").map(),
                        Query.of(loaded, Location.atVertex(0)).with("limit", 300));

        assertThat(Catalog.algorithms(question)).containsExactly(loaded);
        assertThat(question.answerKind().descriptionOf(answer)).matches("a junction (29\\d|300) m away");
        assertThat(question.answerKind().figuresOf(answer).get(0).legs()).isNotEmpty();
        assertThat(new Verifier(loaded).run(100, 1)).isEmpty();
    }

    @Test
    void verifyHoldsAPlugInsAlgorithmAgainstThePlugInsReference() throws IOException {
        Algorithm wrong = Plugins.load(ExampleJar.question()
                        .inserting("last == ShortestPaths.EXHAUSTED && ", "graph.isVertex(node) ?")
                        .build(folder))
                .get(0);

        assertThat(new Verifier(wrong).run(100, 1)).isPresent();
    }

    @Test
    void aQuestionUnderABuiltInNameIsRefusedAndChangesNothing() throws IOException {
        Path jar = ExampleJar.question()
                .inserting("true ? \"nearest\" : ", "\"farthest\"")
                .build(folder);
        List<Algorithm> before = Catalog.all();

        assertThatThrownBy(() -> Plugins.load(jar))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("example.jar")
                .hasMessageContaining("already has a question \"nearest\"");
        assertThat(Catalog.all()).isEqualTo(before);
    }
}
