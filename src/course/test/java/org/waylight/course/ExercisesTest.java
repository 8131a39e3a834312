package org.waylight.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.waylight.course.exercise.Exercise;
import org.waylight.course.exercise.Practice;
import org.waylight.course.exercise.Quizzes;
import org.waylight.course.exercise.TraceExercises;
import org.waylight.course.lesson.StagedStep;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Network;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.verify.RandomProblems;
import org.waylight.engine.verify.SmallMaps;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.lessons.Prose;
import org.waylight.formats.lessons.Quiz;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.diagram.Diagram;
import org.waylight.render.export.Pictures;
import org.waylight.render.scene.Frame;
import org.waylight.render.trace.Replay;

class ExercisesTest {
    static Stream<Arguments> algorithms() {
        return Catalog.all().stream()
                .map(algorithm -> Arguments.of(algorithm.question().id(), algorithm.id()));
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void everyAlgorithmCanBePractisedOnANewGraph(String question, String id) {
        for (int seed = 1; seed <= 6; seed++) {
            List<StagedStep> steps = StagedStep.allOf(Practice.onNewGraph(Catalog.algorithm(question, id), seed));

            assertThat(steps).as("seed %d", seed).isNotEmpty();
            for (StagedStep staged : steps) {
                Exercise exercise = Quizzes.exerciseOf(staged).orElseThrow();
                assertThat(exercise.position()).isEqualTo(staged.position());
                assertSound(exercise);
            }
        }
    }

    /** These maps have loops, parallel and one-way roads, islands, and ends and places inside roads. */
    @ParameterizedTest
    @MethodSource("algorithms")
    @Tag("slow")
    void anyRunIsDrawnAndAskedAboutOnAnyGraph(String question, String id) {
        Algorithm algorithm = Catalog.algorithm(question, id);
        for (int seed = 0; seed < 8; seed++) {
            Problem problem =
                    RandomProblems.on(SmallMaps.random(SmallMaps.seeded(seed), 6), algorithm, SmallMaps.seeded(seed));
            Replay replay = Replay.record(new Solver(), problem.map(), problem.query());
            Frame frame = new Frame(
                    new Backdrop(problem.map(), Palette.DARK, Diagram.usualLayers(algorithm.question(), problem.map())),
                    replay,
                    0,
                    -1,
                    null);
            for (boolean isDiagram : List.of(frame.diagram().isPresent(), false)) {
                new TraceExercises(replay, isDiagram).pick(seed, 8).forEach(pick -> assertSound(pick.exercise()));
            }
            for (int position :
                    List.of(replay.trace().size() / 2, replay.trace().size())) {
                assertThat(Pictures.of(
                                        frame.at(position),
                                        Viewport.of(300, 200, 1)
                                                .framing(problem.map().extent()))
                                .getWidth())
                        .isEqualTo(300);
            }
        }
    }

    /** A textbook Dijkstra with arrays must predict the same junctions, values and prunings as the trace does. */
    @Test
    void theAnswersAreThoseOfBruteForce() {
        Set<Quiz.Kind> met = EnumSet.noneOf(Quiz.Kind.class);
        for (int seed = 1; seed <= 40; seed++) {
            for (StagedStep staged :
                    StagedStep.allOf(Practice.onNewGraph(Catalog.algorithm("route", "dijkstra"), seed))) {
                Exercise exercise = Quizzes.exerciseOf(staged).orElseThrow();
                Quiz.Kind kind = staged.step().quiz().orElseThrow().kind();
                met.add(kind);
                assertThat(Prose.of(exercise.solution().text()).plain())
                        .as("seed %d: %s", seed, exercise.question())
                        .startsWith(expected(kind, staged, exercise));
            }
        }
        assertThat(met).containsExactly(Quiz.Kind.SETTLE, Quiz.Kind.VALUE, Quiz.Kind.PRUNE);
    }

    @Test
    void aSeedGivesTheSameExerciseAndAnotherAFreshOne() {
        IntFunction<List<String>> questions =
                seed -> StagedStep.allOf(Practice.onNewGraph(Catalog.algorithm("route", "astar"), seed)).stream()
                        .map(staged -> Quizzes.exerciseOf(staged).orElseThrow().explanation())
                        .toList();

        assertThat(questions.apply(7)).isEqualTo(questions.apply(7)).isNotEqualTo(questions.apply(8));
    }

    @Test
    void onACityEachQuestionCarriesTheNumbersThatItNeeds() {
        List<Lesson.Step> steps = Lesson.open("a-star").steps();
        StagedStep city = StagedStep.of(new Solver(), steps.get(steps.size() - 2));
        TraceExercises exercises = new TraceExercises(city.replay(), false);

        Exercise settle = exercises.next(Quiz.Kind.SETTLE, 500).orElseThrow();
        assertThat(settle.options()).hasSize(4).allMatch(option -> option.point()
                .isPresent());
        assertThat(Collections.min(settle.options(), Comparator.comparingDouble(option -> numbersIn(option.text())
                        .sum())))
                .isEqualTo(settle.solution());

        Exercise value = exercises.next(Quiz.Kind.VALUE, 500).orElseThrow();
        double[] given =
                numbersIn(value.question().replaceAll("\\*\\*.*?\\*\\*", "")).toArray();
        double expected = Math.min(given[0] + given[1], given.length > 2 ? given[2] : Double.MAX_VALUE);
        assertThat(value.read(Double.toString(expected)).orElseThrow().isRight())
                .isTrue();
    }

    @Test
    void aTypedNumberIsReadKindlyAndAForeseenSlipGetsItsOwnReply() {
        Exercise exercise = Quizzes.exerciseOf(StagedStep.of(
                        new Solver(), Lesson.open("dijkstra").steps().get(3)))
                .orElseThrow();

        assertThat(Stream.of("4", " 4.0 ", "4,0", "4 m")
                        .map(typed -> exercise.read(typed).orElseThrow().isRight()))
                .containsOnly(true);
        assertThat(exercise.read("5").orElseThrow().reply()).contains("old value");
        assertThat(exercise.read("2").orElseThrow().reply()).contains("last move alone");
        assertThat(exercise.read("4.5").orElseThrow().isRight()).isFalse();
        assertThat(Stream.of("", "four", "NaN").map(exercise::read)).containsOnly(Optional.empty());
    }

    private static void assertSound(Exercise exercise) {
        assertThat(exercise.options())
                .as(exercise.question())
                .filteredOn(Exercise.Option::isRight)
                .hasSize(1);
        assertThat(exercise.solvedPosition()).isGreaterThan(exercise.position());
        assertThat(exercise.question() + exercise.explanation()).doesNotContain("NaN", "null");
        if (exercise.form() == Exercise.Form.NUMBER) {
            assertThat(exercise.read(exercise.solution().text()).orElseThrow().isRight())
                    .isTrue();
        } else {
            assertThat(exercise.options()).hasSizeGreaterThan(1);
        }
    }

    private static DoubleStream numbersIn(String text) {
        return Pattern.compile("\\d[\\d,]*(\\.\\d+)?")
                .matcher(text)
                .results()
                .mapToDouble(number -> Exercise.numberIn(number.group()));
    }

    /** Relaxes the roads of the junctions that the trace has settled, but takes no number from it. */
    private static String expected(Quiz.Kind kind, StagedStep staged, Exercise exercise) {
        Network network = staged.step().map().network();
        Trace trace = staged.replay().trace();
        List<Integer> settled = IntStream.range(0, exercise.position())
                .filter(step -> trace.kind(step) == EventKind.SETTLE)
                .mapToObj(step -> network.normalised(trace.place(step)).vertex())
                .toList();
        long[] labels = new long[network.vertexCount()];
        Arrays.fill(labels, Integer.MAX_VALUE);
        labels[0] = 0;
        Adjacency moves = network.outgoing();
        for (int from : kind == Quiz.Kind.SETTLE ? settled : settled.subList(0, settled.size() - 1)) {
            for (int move = moves.begin(from); move < moves.end(from); move++) {
                labels[moves.neighbour(move)] =
                        Math.min(labels[moves.neighbour(move)], labels[from] + moves.lengthMm(move));
            }
        }
        if (kind == Quiz.Kind.SETTLE) {
            return network.junctions()
                    .id(IntStream.range(0, labels.length)
                            .filter(vertex -> !settled.contains(vertex))
                            .boxed()
                            .min(Comparator.comparingLong(vertex -> labels[vertex]))
                            .orElseThrow());
        }
        int from = settled.get(settled.size() - 1);
        int to = network.junctions().indexOf(exercise.question().replaceFirst(".* to \\*\\*(\\w)\\*\\*.*", "$1"));
        long offered = labels[from]
                + IntStream.range(moves.begin(from), moves.end(from))
                        .filter(move -> moves.neighbour(move) == to)
                        .map(moves::lengthMm)
                        .sum();
        return kind == Quiz.Kind.VALUE
                ? Long.toString(Math.min(offered, labels[to]) / 1000)
                : offered < labels[to] ? "It joins" : "Pruned";
    }
}
