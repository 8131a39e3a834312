package org.waylight.course.exercise;

import java.util.List;
import java.util.Optional;
import org.waylight.course.lesson.StagedStep;
import org.waylight.engine.map.InputException;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Solver;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.lessons.Quiz;

/**
 * Makes a lesson of nothing but predictions about one run, so that it is played, edited and exported as any other is.
 */
public final class Practice {
    /** The most questions in one exercise. */
    public static final int QUESTIONS = 8;

    private Practice() {}

    /** On the run of a step. The seed chooses which of its steps are asked about. */
    public static Lesson on(StagedStep staged, int seed) {
        String title = staged.replay().answer().query().algorithm().title();
        List<Lesson.Step> steps = new TraceExercises(staged.replay(), Quizzes.isDiagram(staged))
                .pick(seed, QUESTIONS).stream()
                        .map(pick -> staged.step()
                                .saying("")
                                .withControls(false)
                                .at(pick.exercise().position())
                                .asking(Optional.of(Quiz.of(pick.kind()))))
                        .toList();
        if (steps.isEmpty()) {
            throw new InputException(
                    "this run of " + title + " takes no step that could be predicted; move an end further off");
        }
        return new Lesson(
                "Practice: " + title,
                "Exercise " + seed + ", on " + staged.step().map().title() + ".",
                steps);
    }

    /** On a small graph that the seed makes too. */
    public static Lesson onNewGraph(Algorithm algorithm, int seed) {
        return on(StagedStep.of(new Solver(), PracticeGraph.stepFor(algorithm, seed)), seed);
    }
}
