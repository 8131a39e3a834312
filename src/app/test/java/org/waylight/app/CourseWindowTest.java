package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waylight.course.exercise.Exercise;
import org.waylight.course.lesson.Claims;
import org.waylight.course.lesson.StagedStep;
import org.waylight.formats.lessons.Course;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.lessons.Prose;

@Tag("slow")
class CourseWindowTest extends LearnCase {
    static Stream<String> lessons() {
        return Course.lessons().stream().map(Course.Entry::id);
    }

    /**
     * Every other question is first answered wrongly. The window's runs must bear the text out, as the command line's
     * do.
     */
    @ParameterizedTest
    @MethodSource("lessons")
    void aLessonPlaysToItsEndWithRightAndWrongAnswers(String id) {
        lesson(id);
        List<StagedStep> played = new ArrayList<>();
        int asked = 0;
        for (Lesson.Step step : bench.lessons.lesson.get().steps()) {
            assertThat(text(".lesson-text")).isEqualTo(Prose.of(step.say()).plain());
            played.add(new StagedStep(step, bench.query.replay.get()));
            if (step.quiz().isPresent()) {
                Exercise exercise = bench.lessons.quiz.exercise.get();
                assertThat(bench.playback.position.get()).isEqualTo(exercise.position());
                if (asked++ % 2 == 0) {
                    give(exercise, false);
                    assertThat(text("#verdict")).isEqualTo("Not quite");
                }
                give(exercise, true);
                assertThat(List.of(text("#verdict"), text("#score")))
                        .containsExactly("Right", asked / 2 + " of " + asked + " right so far");
                assertThat(bench.playback.position.get()).isEqualTo(exercise.solvedPosition());
            }
            type(KeyCode.PAGE_DOWN);
            rest();
        }
        assertThat(IntStream.range(0, played.size()).boxed().flatMap(index -> Claims.faultsOf(played, index).stream()))
                .isEmpty();
        assertThat(bench.notice.get()).isNull();
        assertThat(text("#lesson-" + id + " .standing"))
                .isEqualTo("✓ Finished · " + asked / 2 + " of " + asked + " right");
        assertThat(text("#course-progress")).isEqualTo("1 of 16 lessons finished");
    }

    private void give(Exercise exercise, boolean isRight) {
        if (exercise.form() == Exercise.Form.NUMBER) {
            typeInto("#number", isRight ? Prose.of(exercise.solution().text()).plain() : "99");
            return;
        }
        Exercise.Option option = exercise.options().stream()
                .filter(each -> each.isRight() == isRight)
                .findFirst()
                .orElseThrow();
        if (exercise.form() == Exercise.Form.NODE) {
            clickOn(onScreen(option.point().orElseThrow()).add(8, -8));
        } else {
            clickOn("#option-" + (exercise.options().indexOf(option) + 1));
        }
    }
}
