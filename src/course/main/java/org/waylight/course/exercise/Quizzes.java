package org.waylight.course.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.course.lesson.Claims;
import org.waylight.course.lesson.StagedStep;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Junctions;
import org.waylight.formats.io.Words;
import org.waylight.formats.lessons.Prose;
import org.waylight.formats.lessons.Quiz;
import org.waylight.render.canvas.Palette;
import org.waylight.render.diagram.Diagram;

/** Turns the question of a lesson's step into an exercise on that step's run. */
public final class Quizzes {
    private Quizzes() {}

    /** Empty if the step asks nothing. A question that cannot be asked or answered is an {@link InputException}. */
    public static Optional<Exercise> exerciseOf(StagedStep staged) {
        return staged.step()
                .quiz()
                .map(quiz -> quiz.kind().isFromTrace() ? fromTrace(quiz, staged) : teachersOwn(quiz, staged));
    }

    /**
     * What is wrong with one of a lesson's steps, counted from 0: false numbers, and a question that cannot be asked.
     */
    public static List<String> faultsOf(List<StagedStep> steps, int index) {
        List<String> faults = new ArrayList<>(Claims.faultsOf(steps, index));
        try {
            exerciseOf(steps.get(index));
        } catch (InputException bad) {
            faults.add(String.valueOf(bad.getMessage()));
        }
        return faults;
    }

    /** Whether a step's run is drawn as a diagram. */
    static boolean isDiagram(StagedStep staged) {
        return Diagram.suits(staged.replay().answer().map())
                && staged.frame(Palette.LIGHT).diagram().isPresent();
    }

    private static Exercise fromTrace(Quiz quiz, StagedStep staged) {
        int from = staged.step().scene().step() < 0 ? 0 : staged.position();
        Exercise made = new TraceExercises(staged.replay(), isDiagram(staged))
                .next(quiz.kind(), from)
                .orElseThrow(() -> new InputException("the run has no step to ask \"" + Words.of(quiz.kind())
                        + "\" about from position " + from + " on"));
        return new Exercise(
                made.form(),
                made.question(),
                made.options(),
                Stream.concat(quiz.hints().stream(), made.hints().stream()).toList(),
                (made.explanation() + " " + quiz.why()).strip(),
                made.position(),
                made.solvedPosition());
    }

    private static Exercise teachersOwn(Quiz quiz, StagedStep staged) {
        if (quiz.question().isBlank()) {
            throw new InputException("the question has no text");
        }
        Exercise.Form form = quiz.kind() == Quiz.Kind.CHOICE
                ? Exercise.Form.CHOICE
                : quiz.kind() == Quiz.Kind.NUMBER ? Exercise.Form.NUMBER : Exercise.Form.NODE;
        List<Exercise.Option> options =
                switch (form) {
                    case CHOICE -> choices(quiz);
                    case NUMBER -> number(quiz);
                    case NODE -> junctions(quiz, staged);
                };
        return new Exercise(
                form, quiz.question(), options, quiz.hints(), quiz.why(), staged.position(), staged.position());
    }

    private static List<Exercise.Option> choices(Quiz quiz) {
        if (quiz.choices().size() < 2 || quiz.choices().stream().noneMatch(Quiz.Choice::isRight)) {
            throw new InputException("the question needs at least two choices, and one that is right");
        }
        return quiz.choices().stream()
                .map(choice -> Exercise.Option.of(choice.say(), choice.isRight(), choice.reply()))
                .toList();
    }

    private static List<Exercise.Option> number(Quiz quiz) {
        if (!Double.isFinite(Exercise.numberIn(quiz.answer()))) {
            throw new InputException("the question's answer must be a number, not \"" + quiz.answer() + "\"");
        }
        return List.of(Exercise.Option.of(quiz.answer(), true, ""));
    }

    private static List<Exercise.Option> junctions(Quiz quiz, StagedStep staged) {
        if (!isDiagram(staged)) {
            throw new InputException("a question whose answer is a junction needs a graph that is drawn as a diagram");
        }
        Junctions junctions = staged.replay().answer().map().network().junctions();
        if (!junctions.has(quiz.answer())) {
            throw new InputException(
                    "the question's answer must be a junction of the graph, not \"" + quiz.answer() + "\"");
        }
        return IntStream.range(0, junctions.count())
                .mapToObj(vertex -> new Exercise.Option(
                        Prose.literal(junctions.id(vertex)),
                        junctions.id(vertex).equals(quiz.answer()),
                        "",
                        Optional.of(junctions.point(vertex))))
                .toList();
    }
}
