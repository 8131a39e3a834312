package org.waylight.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Junctions;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Breakpoint;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.PathIndex;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.verify.Verifier;
import org.waylight.formats.MapOpener;
import org.waylight.formats.traces.TraceWriter;
import org.waylight.render.canvas.Viewport;

/** Debugging an algorithm of one's own, from a jar or from a trace, while its file changes. */
@Tag("slow")
class EditAndRunWindowTest extends ScreenCase {
    private static final String A_STAR = "astar/MyAStar.java";
    private static final String[] OVERESTIMATING = {"node -> line.estimate(node)", "node -> 2 * line.estimate(node)"};

    @TempDir
    Path folder;

    @BeforeEach
    void openHelsinki() {
        open("helsinki");
    }

    /** Two actions: the drop, and the click that allows it. The run then plays, and stops by itself. */
    private void dropAStarWith(String... changes) throws IOException {
        Path jar = ExamplePlugin.build(A_STAR, folder.resolve("mine.jar"), changes);
        interact(() -> {
            bench.playback.speed.set(16.0);
            bench.opener.open(List.of(jar));
        });
        clickOn("Load it");
        await(() -> !bench.isBusy()
                && answer().query().algorithm().id().equals("my-astar")
                && !bench.playback.playing.get());
    }

    private Trace trace() {
        return bench.query.replay.get().trace();
    }

    private int step() {
        return bench.playback.position.get() - 1;
    }

    @Test
    void anOverestimatingBoundStopsWhereItIsFirstGiven() throws IOException {
        dropAStarWith(OVERESTIMATING);

        assertThat(text("#broken-check")).isEqualTo("Check failed: A bound never overestimates");
        assertThat(step()).isZero();
        Query exact = answer().query().by(Catalog.algorithm("route", "dijkstra"));
        assertThat(trace().estimate(0))
                .isGreaterThan(Route.of(new Solver().answer(map(), exact))
                        .orElseThrow()
                        .metres());
        assertThat(text("#step-sentence")).contains("gets h =", "is left from there");
    }

    @Test
    void aMissedDecreaseOfAKeyStopsWhereTheShorterPathIsRefused() throws IOException {
        dropAStarWith("known != null && g >= known.g", "known != null");

        assertThat(text("#broken-check")).isEqualTo("Check failed: No better path is missed");
        PathIndex paths = bench.query.replay.get().paths();
        assertThat(IntStream.range(0, trace().size())
                        .filter(step -> trace().kind(step) == EventKind.PRUNE)
                        .filter(step -> trace().amount(step) < trace().amount(paths.earlierAtNode(step)) - 0.01)
                        .findFirst())
                .hasValue(step());
        assertThat(lookup("#line-6").<Node>query().getPseudoClassStates())
                .contains(PseudoClass.getPseudoClass("current"));
    }

    @Test
    void stoppingWhenTheGoalIsFirstQueuedStopsAtThatStep() throws IOException {
        dropAStarWith(
                "while (!queue.isEmpty())", "while (!queue.isEmpty() && !best.containsKey(graph.destinationNode()))");

        assertThat(text("#broken-check")).isEqualTo("Check failed: A result is settled first");
        assertThat(trace().kind(step())).isEqualTo(EventKind.QUEUE);
        assertThat(trace().endsAt(
                                step(),
                                map().network(),
                                map().network().normalised(answer().query().to())))
                .isTrue();

        clickOn("#verify");
        clickOn("Debug that case");
        idle();
        assertThat(map().network().roadCount()).isLessThanOrEqualTo(2);
        assertThat(Verifier.check(answer()))
                .as("the case still fails once it is opened")
                .isPresent();
        assertThat(MapOpener.open(
                                home.resolve("failures/route-my-astar.waylight").toString())
                        .map()
                        .network()
                        .roadCount())
                .isEqualTo(map().network().roadCount());
    }

