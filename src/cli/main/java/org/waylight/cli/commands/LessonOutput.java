package org.waylight.cli.commands;

import java.nio.file.Path;
import java.util.List;
import org.waylight.cli.parts.AlignedTable;
import org.waylight.course.exercise.Exercise;
import org.waylight.course.exercise.Quizzes;
import org.waylight.course.handout.Handout;
import org.waylight.course.lesson.StagedStep;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.lessons.Prose;
import org.waylight.render.narration.Narrator;

/**
 * Prints a lesson, and writes the files that hold all of one. The commands {@code play} and {@code practise} share it.
 */
final class LessonOutput {
    private final Console console;

    LessonOutput(Console console) {
        this.console = console;
    }

    /** Whether a file is a page, a worksheet or a lesson. */
    static boolean takes(String name) {
        Path file = InputFile.pathOf(name);
        return Handout.TYPE.matches(file) || OutputFile.hasExtension(file, Lesson.EXTENSION);
    }

    static void write(Lesson lesson, List<StagedStep> steps, String name) {
        Path file = InputFile.pathOf(name);
        if (Handout.TYPE.matches(file)) {
            Handout.write(lesson, steps, file);
        } else {
            lesson.write(file);
        }
    }

    /**
     * Prints each step with what its run finds, and each question with its answer. Returns whether no step has a fault.
     */
    boolean print(String name, List<StagedStep> steps) {
        boolean isSound = true;
        for (int index = 0; index < steps.size(); index++) {
            StagedStep staged = steps.get(index);
            if (!staged.step().say().isEmpty() || staged.step().quiz().isEmpty()) {
                line(Prose.of(staged.step().say()).plain() + " → "
                        + Narrator.outcome(staged.replay().answer()));
            }
            List<String> faults = Quizzes.faultsOf(steps, index);
            for (String fault : faults) {
                console.err()
                        .println(AlignedTable.withoutControls(
                                "waylight: " + name + ": step " + (index + 1) + ": " + fault));
            }
            if (faults.isEmpty()) {
                Quizzes.exerciseOf(staged).ifPresent(this::print);
            }
            isSound &= faults.isEmpty();
        }
        return isSound;
    }

    private void print(Exercise exercise) {
        line("  Question, at position " + exercise.position() + ": "
                + Prose.of(exercise.question()).plain());
        if (exercise.form() == Exercise.Form.CHOICE) {
            exercise.options()
                    .forEach(option -> line("    - " + Prose.of(option.text()).plain()));
        }
        line("  Answer: " + Prose.of(exercise.solution().text()).plain());
        line("  Why: " + Prose.of(exercise.explanation()).plain());
    }

    private void line(String text) {
        console.out().println(AlignedTable.withoutControls(text));
    }
}
