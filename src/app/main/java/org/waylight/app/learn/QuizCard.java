package org.waylight.app.learn;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.ui.Ui;
import org.waylight.course.exercise.Exercise;
import org.waylight.course.exercise.OptionMarks;
import org.waylight.formats.lessons.Prose;

/** "Your turn": the question, the means to answer it, and then what the learner is told. */
final class QuizCard extends VBox {
    private static final double OPTION_PADDING = 26;

    private final QuizModel quiz;
    private final Runnable passFocusOn;
    private final ProseView question = new ProseView("", "quiz-question");
    private final VBox answers = new VBox(5);
    private final ProseView reply = new ProseView("", "quiz-reply");
    private final ProseView hint = new ProseView("", "quiz-hint");
    private final Label heading = Ui.label("", "quiz-heading");
    private final Hyperlink more;
    private final HBox help;
    private final Map<Exercise.Option, Button> buttons = new LinkedHashMap<>();

    /** The action takes over the focus if a question is closed while one of its controls has it. */
    QuizCard(QuizModel quiz, Runnable passFocusOn) {
        this.quiz = quiz;
        this.passFocusOn = passFocusOn;
        setId("quiz");
        getStyleClass().add("quiz-card");
        heading.setId("verdict");
        more = Ui.link("Hint", quiz::hint);
        more.setId("hint");
        Hyperlink show = Ui.link("Show me", quiz::reveal);
        show.setId("show-me");
        help = new HBox(14, more, show);
        getChildren().addAll(Ui.row(heading, help), question, answers, reply, hint);
        quiz.exercise.subscribe(this::offerAnswers);
        Ui.follow(this::refresh, quiz.exercise, quiz.verdict, quiz.hintsGiven, quiz.fault);
        quiz.tried.subscribe(this::refresh);
    }

    private void offerAnswers(@Nullable Exercise exercise) {
        buttons.clear();
        answers.getChildren().clear();
        if (exercise == null) {
            return;
        }
        if (exercise.form() == Exercise.Form.NUMBER) {
            answers.getChildren().add(numberField());
            return;
        }
        boolean isMarked = !OptionMarks.of(exercise).isEmpty();
        for (Exercise.Option option : exercise.options()) {
            String text = (isMarked ? buttons.size() + 1 + ".  " : "")
                    + Prose.of(option.text()).plain();
            Button button = Ui.styled(Ui.button(text, () -> quiz.answer(option)), "option");
            button.setMnemonicParsing(false);
            button.setId("option-" + (buttons.size() + 1));
            buttons.put(option, button);
        }
        if (exercise.form() == Exercise.Form.NODE) {
            answers.getChildren()
                    .add(Ui.styled(new FlowPane(5, 5, buttons.values().toArray(Node[]::new)), "node-options"));
            return;
        }
        for (Map.Entry<Exercise.Option, Button> choice : buttons.entrySet()) {
            Button button = choice.getValue();
            ProseView words =
                    new ProseView((isMarked ? "**" + (answers.getChildren().size() + 1) + "**  " : "")
                            + choice.getKey().text());
            words.maxWidthProperty().bind(answers.widthProperty().subtract(OPTION_PADDING));
            words.prefWidthProperty().bind(words.maxWidthProperty());
            // A group makes the button as tall as the text is once it has been wrapped.
            button.setGraphic(new Group(words));
            button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
            button.setPrefWidth(0);
            button.setMinSize(0, USE_PREF_SIZE);
            button.setMaxWidth(Double.MAX_VALUE);
            button.setAlignment(Pos.CENTER_LEFT);
            answers.getChildren().add(button);
        }
    }

    private Node numberField() {
        TextField field = new TextField();
        field.setId("number");
        field.setAccessibleText("Your answer");
        field.setPrefColumnCount(5);
        field.setOnAction(event -> {
            quiz.answer(field.getText());
            field.selectAll();
        });
        Button check = Ui.button("Check", () -> quiz.answer(field.getText()));
        check.setId("check");
        return new HBox(6, field, check);
    }

    private void refresh() {
        Exercise exercise = quiz.exercise.get();
        Ui.show(this, exercise != null || !quiz.fault.get().isEmpty());
        QuizModel.Verdict verdict = quiz.verdict.get();
        pseudoClassStateChanged(PseudoClass.getPseudoClass("right"), verdict == QuizModel.Verdict.RIGHT);
        pseudoClassStateChanged(PseudoClass.getPseudoClass("wrong"), verdict == QuizModel.Verdict.WRONG);
        if (exercise != null && !quiz.isOpen() && isFocusWithin()) {
            passFocusOn.run();
        }
        Ui.show(help, quiz.isOpen());
        Ui.show(answers, quiz.isOpen());
        if (exercise == null) {
            heading.setText("This question cannot be asked");
            question.show(Prose.literal(Ui.capitalised(quiz.fault.get())));
            reply.show("");
            hint.show("");
            return;
        }
        heading.setText(
                switch (verdict) {
                    case NONE, NO_NUMBER -> "Your turn";
                    case RIGHT -> "Right";
                    case WRONG -> "Not quite";
                    case SHOWN -> "The answer";
                });
        question.show(exercise.question()
                + (exercise.form() == Exercise.Form.NODE && quiz.isOpen() ? " Click it on the graph." : ""));
        reply.show(replyTo(exercise, verdict));
        Ui.show(more, quiz.hintsGiven.get() < exercise.hints().size());
        more.setText(quiz.hintsGiven.get() == 0 ? "Hint" : "Next hint");
        hint.show(
                quiz.isOpen() && quiz.hintsGiven.get() > 0
                        ? "**Hint.** " + exercise.hints().get(quiz.hintsGiven.get() - 1)
                        : "");
        buttons.forEach((option, button) ->
                button.pseudoClassStateChanged(PseudoClass.getPseudoClass("tried"), quiz.tried.contains(option)));
    }

    private String replyTo(Exercise exercise, QuizModel.Verdict verdict) {
        return switch (verdict) {
            case NONE -> "";
            case NO_NUMBER -> "Type a number.";
            case WRONG ->
                quiz.tried.isEmpty()
                        ? ""
                        : (quiz.tried.get(quiz.tried.size() - 1).reply() + " Try again.").strip();
            case RIGHT, SHOWN -> exercise.solutionInWords();
        };
    }
}