    @Test
    void aJarThatIsBuiltAgainKeepsTheQueryTheViewTheStepAndTheBreakpoints() throws IOException {
        dropAStarWith(OVERESTIMATING);
        clickOn("#line-7");
        interact(() -> {
            bench.playback.seek(20);
            bench.camera.zoom(2);
        });
        Query before = answer().query();
        Viewport view = viewAtRest();

        Files.writeString(folder.resolve("mine.jar"), "half a jar");
        await(() -> bench.notice.get() != null);
        assertThat(bench.notice.get().text()).contains("mine.jar");
        assertThat(answer().query()).isSameAs(before);

        ExamplePlugin.build(A_STAR, folder.resolve("mine.jar"));
        await(() -> !bench.isBusy() && answer().query() != before);
        assertThat(bench.debugger.checks.violations.get()).isEmpty();
        assertThat(List.of(answer().query().from(), answer().query().to())).containsExactly(before.from(), before.to());
        assertThat(viewAtRest()).isEqualTo(view);
        assertThat(bench.playback.position.get()).isEqualTo(20);
        assertThat(bench.playback.breakpoints).extracting(Breakpoint::title).containsExactly("line 7");
        assertThat(bench.notice.get()).isNull();
        assertThat(text("#reload-news")).startsWith("Loaded again at");
    }

    @Test
    void aTraceWithNoPositionsOpensInTheTreeAndPlaysAsItGrows() throws IOException {
        IntFunction<String> events = node ->
                """
                {"type": "generating", "id": "n%d", "pId": "n%d", "g": %1$d}
                {"type": "expanding", "id": "n%1$d"}
                """
                        .formatted(node, node / 2);
        Path file = Files.writeString(
                folder.resolve("puzzle.jsonl"), events.apply(1) + events.apply(2) + "{\"type\": \"gen");
        interact(() -> {
            bench.playback.speed.set(16.0);
            bench.opener.open(List.of(file));
        });
        await(() -> !bench.isBusy() && bench.playback.position.get() == 4);
        assertThat(text("#step-sentence")).contains("may still be being written");
        assertThat(isShown(lookup("#tree").query())).isTrue();
        typeInto("#condition", "g >= 6");

        String rest = IntStream.rangeClosed(3, 9).mapToObj(events).collect(joining());
        Files.writeString(file, rest.substring("{\"type\": \"gen".length()), StandardOpenOption.APPEND);
        await(() -> bench.playback.size() == 18 && !bench.playback.playing.get());
        assertThat(text("#step-sentence")).isEqualTo("Queued a path of 6 to n6.");
    }

    @Test
    void aTraceIsHeldAgainstTheSearchUpToTheFirstDifference() throws IOException {
        ask("route");
        interact(() -> bench.query.choose(Catalog.algorithm("route", "dijkstra")));
        finish();
        Path file = folder.resolve("theirs.jsonl");
        TraceWriter.write(answer(), trace(), file);
        List<String> right = Files.readAllLines(file);
        int wrong = IntStream.range(0, trace().size())
                .filter(step -> trace().kind(step) == EventKind.SETTLE)
                .skip(30)
                .findFirst()
                .orElseThrow();
        Files.write(file, right.subList(0, wrong));
        interact(() -> bench.opener.open(List.of(file)));

        clickOn("#hold-against");
        idle();
        clickOn("First difference");
        assertThat(step()).isEqualTo(wrong);
        assertThat(text("#versus-verdict")).contains("After 30 settled paths in common", "theirs.jsonl has ended");

        Files.write(file, right);
        await(() -> text("#versus-verdict").startsWith("Both settle the same paths"));
        assertThat(step()).isEqualTo(wrong);
    }

    @Test
    void aTraceWithADestinationIsHeldAgainstARoute() throws IOException {
        Junctions junctions = map().network().junctions();
        Path file = Files.writeString(
                folder.resolve("theirs.jsonl"),
                """
            {"type": "source", "id": "a", "vertex": "%s", "g": 0}
            {"type": "destination", "id": "b", "vertex": "%s"}
            """
                        .formatted(junctions.id(0), junctions.id(40)));
        interact(() -> bench.opener.open(List.of(file)));

        clickOn("#hold-against");
        idle();

        assertThat(answer().question().id()).isEqualTo("route");
        assertThat(bench.query.endPin.get()).isEqualTo(junctions.point(40));
    }
}
