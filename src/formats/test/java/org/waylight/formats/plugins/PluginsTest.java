package org.waylight.formats.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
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
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.verify.Verifier;
import org.waylight.formats.MapOpener;

class PluginsTest {
    private static final Path EXAMPLES = Path.of("..", "..", "examples");

    @TempDir
    Path folder;

    @Test
    void theExampleIsBuiltLoadedAndCaughtOut() throws IOException {
        Algorithm loaded = Plugins.load(jarOf(example())).get(0);
        Verifier.Failure failure = new Verifier(loaded).run(300, 1).orElseThrow();

        assertThat(Catalog.algorithm("nearest", "breadth-first")).isSameAs(loaded);
        assertThat(failure.map().network().roadCount()).isLessThanOrEqualTo(3);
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
                        jarOf(example().replace("BitSet seen =", code + " BitSet seen =")), Duration.ofSeconds(2))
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
        compile(EXAMPLES.resolve("NearestStops.java"));
        Process run = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-cp",
                        folder + File.pathSeparator + System.getProperty("java.class.path"),
                        "NearestStops",
                        "soho")
                .start();

        assertThat(run.inputReader().lines().toList()).hasSize(3).allMatch(line -> line.matches("Pump \\d+: \\d+ m"));
    }

    private static String example() throws IOException {
        return Files.readString(EXAMPLES.resolve("plugin/BreadthFirst.java"));
    }

    private Path jarOf(String source) throws IOException {
        compile(Files.writeString(folder.resolve("BreadthFirst.java"), source));
        Path jar = folder.resolve("example.jar");
        assertThat(java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "cfM",
                                jar.toString(),
                                "-C",
                                folder.toString(),
                                "example",
                                "-C",
                                EXAMPLES.resolve("plugin").toString(),
                                "META-INF"))
                .isZero();
        return jar;
    }

    private void compile(Path source) {
        assertThat(java.util.spi.ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "-encoding",
                                "UTF-8",
                                "-cp",
                                System.getProperty("java.class.path"),
                                "-d",
                                folder.toString(),
                                source.toString()))
                .isZero();
    }
}
