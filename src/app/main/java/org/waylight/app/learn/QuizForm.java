package org.waylight.app.learn;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.waylight.formats.lessons.Quiz;

/**
 * A question as the editor's fields hold it. Choices and hints are one to a line. A right choice begins with a star and
 * a space, and a reply follows its choice after a vertical bar.
 */
record QuizForm(Quiz.Kind kind, String question, String choices, String answer, String hints, String why) {
    private static final String RIGHT = "* ";

    static QuizForm of(Quiz quiz) {
        return new QuizForm(
                quiz.kind(),
                quiz.question(),
                quiz.choices().stream()
                        .map(choice -> (choice.isRight() ? RIGHT : "")
                                + choice.say()
                                + (choice.reply().isEmpty() ? "" : " | " + choice.reply()))
                        .collect(joining("\n")),
                quiz.answer(),
                String.join("\n", quiz.hints()),
                quiz.why());
    }

    /** The fields that its kind does not use are left out. */
    Quiz toQuiz() {
        return new Quiz(
                kind,
                kind.isFromTrace() ? "" : question.strip(),
                kind == Quiz.Kind.CHOICE
                        ? linesOf(choices).map(QuizForm::choiceOf).toList()
                        : List.of(),
                hasAnswer(kind) ? answer.strip() : "",
                linesOf(hints).toList(),
                why.strip());
    }

    static boolean hasAnswer(Quiz.Kind kind) {
        return kind == Quiz.Kind.NUMBER || kind == Quiz.Kind.JUNCTION;
    }

    private static Quiz.Choice choiceOf(String line) {
        String[] parts =
                line.substring(line.startsWith(RIGHT) ? RIGHT.length() : 0).split(" \\| ", 2);
        return new Quiz.Choice(parts[0].strip(), line.startsWith(RIGHT), parts.length == 2 ? parts[1].strip() : "");
    }

    private static Stream<String> linesOf(String text) {
        return text.lines().map(String::strip).filter(line -> !line.isEmpty());
    }
}
