package org.waylight.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.safety.Measure;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.engine.traffic.Fastest;
import org.waylight.engine.verify.SmallMaps;

/** One suite, run over every algorithm in the catalog that ranks places. */
class EveryAlgorithmTest {
    private static final int SEEDS = 250;

    private final Solver solver = new Solver();

    static Stream<Named<Algorithm>> algorithms() {
        return Catalog.questions().stream()
                .filter(question -> !question.usesZones() && !question.isMoving())
                .flatMap(question -> Catalog.algorithms(question).stream())
                .map(algorithm -> Named.of(algorithm.question().id() + ":" + algorithm.id(), algorithm));
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void agreesWithBruteForce(Algorithm algorithm) {
        forRandomQueries(algorithm, (map, query) -> check(map, query));
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void staysRightThroughEditsAndUndo(Algorithm algorithm) {
        Random random = new Random(1);
        forRandomQueries(algorithm, (first, query) -> {
            List<RoadMap> history = new ArrayList<>(List.of(first));
            solver.answer(first, query);
            for (int round = 0; round < 2; round++) {
                RoadMap map = RandomEdits.next(random, history);
                if (map.network().contains(query.from())) {
                    check(map, query);
                }
            }
        });
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void noSwitchChangesTheAnswer(Algorithm algorithm) {
        Random switches = new Random(1);
        forRandomQueries(algorithm, (map, query) -> {
            Query switched = query;
            for (PruningRule rule : algorithm.rules()) {
                switched = switches.nextBoolean() ? switched.withoutRule(rule.id()) : switched;
            }
            Answer answer = check(map, switched);
            assertThat(algorithm.rules()).allMatch(rule -> answer.query().uses(rule) || answer.pruned(rule) == 0);
        });
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void theTraceTellsTheSameStory(Algorithm algorithm) {
        forRandomQueries(algorithm, (map, query) -> {
            Tracer tracer = Tracer.recording();
            Answer traced = solver.answer(map, query, tracer);
            Trace trace = tracer.finish();
            assertThat(traced.results())
                    .isEqualTo(new Solver().answer(map, query).results());
            assertThat(trace.resultsAt(trace.size())).isEqualTo(traced.results().size());
            assertThat(trace.countAt(trace.size(), EventKind.SETTLE)).isEqualTo(traced.settled());
            algorithm.rules().forEach(rule -> assertThat(trace.prunedAt(trace.size(), rule.number()))
                    .isEqualTo(traced.pruned(rule)));
            assertThat(IntStream.range(0, trace.size()).map(trace::line))
                    .allMatch(
                            line -> line >= 1 && line <= algorithm.pseudoCode().size());
            assertThat(IntStream.range(0, trace.size()).filter(step -> trace.rule(step) > 0))
                    .allMatch(step -> algorithm
                            .pseudoCode()
                            .get(trace.line(step) - 1)
                            .matches(".*rules? .*" + trace.rule(step) + ".*"));
        });
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void aCutTraceStillHasEveryResult(Algorithm algorithm) {
        RoadMap map = TestMaps.parse(2, "a-b 1 1", "b-c 1 2", "c-d 1 1", "p@c", "q@d");
        Tracer tracer = Tracer.recording(2);
        Answer answer = solver.answer(map, Query.of(algorithm, TestMaps.at(map, "a")), tracer);
        Trace trace = tracer.finish();
        assertThat(TestMaps.ids(answer)).containsExactly("p", "q");
        assertThat(trace.isTruncated()).isTrue();
        assertThat(trace.resultsAt(trace.size())).isEqualTo(2);
    }

    private Answer check(RoadMap map, Query query) {
        boolean bySafety = query.algorithm().question().usesSafety();
        Answer answer = solver.answer(map, query);
        BruteForce ways = new BruteForce(map, query.from(), bySafety ? query.amount(SafestNearby.DC) : 1e6);
        if (query.algorithm().question().usesTime()) {
            double depart = query.amount(Fastest.DEPART);
            ways.check(answer, path -> new double[] {ways.seconds(path, depart)}, 1e-3);
            assertThat(answer.results())
                    .allMatch(result -> Math.abs(result.seconds() - ways.seconds(result.path(), depart)) < 1e-3);
        } else {
            ways.check(
                    answer, path -> ways.cost(path, bySafety ? SafestNearby.measureOf(query) : Measure.DISTANCE), 1e-8);
        }
        return answer;
    }

    private static void forRandomQueries(Algorithm algorithm, BiConsumer<RoadMap, Query> test) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = SmallMaps.random(random, 3 + random.nextInt(2));
            Query query = Query.of(algorithm, SmallMaps.somewhere(random, map)).with("k", 1 + random.nextInt(6));
            if (algorithm.question().usesSafety()) {
                String measure = List.of("exposure", "exposure", "minimum", "product")
                        .get(random.nextInt(algorithm.id().equals("ct-tree") ? 3 : 4));
                query = query.with("dc", 1 + random.nextInt(32)).with("measure", measure);
            }
            if (algorithm.question().usesTime()) {
                query = query.with("depart", random.nextInt(TimeOfDay.DAY))
                        .with("storage", seed % 3 == 0 ? "disk" : "memory");
            }
            try {
                test.accept(map, query);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed, failure);
            }
        }
    }
}
