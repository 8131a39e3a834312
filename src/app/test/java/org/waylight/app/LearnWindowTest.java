package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.waylight.app.learn.CourseProgress;
import org.waylight.app.learn.LessonDraft;
import org.waylight.app.model.Home;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Point;
import org.waylight.formats.lessons.Course;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.lessons.Quiz;
import org.waylight.render.diagram.DiagramSelection;

@Tag("slow")
class LearnWindowTest extends LearnCase {
    @Test
    void theFrontPageHasAPictureForEachLessonAndRemembersTheStep() {
        idle();
        assertThat(lookup(".lesson-card .image-view").queryAllAs(ImageView.class))
                .hasSize(16)
                .allMatch(view -> view.getImage() != null);

        clickOn("#lesson-dijkstra");
        rest();
        goToStep(5);
        clickOn("#option-3").clickOn("#all-lessons");
        assertThat(text("#lesson-dijkstra .standing")).isEqualTo("At step 5 of 10");
        assertThat(new CourseProgress(new Home(home)).of(Course.find("dijkstra").orElseThrow()))
                .contains(new CourseProgress.Standing(4, false, Map.of(4, true)));

        clickOn("#lesson-dijkstra");
        rest();
        assertThat(List.of(bench.lessons.step.get(), text("#score"))).containsExactly(4, "1 of 1 right so far");
    }

    @Test
    void hintsComeOneByOneAndAShownAnswerIsNotCountedRight() {
        lesson("find-the-bug");
        goToStep(3);

        clickOn("#hint");
        assertThat(text(".quiz-hint")).contains("Step back");
        clickOn("#hint");
        assertThat(text(".quiz-hint")).contains("road to w");
        clickOn("#show-me");
        assertThat(List.of(text("#verdict"), text("#score"))).containsExactly("The answer", "0 of 1 right so far");
    }

    @Test
    void afterARightAnswerEnterGoesToTheNextStep() {
        lesson("dijkstra");
        goToStep(4);

        clickOn("#number").write("4").type(KeyCode.ENTER);
        assertThat(List.of(text("#verdict"), bench.lessons.step.get())).containsExactly("Right", 3);
        type(KeyCode.ENTER);
        rest();
        assertThat(bench.lessons.step.get()).isEqualTo(4);
    }

    @Test
    void whatTheLearnerChangesDoesNotSpoilTheNextStep() {
        lesson("a-star");
        goToStep(7);
        typeInto("#weight", "1");
        rest();
        assertThat(routeMetres()).isEqualTo(18);
        clickOn("#edit-graph").clickOn(junction("c")).type(KeyCode.DELETE);
        rest();
        assertThat(routeMetres()).isEqualTo(20);

        goToStep(6);
        assertThat(routeMetres()).isEqualTo(18);
        assertThat(bench.notice.get()).isNull();
        clickOn(junction("w"));
        assertThat(lookup("#reset-step").query().isVisible())
                .as("a click does not move the start here")
                .isFalse();
    }

    @Test
    void aClickerWorksAfterAClickInTheLeftColumnWithOrWithoutALesson() {
        lesson("dijkstra");
        goToStep(4);
        clickOn("#number").type(KeyCode.PAGE_DOWN);
        assertThat(text("#verdict")).isEqualTo("The answer");
        type(KeyCode.PAGE_DOWN);
        rest();
        assertThat(bench.lessons.step.get()).isEqualTo(4);

        clickOn("#all-lessons").clickOn("#learn-on-the-open-map");
        interact(() -> bench.playback.seek(3));
        clickOn(".left-side .side").type(KeyCode.PAGE_DOWN, 2).type(KeyCode.PAGE_UP);
        assertThat(bench.playback.position.get()).isEqualTo(4);
    }

    @Test
    void aPresentationEnlargesThePictureAndStillTakesClicksOnIt() {
        lesson("dijkstra");
        goToStep(5);
        type(KeyCode.F11);
        await(window.canvas()::isSettled);
        assertThat(bench.camera.magnification()).isGreaterThan(1.5);
        await(() -> lookup(".lesson-text .words").queryText().getFont().getSize() >= 24);

        clickOn(junction("b").add(0, 30));
        assertThat(List.of(text("#verdict"), text("#score"))).containsExactly("Right", "step 5 of 10");
        type(KeyCode.RIGHT).type(KeyCode.ESCAPE);
        assertThat(List.of(bench.lessons.step.get(), bench.camera.magnification()))
                .containsExactly(5, 1.0);
    }

    @Test
    void aWideWindowSetsThePseudoCodeLargeAndBreaksNoLine() {
        lesson("dijkstra");
        goToStep(5);

        assertThat(lookup(".right-side .code-line .base").queryAllAs(Text.class))
                .hasSize(9)
                .allSatisfy(line -> {
                    assertThat(line.getFont().getSize()).isGreaterThanOrEqualTo(14);
                    assertThat(line.getLayoutBounds().getHeight())
                            .isLessThan(2 * line.getFont().getSize());
                });
    }

    @Test
    void aLessonOutlastsAVisitToExploreButNotAnotherMap() {
        lesson("john-snow");
        goToStep(8);
        clickOn("#workspace-explore").clickOn("#workspace-learn");
        assertThat(text(".lesson-text")).startsWith("Back to Soho");
        open("mesa");
        assertThat(bench.lessons.lesson.get()).isNull();
        assertThat(bench.frames.frame().backdrop().overlay()).isNull();
    }

