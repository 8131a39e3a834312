package org.waylight.app.learn;

import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.formats.lessons.Course;
import org.waylight.formats.lessons.Lesson;

/**
 * The left column while a lesson is played: its title, its progress, the step's text and question, and Back and Next.
 */
public final class LessonView extends VBox {
    private static final PseudoClass DONE = PseudoClass.getPseudoClass("done");

    /** In a presentation the text takes the first of these sizes at which the step fits. */
    private static final List<Integer> PRESENTED_SIZES = List.of(30, 28, 26, 25, 24, 23, 22);

    private final Learning learning;
    private final Lessons lessons;
    private final Hyperlink leave;
    private final Hyperlink edit;
    private final Label title = Ui.wrapped("", "lesson-title");
    private final HBox progress = new HBox(4);
    private final ProseView text = new ProseView("", "lesson-text");
    private final Hyperlink reset;
    private final Hyperlink editGraph;
    private final VBox controls;
    private final Node exercises;
    private final ScrollPane body;
    private final Label score = Ui.label("", "muted", "score");
    private final Button back;
    private final Button next;

    /** The form is that of the algorithm and its settings, for the steps that offer them. */
    public LessonView(Learning learning, Node... form) {
        this.learning = learning;
        lessons = learning.lessons;
        getStyleClass().add("lesson");
        leave = link("all-lessons", "", lessons::leave);
        leave.setGraphic(Ui.icon(Icon.LEFT));
        edit = link("edit-lesson", "Edit", learning.draft::begin);
        reset = link("reset-step", "Put this step’s picture back", () -> lessons.goTo(lessons.step.get()));
        editGraph = link("edit-graph", "Edit the graph", learning.activities::editGraph);
        controls = Ui.styled(new VBox(8, form), "lesson-controls");
        controls.getChildren().add(editGraph);
        exercises = new ExerciseChooser(learning.activities);
        back = Ui.button("Back", () -> lessons.goTo(lessons.step.get() - 1));
        back.setId("lesson-back");
        next = Ui.styled(Ui.button("", () -> lessons.goTo(lessons.step.get() + 1)), "accent");
        next.setId("lesson-next");
        score.setId("score");
        body = Ui.scrolling(text, new QuizCard(lessons.quiz, next::requestFocus), reset, controls, exercises);
        HBox foot = Ui.styled(new HBox(back, Ui.spacer(), score, Ui.spacer(), next), "lesson-foot");
        HBox links = Ui.row(leave, edit);
        learning.models.appearance().presenting.subscribe(presenting -> Ui.show(links, !presenting));
        getChildren().addAll(Ui.styled(new VBox(links, title, progress), "lesson-head"), body, foot);

        Ui.follow(
                this::refresh,
                lessons.lesson,
                lessons.step,
                learning.models.query().replay,
                learning.models.appearance().presenting);
        lessons.firstTries.subscribe(this::refresh);
        lessons.step.subscribe(step -> body.setVvalue(0));
        Ui.follow(
                this::offerReset,
                lessons.stage.staged,
                learning.models.query().replay,
                learning.models.playback().position,
                lessons.quiz.exercise,
                lessons.quiz.verdict);
        Ui.follow(
                () -> Platform.runLater(this::fitText),
                lessons.lesson,
                lessons.step,
                lessons.quiz.exercise,
                lessons.quiz.verdict,
                lessons.quiz.hintsGiven,
                learning.models.appearance().presenting,
                body.heightProperty(),
                body.widthProperty());
    }

    private static Hyperlink link(String id, String words, Runnable action) {
        Hyperlink link = Ui.link(words, action);
        link.setId(id);
        return link;
    }

    private void refresh() {
        Lesson lesson = lessons.lesson.get();
        if (lesson == null) {
            return;
        }
        int step = lessons.step.get();
        Lessons.Source source = lessons.source();
        leave.setText(
                source == Lessons.Source.PRACTICE
                        ? "Back to the search"
                        : "All lessons"
                                + lessons.entry()
                                        .map(entry -> " · " + (Course.lessons().indexOf(entry) + 1) + " of "
                                                + Course.lessons().size())
                                        .orElse(""));
        Ui.show(edit, source != Lessons.Source.DRAFT);
        title.setText(lesson.title());
        text.show(lesson.steps().get(step).say());
        Ui.show(controls, lesson.steps().get(step).hasControls() || source == Lessons.Source.DRAFT);
        Ui.show(editGraph, learning.showsDiagram());
        Ui.show(exercises, source == Lessons.Source.PRACTICE);
        boolean isLast = step + 1 == lesson.steps().size();
        next.setText(isLast && source != Lessons.Source.DRAFT ? "Finish" : "Next");
        next.setDisable(isLast && source == Lessons.Source.DRAFT);
        back.setDisable(step == 0);
        long right = lessons.firstTries.values().stream()
                .filter(Boolean::booleanValue)
                .count();
        // A lecturer who shows each answer is not being marked.
        score.setText(
                lessons.firstTries.isEmpty()
                                || learning.models.appearance().presenting.get()
                        ? "step " + (step + 1) + " of " + lesson.steps().size()
                        : right + " of " + lessons.firstTries.size() + " right so far");
        progress.getChildren()
                .setAll(IntStream.range(0, lesson.steps().size())
                        .mapToObj(each -> markOf(each, step))
                        .toList());
    }

    /** A click on a mark of the progress bar goes to its step. */
    private Node markOf(int index, int step) {
        Region mark = Ui.styled(new Region(), "lesson-step");
        mark.setId("lesson-step-" + (index + 1));
        mark.pseudoClassStateChanged(DONE, index <= step);
        mark.setPickOnBounds(true);
        mark.setOnMouseClicked(event -> lessons.goTo(index));
        HBox.setHgrow(mark, Priority.ALWAYS);
        return mark;
    }

    private void offerReset() {
        Ui.show(
                reset,
                lessons.stage.staged.get() != null && (!lessons.stage.showsOwnRun() || lessons.quiz.hasStrayed()));
    }

    /** A clicker cannot scroll, so a presentation's text is as large as lets all of it show. */
    private void fitText() {
        Region content = (Region) body.getContent();
        content.setStyle("");
        if (!learning.models.appearance().presenting.get() || lessons.lesson.get() == null || getScene() == null) {
            return;
        }
        for (int size : PRESENTED_SIZES) {
            content.setStyle("-fx-font-size: " + size + "px;");
            content.applyCss();
            if (content.prefHeight(body.getWidth()) <= body.getHeight()) {
                return;
            }
        }
    }
}
