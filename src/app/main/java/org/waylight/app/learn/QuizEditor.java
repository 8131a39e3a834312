package org.waylight.app.learn;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.VBox;
import org.waylight.app.ui.Ui;
import org.waylight.formats.lessons.Quiz;

/** The fields of the selected step's question. Only those that its kind uses are shown. */
final class QuizEditor extends VBox {
    private final LessonDraft draft;
    private final ComboBox<Optional<Quiz.Kind>> kind;
    private final TextArea question = area("quiz-text", 2);
    private final TextArea choices = area("quiz-choices", 5);
    private final TextField answer = new TextField();
    private final TextArea hints = area("quiz-hints", 2);
    private final TextArea why = area("quiz-why", 3);
    private boolean isLoading;

    QuizEditor(LessonDraft draft) {
        super(6);
        this.draft = draft;
        kind = Ui.picker(
                "Kind of question",
                Stream.concat(
                                Stream.of(Optional.<Quiz.Kind>empty()),
                                Stream.of(Quiz.Kind.values()).map(Optional::of))
                        .toList(),
                Optional.empty(),
                QuizEditor::titleOf,
                picked -> commit());
        kind.setMaxWidth(Double.MAX_VALUE);
        answer.setId("quiz-answer");

        Stream.<TextInputControl>of(question, choices, answer, hints, why)
                .forEach(field -> field.textProperty().subscribe((before, text) -> commit()));
        getChildren()
                .addAll(
                        Ui.styled(Ui.heading("Question"), "inner"),
                        kind,
                        captioned("What to ask", question),
                        captioned(
                                "Choices, one to a line. Begin the right one with “* ”, and put a reply after “ | ”.",
                                choices),
                        captioned("The right answer", answer),
                        captioned("Hints, one to a line", hints),
                        captioned("Why the answer is right", why));
        draft.loads.subscribe(loads -> load());
    }

    private static String titleOf(Optional<Quiz.Kind> kind) {
        return kind.map(chosen -> switch (chosen) {
                    case SETTLE -> "Predict the junction that is settled";
                    case VALUE -> "Predict a new value";
                    case PRUNE -> "Predict whether a path is pruned";
                    case RESULT -> "Predict the next place";
                    case LINE -> "Predict the next line of code";
                    case CHOICE -> "My own, with choices";
                    case NUMBER -> "My own, answered by a number";
                    case JUNCTION -> "My own, answered by a junction";
                })
                .orElse("None");
    }

    /** A field under its caption, which is hidden along with it. */
    private static VBox captioned(String caption, TextInputControl field) {
        Label label = Ui.wrapped(caption, "small", "muted");
        label.setLabelFor(field);
        field.setAccessibleText(caption);
        VBox both = new VBox(2, label, field);
        field.visibleProperty().subscribe(isShown -> Ui.show(both, isShown));
        return both;
    }

    private static TextArea area(String id, int rows) {
        TextArea area = new TextArea();
        area.setId(id);
        area.setWrapText(true);
        area.setPrefRowCount(rows);
        area.setMinHeight(USE_PREF_SIZE);
        return area;
    }

    private void load() {
        if (draft.lesson.get() == null) {
            return;
        }
        isLoading = true;
        Optional<Quiz> quiz = draft.step().quiz();
        QuizForm form = QuizForm.of(quiz.orElse(Quiz.of(Quiz.Kind.CHOICE)));
        kind.setValue(quiz.map(Quiz::kind));
        question.setText(form.question());
        choices.setText(form.choices());
        answer.setText(form.answer());
        hints.setText(form.hints());
        why.setText(form.why());
        isLoading = false;
        showFields();
    }

    private void commit() {
        if (!isLoading && draft.lesson.get() != null) {
            showFields();
            draft.reword(step -> step.asking(kind.getValue().map(chosen -> new QuizForm(
                            chosen,
                            question.getText(),
                            choices.getText(),
                            answer.getText(),
                            hints.getText(),
                            why.getText())
                    .toQuiz())));
        }
    }

    private void showFields() {
        Optional<Quiz.Kind> chosen = kind.getValue();
        Ui.show(question, chosen.filter(known -> !known.isFromTrace()).isPresent());
        Ui.show(choices, chosen.equals(Optional.of(Quiz.Kind.CHOICE)));
        Ui.show(answer, chosen.filter(QuizForm::hasAnswer).isPresent());
        answer.setPromptText(chosen.equals(Optional.of(Quiz.Kind.NUMBER)) ? "A number" : "The name of a junction");
        Ui.show(hints, chosen.isPresent());
        Ui.show(why, chosen.isPresent());
    }
}