    @Test
    void aLessonOfVersionOnePlaysWithItsPanelsAndItsControls() throws IOException {
        Path file = Files.writeString(
                home.resolve("old.lesson.json"),
                """
                {"waylightLesson": 1, "title": "Pumps", "steps": [
                  {"say": "A* is **not** here", "map": "soho", "query": "nearest", "algorithm": "ine",
                   "values": {"k": 2}, "from": {"vertex": "v0"}},
                  {"say": "Cells", "panel": "Cells", "step": 3}]}""");
        interact(() -> bench.opener.open(List.of(file)));
        rest();
        assertThat(List.of(text(".lesson-text"), answer().results().size())).containsExactly("A* is **not** here", 2);
        assertThat(isShown(lookup(".lesson-controls").query())).isTrue();

        clickOn("#lesson-next");
        rest();
        assertThat(List.of(bench.panels.openTitle(), bench.playback.position.get()))
                .containsExactly("Cells", 3);
    }

    @Test
    void anyRunCanBePractisedAndASeedBringsTheSameExerciseBack() {
        clickOn("#learn-on-the-open-map");
        interact(() -> bench.query.play(Catalog.algorithm("safe-exits", "basic")));
        rest();
        clickOn("#your-turn");
        rest();
        typeInto("#seed", "12");
        rest();
        String question = text(".quiz-question") + bench.playback.position.get();
        assertThat(map().title()).startsWith("Soho");

        typeInto("#seed", "13");
        rest();
        assertThat(text(".quiz-question") + bench.playback.position.get()).isNotEqualTo(question);
        typeInto("#seed", "12");
        rest();
        assertThat(text(".quiz-question") + bench.playback.position.get()).isEqualTo(question);

        clickOn("#new-graph");
        rest();
        assertThat(map().title()).isEqualTo("Graph " + bench.learning.activities.seed.get());
        assertThat(answer().query().algorithm().id()).isEqualTo("basic");
        assertThat(bench.notice.get()).isNull();
    }

    @Test
    void aGraphIsDrawnTypedDraggedAndDeletedOnTheBlankCanvas() {
        clickOn("#learn-blank-canvas");
        rest();
        clickOn(onScreen(new Point(7, 9)))
                .clickOn(junction("s"))
                .clickOn(junction("a"))
                .write("3")
                .type(KeyCode.ENTER);
        clickOn(junction("a")).clickOn(junction("t")).write("2,5").type(KeyCode.ENTER);
        rest();
        assertThat(routeMetres()).isEqualTo(5.5);
        assertThat(bench.frames.frame().highlights()).contains(new DiagramSelection("", "at"));

        typeInto("#graph-level", "9");
        assertThat(text("#graph-card .error")).contains("1 to 3");
        typeInto("#graph-level", "1");
        assertThat(map().safety().level(map().network().indexOf("at"))).isEqualTo(1);

        Point2D from = junction("t");
        drag(from).moveTo(from.add(-20, 40)).dropTo(from.add(-40, 120));
        rest();
        assertThat(junction("t").distance(from.add(-40, 120))).isLessThan(3);
        assertThat(routeMetres()).as("the goal has moved with its junction").isEqualTo(5.5);

        clickOn(junction("a")).clickOn("#graph-delete");
        assertThat(map().network().roadCount()).isZero();
        push(KeyCode.CONTROL, KeyCode.Z).push(KeyCode.CONTROL, KeyCode.Z);
        rest();
        assertThat(routeMetres()).isEqualTo(5.5);
    }

    @Test
    void aTeacherEditsReordersPreviewsAndSavesALesson() {
        lesson("dijkstra");
        LessonDraft draft = bench.learning.draft;
        clickOn("#edit-lesson");
        rest();
        interact(() -> bench.playback.seek(9));
        clickOn("#add-this-view");
        rest();
        clickOn("#lesson-say").write("[7](g:b)");
        await(() -> text("#lesson-faults").contains("the run gives 4"));
        assertThat(text(".lesson-text")).isEqualTo("7");

        clickOn("#kind-of-question").clickOn("Predict the junction that is settled");
        rest();
        clickOn(junction("b"));
        assertThat(text("#verdict")).isEqualTo("Right");

        clickOn("#move-the-step-up")
                .clickOn("#delete-the-step")
                .clickOn("#undo-the-change-of-steps")
                .clickOn("#close-the-editor");
        assertThat(bench.notice.get().title()).isEqualTo("Keep your lesson?");
        interact(() -> draft.savePrompt.set(afterwards -> draft.save(home.resolve("mine.lesson.json"), afterwards)));
        clickOn("Save the lesson…");
        await(() -> draft.lesson.get() == null);

        List<Lesson.Step> saved =
                Lesson.open(home.resolve("mine.lesson.json").toString()).steps();
        assertThat(saved).hasSize(11);
        assertThat(List.of(
                        saved.get(0).say(),
                        saved.get(0).scene().step(),
                        saved.get(0).quiz()))
                .containsExactly("[7](g:b)", 9, Optional.of(Quiz.of(Quiz.Kind.SETTLE)));
        assertThat(saved.get(10).ground().bundledName()).isEqualTo("gothenburg");
    }
}
