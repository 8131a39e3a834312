package org.waylight.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.waylight.app.model.Home;
import org.waylight.engine.Catalog;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.TracedPath;
import org.waylight.render.trace.Replay;

class DebuggerWindowTest extends WindowCase {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    @Test
    void playingStopsAtABreakpointOnALineAndOnACondition() {
        interact(() -> bench.query.play(Catalog.algorithm("safest-nearby", "ine")));
        finish();
        clickOn("#workspace-debug").clickOn("#line-5").clickOn("#play-or-pause");
        await(() -> !bench.playback.playing.get());
        Trace trace = bench.query.replay.get().trace();
        assertThat(bench.playback.position.get()).isEqualTo(trace.positionOfResult(0));

        clickOn("#remove-the-breakpoint");
        typeInto("#condition", "settle and value > 100");
        clickOn("#step-by").clickOn("Step by breakpoint").clickOn("#step-forward");
        int step = bench.playback.position.get() - 1;
        assertThat(trace.kind(step)).isEqualTo(EventKind.SETTLE);
        assertThat(trace.amount(step)).isGreaterThan(100);
    }

    @Test
    @Tag("slow")
    void whySaysWhatKeptAPlaceOut() {
        typeInto("#k", "1");
        finish();
        int other = map().pois()
                .indices()
                .filter(poi -> poi != answer().results().get(0).poi())
                .boxed()
                .min(Comparator.comparingDouble(poi -> map().pois().point(poi).distanceTo(bench.query.pin.get())))
                .orElseThrow();

        debug("why");
        clickOn(onScreen(map().pois().point(other)));
        idle();

        assertThat(text("#verdict")).contains("Its safest path has", "the last place in the answer");
    }

    @Test
    @Tag("slow")
    void twoRunsAreComparedOnOneClock() {
        clickOn("#workspace-debug").clickOn("#against").clickOn("#against-kept");
        idle();
        assertThat(bench.debugger.versus.match.get().firstDifference()).isEmpty();

        typeInto("#dc", "400");
        idle();
        clickOn("First difference");
        assertThat(bench.debugger.versus.match.get().firstDifference()).hasValue(bench.playback.position.get());
        assertThat(bench.playback.length()).isGreaterThan(bench.playback.size());

        clickOn("#tab-tree").type(KeyCode.END);
        assertThat(List.of(bench.frames.frameOf(0), bench.frames.frameOf(1)))
                .allMatch(Frame::isAtEnd)
                .extracting(frame ->
                        frame.highlights().stream().map(Highlight::title).collect(joining()))
                .satisfiesExactly(left -> assertThat(left).startsWith("Guided search  ·"), right -> assertThat(right)
                        .startsWith("Guided search, as kept"));
    }

    @Test
    @Tag("slow")
    void theSecondMapHasALegendOnlyForWhatTheFirstDoesNotExplain() {
        interact(() -> bench.query.play(Catalog.algorithm("route", "astar")));
        finish();
        clickOn("#workspace-debug").clickOn("#against").clickOn("#against-dijkstra");
        idle();
        interact(() -> bench.playback.seek(bench.playback.size() / 2));
        assertThat(bench.frames.frameOf(0).highlights()).noneMatch(Highlight::hidesLegend);
        assertThat(bench.frames.frameOf(1).highlights()).anyMatch(Highlight::hidesLegend);

        clickOn("#against").clickOn("#against-bidirectional");
        idle();
        assertThat(bench.frames.frameOf(1).highlights()).noneMatch(Highlight::hidesLegend);
    }

