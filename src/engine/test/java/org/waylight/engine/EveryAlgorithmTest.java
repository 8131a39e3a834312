package org.waylight.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.RankedPlaces;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.engine.verify.RandomProblems;
import org.waylight.engine.verify.SmallMaps;
import org.waylight.engine.verify.Verifier;

/**
 * One suite over every algorithm in the catalog. It names no question: each is held against its own reference, on its
 * own random problems, by the same checks as Verify. A new question or algorithm is covered by being registered.
 */
class EveryAlgorithmTest {
    private static final int SEEDS = 250;
    private static final int FEW_SEEDS = 40;

    /** It outlives the problems, so an index or an array that is left over from another map would show. */
    private final Solver solver = new Solver();

    static Stream<Named<Algorithm>> algorithms() {
        return Catalog.all().stream()
                .map(algorithm -> Named.of(algorithm.question().id() + ":" + algorithm.id(), algorithm));
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void isNotItsOwnReference(Algorithm algorithm) {
        Algorithm reference = algorithm.question().reference();
        assertThat(reference.question()).isEqualTo(algorithm.question());
        assertThat(reference).doesNotHaveSameClassAs(algorithm);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void agreesWithTheReference(Algorithm algorithm) {
        forRandomProblems(algorithm, SEEDS, (problem, random) -> {
            Answer answer = solver.answer(problem.map(), problem.query());
            assertRight(answer);
            assertThat(algorithm.rules()).allMatch(rule -> answer.query().uses(rule) || answer.pruned(rule) == 0);
        });
    }

    /** Verify lets a plug-in leave out its paths. A built-in algorithm must give them wherever the reference does. */
    @ParameterizedTest
    @MethodSource("algorithms")
    void givesPathsIfAskedAndTheSamePlacesIfNot(Algorithm algorithm) {
        forRandomProblems(algorithm, FEW_SEEDS, (problem, random) -> {
            Answer answer = solver.answer(problem.map(), problem.query());
            Answer reference = new Solver()
                    .answer(
                            problem.map(),
                            problem.query().by(algorithm.question().reference()));
            if (reference.results().stream().anyMatch(result -> !result.path().isEmpty())) {
                assertThat(answer.results()).allMatch(result -> Paths.lengthMm(result.path()) == result.lengthMm());
            }
            assertThat(pathless(solver.answer(problem.map(), problem.query().withoutPaths())))
                    .isEqualTo(pathless(answer));
        });
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    @Tag("slow")
    void staysRightThroughEditsAndUndo(Algorithm algorithm) {
        forRandomProblems(algorithm, SEEDS, (problem, random) -> {
            List<RoadMap> history = new ArrayList<>(List.of(problem.map()));
            solver.answer(problem.map(), problem.query());
            for (int round = 0; round < 2; round++) {
                RoadMap map = RandomEdits.next(random, history);
                // The same query needs its index repaired. Another may need a larger one, or one of another kind.
                boolean asksTheSame = map.network().contains(problem.query().from())
                        && map.network().contains(problem.query().to())
                        && random.nextInt(4) > 0;
                Query query = asksTheSame
                        ? problem.query()
                        : RandomProblems.on(map, algorithm, random).query();
                assertRight(solver.answer(map, query, random.nextBoolean() ? Tracer.OFF : Tracer.recording()));
            }
        });
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void tracingChangesNoAnswerAndTheTraceTellsTheSameStory(Algorithm algorithm) {
        forRandomProblems(algorithm, SEEDS, (problem, random) -> {
            Tracer tracer = Tracer.recording();
            Answer traced = solver.answer(problem.map(), problem.query(), tracer);
            Trace trace = tracer.finish();
            assertSame(traced, new Solver().answer(problem.map(), problem.query()));
            assertThat(trace.resultsAt(trace.size())).isEqualTo(traced.results().size());
            long untraced = traced.settled() - trace.countAt(trace.size(), EventKind.SETTLE);
            // An algorithm that finds more than a list of places may do part of its work off the trace.
            assertThat(untraced)
                    .as("settled paths that the trace lacks")
                    .isBetween(0L, algorithm.question().answerKind() instanceof RankedPlaces ? 0 : traced.settled());
            for (PruningRule rule : algorithm.rules()) {
                assertThat(trace.prunedAt(trace.size(), rule.number()))
                        .as(rule.id())
                        .isEqualTo(traced.pruned(rule));
            }
            List<String> lines = PseudoCode.followedBy(algorithm, trace).lines();
            assertThat(IntStream.range(0, trace.size()).map(trace::line))
                    .allMatch(line -> line >= 1 && line <= lines.size());
            assertThat(IntStream.range(0, trace.size()).filter(step -> trace.rule(step) > 0))
                    .as("steps that prune point at a line that names their rule")
                    .allMatch(step -> lines.get(trace.line(step) - 1).matches(".*rules? .*" + trace.rule(step) + ".*"));
        });
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void aTruncatedTraceStillHasEveryResult(Algorithm algorithm) {
        List<Trace> traces = new ArrayList<>();
        forRandomProblems(algorithm, FEW_SEEDS, (problem, random) -> {
            Tracer tracer = Tracer.recording(2);
            Answer answer = solver.answer(problem.map(), problem.query(), tracer);
            Trace trace = tracer.finish();
            assertSame(answer, solver.answer(problem.map(), problem.query()));
            assertThat(trace.resultsAt(trace.size())).isEqualTo(answer.results().size());
            traces.add(trace);
        });
        assertThat(traces).anyMatch(Trace::isTruncated);
    }

    private static void assertRight(Answer answer) {
        assertThat(Verifier.check(answer).map(failure -> failure.found() + ", not " + failure.expected()))
                .isEmpty();
    }

    /** Even ties must fall the same way. */
    private static void assertSame(Answer answer, Answer other) {
        AnswerKind<?> kind = answer.question().answerKind();
        assertThat(answer.results()).isEqualTo(other.results());
        assertThat(kind.invariantsOf(answer)).isEqualTo(kind.invariantsOf(other));
    }

    private static List<Result> pathless(Answer answer) {
        return answer.results().stream()
                .map(result -> new Result(result.poi(), result.lengthMm(), List.of(), result.seconds()))
                .toList();
    }

    private static void forRandomProblems(Algorithm algorithm, int seeds, BiConsumer<Problem, Random> test) {
        for (int seed = 0; seed < seeds; seed++) {
            Random random = SmallMaps.seeded(seed);
            Problem problem = RandomProblems.on(SmallMaps.random(random, 3 + random.nextInt(2)), algorithm, random);
            try {
                test.accept(problem, random);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed + ": " + failure.getMessage(), failure);
            }
        }
    }
}
