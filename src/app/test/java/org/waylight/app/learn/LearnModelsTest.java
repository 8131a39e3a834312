package org.waylight.app.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.app.model.Home;
import org.waylight.formats.lessons.Course;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.lessons.Quiz;

class LearnModelsTest {
    private static final Course.Entry FIRST = Course.lessons().get(0);

    @TempDir
    Path folder;

    @Test
    void theCourseGoesOnWithTheFirstLessonThatIsNotFinished() {
        new CourseProgress(new Home(folder))
                .keep(FIRST, new CourseProgress.Standing(0, true, Map.of(1, true, 4, false)));

        CourseProgress later = new CourseProgress(new Home(folder));

        assertThat(later.of(FIRST).orElseThrow().right()).isEqualTo(1);
        assertThat(later.next()).contains(Course.lessons().get(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "-1 open", "99999999999 open", "3 open 1"})
    void progressThatCannotBeReadCountsAsNone(String line) {
        Home home = new Home(folder);
        home.put("lesson." + FIRST.id(), line);

        assertThat(new CourseProgress(home).of(FIRST)).isEmpty();
    }

    @Test
    void everyQuestionOfALessonComesThroughTheEditorsFieldsWhole() {
        List<Quiz> quizzes = Lesson.open("find-the-bug").steps().stream()
                .flatMap(step -> step.quiz().stream())
                .toList();

        assertThat(quizzes)
                .hasSize(6)
                .allSatisfy(quiz -> assertThat(QuizForm.of(quiz).toQuiz()).isEqualTo(quiz));
    }

    @Test
    void aStarMarksTheRightChoiceAndBoldWordsDoNot() {
        Quiz quiz = new QuizForm(Quiz.Kind.CHOICE, "Which?", "**a** | No.\n\n * b", "left over", "", "").toQuiz();

        assertThat(quiz.choices())
                .containsExactly(new Quiz.Choice("**a**", false, "No."), new Quiz.Choice("b", true, ""));
        assertThat(quiz.answer()).isEmpty();
    }
}