    @Test
    void selectingInAnyPaneOrOnTheMapSelectsInAll() {
        ask("route");
        clickOn("#workspace-debug");
        idle();
        interact(() -> bench.playback.seek(bench.playback.size() / 2));
        IntegerProperty selected = bench.debugger.runs.selectedPath;
        Replay replay = bench.query.replay.get();
        Trace trace = replay.trace();

        int path = stepsIn("#queue").get(2);
        clickOn(rowOf("#queue", path));
        assertThat(selected.get()).isEqualTo(path);
        assertThat(rowOf("#events", path).getPseudoClassStates()).contains(CHOSEN);
        assertThat(bench.frames.frame().highlights()).contains(TracedPath.selected(replay, path));

        type(KeyCode.ESCAPE);
        assertThat(rowOf("#queue", path).getPseudoClassStates()).doesNotContain(CHOSEN);
        clickOn(onScreen(replay.pointOf(path)));
        assertThat(rowOf("#queue", path).getPseudoClassStates()).contains(CHOSEN);

        interact(lookup("#tree").<Node>query()::requestFocus);
        type(KeyCode.LEFT);
        assertThat(selected.get()).isEqualTo(trace.parent(path));

        clickOn("#only-this-path").clickOn("#event-filter").clickOn("#filter-kind-settle");
        List<Integer> ancestors = trace.ancestry(trace.parent(path)).boxed().toList();
        assertThat(text("#event-count")).isEqualTo(Integer.toString(ancestors.size()));
        assertThat(stepsIn("#events"))
                .allMatch(step -> trace.kind(step) == EventKind.SETTLE && ancestors.contains(trace.path(step)));
        List<Integer> listed = stepsIn("#events");
        clickOn(rowOf("#events", listed.get(2))).type(KeyCode.UP);
        assertThat(bench.playback.position.get() - 1).isEqualTo(listed.get(1));
        assertThat(selected.get()).isEqualTo(trace.path(listed.get(1)));

        clickOn("#sort-1");
        idle();
        assertThat(stepsIn("#queue")).map(trace::amount).isSortedAccordingTo(Comparator.reverseOrder());
        clickOn("#sort-1");
        idle();
        assertThat(stepsIn("#queue")).map(trace::amount).isSorted();
    }

    @Test
    @Tag("slow")
    void panesAreResizedAndFoldedAndStaySo() {
        clickOn("#workspace-debug").clickOn("#fold-events");
        double width = lookup("#pane-code").<Region>query().getWidth();
        drag("#split-right").dropBy(-60, 0);
        await(() -> lookup("#pane-code").<Region>query().getWidth() == width + 60);

        assertThat(isShown(lookup("#events").query())).isFalse();
        Home kept = new Home(home);
        assertThat(List.of(kept.get("debug.events.shown", ""), kept.number("debug.right.size")))
                .containsExactly("false", width + 60);
        clickOn("#unfold-events").clickOn("#dock-left");
        assertThat(isShown(lookup("#events").query())).isTrue();
        assertThat(isShown(lookup("#question").query())).isFalse();
        clickOn("#workspace-explore");
        assertThat(Stream.of("#question", "#scrubber"))
                .allMatch(id -> isShown(lookup(id).query()));
    }

    @Test
    @Tag("slow")
    void theBuildingOfAnIndexIsSteppedThroughFromDebug() {
        ask("nearest");
        clickOn("#workspace-debug");
        Viewport before = viewAtRest();
        clickOn("#watch-construction");
        finish();
        assertThat(viewAtRest().bounds().contains(bench.query.replay.get().searchBounds()))
                .isTrue();

        assertThat(text("#citation")).contains("algorithms 1 and 3");
        assertThat(stepsIn("#events")).endsWith(bench.playback.size() - 1);
        clickOn("Back to the search");
        idle();
        assertThat(answer().question().id()).isEqualTo("nearest");
        assertThat(viewAtRest().scale()).isCloseTo(before.scale(), Percentage.withPercentage(5));
    }

    /** The steps of the rows that a table has in view. */
    private List<Integer> stepsIn(String table) {
        return rowsIn(table).stream().map(row -> (Integer) row.getUserData()).toList();
    }

    private Node rowOf(String table, int step) {
        return rowsIn(table).stream()
                .filter(row -> row.getUserData().equals(step))
                .findFirst()
                .orElseThrow();
    }

    private List<Node> rowsIn(String table) {
        interact(() -> window.canvas().getScene().getRoot().layout());
        return lookup(table).<Parent>query().getChildrenUnmodifiable().stream()
                .filter(row -> row.getStyleClass().contains("table-row") && row.isVisible())
                .toList();
    }

    @Test
    void verifyOpensTheSmallestFailingCase() {
        interact(() -> bench.query.play(Catalog.faulty().get(0)));
        clickOn("_Run").clickOn("Verify this algorithm");
        await(() -> bench.notice.get() != null);
        clickOn("Debug that case");
        idle();

        assertThat(map().network().roadCount()).isLessThan(5);
        assertThat(answer().query().algorithm().id()).isEqualTo("printed-rule-3");
    }
}
