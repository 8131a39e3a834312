package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.waylight.app.debug.VersusModel;
import org.waylight.app.panel.Workspace;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Point;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.formats.lessons.Lesson;

class DebuggerWindowTest extends WindowCase {
    @Test
    void playingStopsAtABreakpointOnALineAndOnACondition() {
        interact(() -> bench.query.play(Catalog.algorithm("safest-nearby", "ine")));
        finish();
        debug("breakpoints");
        clickOn("  if p ends at a new place: report it").clickOn("#play-or-pause");
        await(() -> !bench.playback.playing.get());
        Trace trace = bench.query.replay.get().trace();
        assertThat(bench.playback.position.get()).isEqualTo(trace.positionOfResult(0));

        clickOn("Remove");
        typeInto("#condition", "settle and value > 100");
        clickOn("#next-breakpoint");
        int step = bench.playback.position.get() - 1;
        assertThat(trace.kind(step)).isEqualTo(EventKind.SETTLE);
        assertThat(trace.amount(step)).isGreaterThan(100);
        assertThat(lookup("#tree .hyperlink").queryAll()).hasSizeGreaterThan(1);
    }

    @Test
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
    void twoRunsAreComparedOnOneClock() {
        debug("versus");
        await(() -> panel(VersusModel.class).match.get() != null);
        clickOn("Keep this run");
        idle();
        assertThat(panel(VersusModel.class).match.get().difference().firstPosition())
                .isEmpty();

        typeInto("#dc", "400");
        idle();
        clickOn("First difference");
        assertThat(bench.playback.position.get())
                .isEqualTo(panel(VersusModel.class)
                        .match
                        .get()
                        .difference()
                        .firstPosition()
                        .orElseThrow());
        assertThat(bench.frames.frameOf(1).position()).isEqualTo(bench.playback.position.get());
    }

    @Test
    void everyLessonPlaysToItsEnd() {
        for (Map.Entry<String, String> entry : Lesson.BUNDLED) {
            clickOn("#workspace-learn")
                    .clickOn(lookup(".front-page").lookup(entry.getValue()).queryLabeled());
            await(() -> bench.lessons.lesson.get() != null);
            for (Lesson.Step step : bench.lessons.lesson.get().steps()) {
                finish();
                assertThat(List.of(
                                text(".lesson-text"),
                                answer().query().algorithm().id(),
                                bench.panels.openTitle()))
                        .containsExactly(
                                step.say(),
                                step.scene().algorithm(),
                                step.scene().panel());
                assertThat(bench.panels.workspace().get()).isEqualTo(Workspace.LEARN);
                type(KeyCode.PAGE_DOWN);
            }
            assertThat(bench.lessons.lesson.get()).isNull();
            assertThat(bench.notice.get()).isNull();
        }
    }

    @Test
    void aLessonOutlastsAVisitToExploreButNotAnotherMap() {
        learn("john-snows-pumps");
        clickOn("#lesson-next").clickOn("#workspace-explore").clickOn("#workspace-learn");
        assertThat(text(".lesson-text")).startsWith("Give each street");
        open("mesa");
        assertThat(bench.lessons.lesson.get()).isNull();
        assertThat(bench.frames.frame().backdrop().overlay()).isNull();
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

    @Test
    void aGraphIsDrawnOnTheBlankCanvas() {
        learn("blank-canvas");
        await(window.canvas()::isSettled);
        clickOn(onScreen(new Point(40, 40))).clickOn(onScreen(new Point(70, 40)));
        tool("add-or-move-a-place");
        clickOn(onScreen(new Point(65, 40)));
        idle();

        assertThat(answer().results()).hasSize(1);
    }
}
