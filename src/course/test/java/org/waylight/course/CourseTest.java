package org.waylight.course;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.waylight.course.exercise.Exercise;
import org.waylight.course.exercise.Quizzes;
import org.waylight.course.lesson.Claims;
import org.waylight.course.lesson.StagedStep;
import org.waylight.engine.Catalog;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Solver;
import org.waylight.formats.lessons.Course;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.lessons.Prose;
import org.waylight.render.canvas.Palette;
import org.waylight.render.diagram.Diagram;

/** Holds every lesson of the course against its runs. */
class CourseTest {
    /** Digits that are names and no quantities: "rule 3", "L1", "n2", a year. */
    private static final Pattern NAME =
            Pattern.compile("(?i)\\b(rule|lemma|figure|level) \\d\\b|\\b\\p{L}\\d+\\b|\\b1854\\b");

    private static final Map<String, List<StagedStep>> STAGED = new HashMap<>();

    static Stream<String> lessons() {
        return Course.lessons().stream().map(Course.Entry::id);
    }

    private static List<StagedStep> staged(String id) {
        return STAGED.computeIfAbsent(id, key -> StagedStep.allOf(Lesson.open(id)));
    }

    @AfterAll
    static void forgetTheMaps() {
        STAGED.clear();
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyNumberInItsTextIsAClaimThatItsRunBearsOut(String id) {
        List<StagedStep> steps = staged(id);
        for (int index = 0; index < steps.size(); index++) {
            assertThat(Quizzes.faultsOf(steps, index)).as("step %d", index + 1).isEmpty();
            for (Prose prose : Claims.textsOf(steps.get(index).step()).toList()) {
                String unclaimed = prose.spans().stream()
                        .filter(span -> span.claim().isEmpty())
                        .map(Prose.Span::text)
                        .collect(joining());
                assertThat(NAME.matcher(unclaimed).replaceAll(""))
                        .as("step %d", index + 1)
                        .doesNotContainPattern("\\d|\\*\\*|]\\(");
                assertThat(prose.spans())
                        .as("a claim names a fact")
                        .allMatch(span -> span.claim().isEmpty() || span.claim().matches(".*[a-z].*"));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void itAsksOnASmallGraphOffersAChangeAndEndsInACity(String id) {
        List<StagedStep> steps = staged(id);

        assertThat(steps).hasSizeBetween(9, 12);
        assertThat(steps).filteredOn(staged -> staged.step().quiz().isPresent()).hasSizeGreaterThanOrEqualTo(2);
        assertThat(steps)
                .anyMatch(staged -> staged.frame(Palette.LIGHT).diagram().isPresent());
        assertThat(steps.get(steps.size() - 1)
                        .step()
                        .map()
                        .network()
                        .projection()
                        .onEarth())
                .isTrue();
        assertThat(id.equals("find-the-bug")
                        || steps.stream().anyMatch(staged -> staged.step().hasControls()))
                .isTrue();
        assertThat(Course.find(id).orElseThrow().summary().steps()).isEqualTo(steps.size());
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void eachQuestionIsAskedWhereItsTextStandsAndHasOneAnswerAHintAndAReason(String id) {
        for (StagedStep staged : staged(id)) {
            Quizzes.exerciseOf(staged).ifPresent(exercise -> {
                assertThat(exercise.position()).as(staged.step().say()).isEqualTo(staged.position());
                assertThat(exercise.options())
                        .filteredOn(Exercise.Option::isRight)
                        .hasSize(1);
                assertThat(exercise.hints()).isNotEmpty();
                assertThat(exercise.explanation()).isNotBlank();
            });
        }
    }

    @Test
    void eachPrintedFormIsWrongAndTheOthersAreRight() {
        List<Answer> answers = staged("find-the-bug").stream()
                .map(staged -> staged.replay().answer())
                .filter(answer -> Diagram.suits(answer.map()))
                .distinct()
                .toList();

        assertThat(answers)
                .extracting(answer -> answer.query().algorithm().id())
                .containsExactly("printed-rule-3", "ct-tree", "printed-3r", "advanced", "printed-deletion");
        assertThat(answers)
                .extracting(answer -> answer.question()
                        .answerKind()
                        .agrees(
                                answer,
                                new Solver()
                                        .answer(
                                                answer.map(),
                                                answer.query()
                                                        .by(answer.question().reference()))))
                .containsExactly(false, true, false, true, false);
        assertThat(Catalog.all()).noneMatch(algorithm -> algorithm.title().contains("FAULTY"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[5](g:b) | the run gives 4",
                "[4.1](g:b) | the run gives 4",
                "[1](g:t) | no label at \"t\"",
                "[1](g:nowhere) | no junction or place",
                "[1](way:s:t) | no road leads from s to t",
                "[1](speed) | there is no fact",
                "[1](g:b +) | an operator needs",
                "[1](g:b % 2) | expected one of",
                "[1](g:b@-1) | does not have",
                "[1](answer:7) | no such answer",
                "[1](value:dc) | has no number"
            })
    void aFalseOrSenselessClaimIsAFault(String text, String fault) {
        assertThat(faultsOf(text)).singleElement().asString().startsWith(text).contains(fault);
    }

    @Test
    void aClaimMayBeASumAndIsRoundedAsItIsWritten() {
        assertThat(faultsOf(
                        "[8](g:a + 2 * g:b - 2) [1.3](g:b / 3) [33%](100 / 3 * g:a / 2) [4,000 m](1000 * way:s:a:b)"))
                .isEmpty();
    }

    @Test
    void markupIsReadAndCanBeEscaped() {
        assertThat(Prose.of("A\\* is **d_c [4](g:b)** [x](y) best_cost").spans())
                .extracting(Prose.Span::text, Prose.Span::isBold, Prose.Span::isSubscript, Prose.Span::claim)
                .contains(
                        tuple("*", false, false, ""),
                        tuple("c", true, true, ""),
                        tuple("4", true, false, "g:b"),
                        tuple(" [x](y) best_cost", false, false, ""));
        assertThat(Prose.of(Prose.literal("**[1](a)\\")).plain()).isEqualTo("**[1](a)\\");
    }

    /** In Dijkstra's lesson, once a is done. */
    private static List<String> faultsOf(String text) {
        StagedStep staged = staged("dijkstra").get(4);
        return Claims.faultsOf(List.of(new StagedStep(staged.step().saying(text), staged.replay())), 0);
    }
}
