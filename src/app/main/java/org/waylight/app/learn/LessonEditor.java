package org.waylight.app.learn;

import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.lessons.Prose;

/** The right column while a lesson is edited: its steps in order, and the text and the question of the selected one. */
public final class LessonEditor extends VBox {
    private static final double ROW = 25;

    private final LessonDraft draft;
    private final TextField title = new TextField();
    private final ListView<String> steps = new ListView<>();
    private final TextArea say = new TextArea();
    private final CheckBox controls;
    private final Label faults = Ui.wrapped("", "error");
    private final Button undo;

    /** While the fields are filled, their changes are not the user's. */
    private boolean isLoading;

    public LessonEditor(LessonDraft draft) {
        this.draft = draft;
        getStyleClass().add("lesson-editor");
        title.setId("lesson-title");
        title.setAccessibleText("Title");
        title.textProperty().subscribe((before, text) -> unlessLoading(() -> draft.setTitle(text)));
        steps.setId("lesson-steps");
        steps.setAccessibleText("Steps");
        steps.setFixedCellSize(ROW);
        steps.setMinHeight(5 * ROW + 4);
        steps.setPrefHeight(5 * ROW + 4);
        steps.getSelectionModel()
                .selectedIndexProperty()
                .subscribe((before, index) -> unlessLoading(() -> Platform.runLater(() -> {
                    if (index.intValue() >= 0 && draft.lesson.get() != null) {
                        draft.select(index.intValue());
                    }
                })));
        say.setId("lesson-say");
        say.setAccessibleText("What to say");
        say.setPromptText("What to say. **Two stars** make words bold.");
        say.setWrapText(true);
        say.setPrefRowCount(4);
        say.setMinHeight(USE_PREF_SIZE);
        say.textProperty().subscribe((before, text) -> unlessLoading(() -> draft.reword(step -> step.saying(text))));
        controls = Ui.checkBox(
                "Let the learner change the search", false, on -> draft.reword(step -> step.withControls(on)));
        faults.setId("lesson-faults");
        undo = Ui.iconButton(Icon.UNDO, "Undo the change of steps", draft::undo);
        HBox order = Ui.row(
                button("Add this view", "Add what the map shows now as the next step (Ctrl R)", draft::addStep),
                Ui.iconButton(Icon.UP, "Move the step up", () -> draft.moveStep(-1)),
                Ui.iconButton(Icon.DOWN, "Move the step down", () -> draft.moveStep(1)),
                Ui.iconButton(Icon.DELETE, "Delete the step", draft::removeStep),
                undo);
        Button save = Ui.styled(
                button("Save…", "Save the lesson as a file", () -> draft.savePrompt
                        .get()
                        .accept(() -> {})),
                "accent");
        HBox head = Ui.row(
                Ui.label("Edit the lesson", "strong"),
                save,
                Ui.iconButton(Icon.CLOSE, "Close the editor", draft::close));
        getChildren()
                .addAll(
                        Ui.styled(head, "editor-head"),
                        Ui.scrolling(
                                title,
                                steps,
                                order,
                                say,
                                button(
                                        "Use this view for the step",
                                        "Keeps the map, the query, the view and the timeline as they are now",
                                        draft::takeScene),
                                controls,
                                new QuizEditor(draft)),
                        Ui.styled(faults, "editor-faults"));
        addEventFilter(KeyEvent.KEY_PRESSED, LessonEditor::leaveTextByTab);
        draft.loads.subscribe(loads -> load());
        Ui.follow(this::listSteps, draft.lesson, draft.faults);
    }

    private static Button button(String text, String tip, Runnable action) {
        Button button = Ui.button(text, action);
        button.setId(Ui.idOf(text.replace("…", "-lesson")));
        button.setTooltip(new Tooltip(tip));
        return button;
    }

    /** A text area would type the tab. It moves the focus on only if Ctrl is down too. */
    private static void leaveTextByTab(KeyEvent event) {
        if (event.getCode() == KeyCode.TAB && !event.isControlDown() && event.getTarget() instanceof TextArea area) {
            event.consume();
            area.fireEvent(
                    new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
        }
    }

    private void load() {
        Lesson lesson = draft.lesson.get();
        if (lesson != null) {
            isLoading = true;
            title.setText(lesson.title());
            say.setText(draft.step().say());
            controls.setSelected(draft.step().hasControls());
            undo.setDisable(!draft.canUndo());
            listSteps();
            // A list that has just appeared has no height yet, and would stop between two rows.
            Platform.runLater(() -> steps.scrollTo(Math.max(0, draft.selected.get() - 2)));
        }
    }

    private void listSteps() {
        Lesson lesson = draft.lesson.get();
        isLoading = true;
        if (lesson != null) {
            List<String> rows = IntStream.range(0, lesson.steps().size())
                    .mapToObj(index -> rowOf(lesson.steps().get(index), index))
                    .toList();
            if (!rows.equals(steps.getItems())) {
                steps.getItems().setAll(rows);
            }
            steps.getSelectionModel().select(draft.selected.get());
            Ui.say(faults, String.join("\n", faultsOf(draft.selected.get())));
        }
        isLoading = false;
    }

    private String rowOf(Lesson.Step step, int index) {
        String words = Prose.of(step.say()).plain().strip().replaceAll("\\s+", " ");
        String shown = words.isEmpty() ? step.quiz().isPresent() ? "A question" : "No text yet" : words;
        return (index + 1) + ".  " + (faultsOf(index).isEmpty() ? "" : "⚠ ") + shown;
    }

    private List<String> faultsOf(int index) {
        return index < draft.faults.get().size() ? draft.faults.get().get(index) : List.of();
    }

    private void unlessLoading(Runnable change) {
        if (!isLoading && draft.lesson.get() != null) {
            change.run();
        }
    }
}
