package org.waylight.engine.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.TestMaps;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.engine.verify.RandomProblems;
import org.waylight.engine.verify.SimplePaths;
import org.waylight.engine.verify.SmallMaps;

/** Worked cases. Every algorithm also faces brute force on random maps, in the suite over every algorithm. */
class ShortestRouteTest {
    /** A block that is one-way round, and a road that nothing joins to it. */
    private static final RoadMap BLOCK = TestMaps.parse(1, "a>b 10 1", "b>c 10 1", "c>a 10 1", "x-y 5 1");

    private static Answer route(String algorithm, RoadMap map, String from, String to) {
        return new Solver()
                .answer(
                        map,
                        Query.between(
                                Catalog.algorithm("route", algorithm), TestMaps.at(map, from), TestMaps.at(map, to)));
    }

    @ParameterizedTest
    @CsvSource({"a>b:2, a>b:7, 5, 1", "a>b:7, a>b:2, 25, 4", "a>b:7, a, 23, 3", "b, a>b:10, 0, 0", "x-y:4, x-y:1, 3, 1"
    })
    void endsInsideRoadsObeyOneWayRules(String from, String to, double metres, int legs) {
        for (String algorithm : List.of("dijkstra", "astar", "bidirectional", "alt", "ch", "bfs", "greedy")) {
            Route route = Route.of(route(algorithm, BLOCK, from, to)).orElseThrow();

            assertThat(route.metres()).isEqualTo(metres);
            assertThat(route.path()).hasSize(legs);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dijkstra", "astar", "bidirectional", "alt", "ch", "bfs", "greedy"})
    void anIslandHasNoRouteAndTheAnswerSaysWhy(String algorithm) {
        Answer answer = route(algorithm, BLOCK, "a", "x");

        assertThat(Route.of(answer)).isEmpty();
        assertThat(answer.remark()).get().asString().contains("The destination is on an island", "move it");
        assertThat(route(algorithm, BLOCK, "x", "a").remark()).get().asString().contains("The start is on an island");
        assertThat(route(algorithm, BLOCK, "b", "a>b:10").remark())
                .get()
                .asString()
                .contains("on one spot", "Move either");
    }

    /** The way round through w is drawn far longer than it is, so an unscaled straight line would rule it out. */
    @Test
    void aStarFindsARoadThatIsShorterThanItIsDrawn() {
        NetworkBuilder builder = new NetworkBuilder(Projection.PLANE);
        builder.addVertex("a", new Point(0, 0));
        builder.addVertex("b", new Point(100, 0));
        builder.addVertex("w", new Point(-500, 0));
        builder.addRoad(Road.between("direct", 0, 1));
        builder.addRoad(Road.between("out", 0, 2).withLength(10));
        builder.addRoad(Road.between("back", 2, 1).withLength(10));

        assertThat(Route.of(route("astar", RoadMap.of(builder.build()), "a", "b")))
                .map(Route::metres)
                .contains(20.0);
    }

    @Test
    void aStarSettlesInOrderOfFAndSparesWork() {
        long spared = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = SmallMaps.seeded(seed);
            Problem problem = RandomProblems.on(SmallMaps.random(random, 8), new AStar(), random);
            Tracer tracer = Tracer.recording();
            Answer guided = new Solver().answer(problem.map(), problem.query().with("weight", 1), tracer);
            Answer plain = new Solver().answer(problem.map(), problem.query().by(new Dijkstra()));
            Trace trace = tracer.finish();

            assertThat(IntStream.range(0, trace.size())
                            .filter(step -> trace.kind(step) == EventKind.SETTLE)
                            .mapToObj(step -> Units.millimetres(trace.amount(step) + trace.estimate(step)))
                            .toList())
                    .isSorted();
            assertThat(Route.of(guided).map(Route::lengthMm))
                    .isEqualTo(Route.of(plain).map(Route::lengthMm));
            spared += plain.settled() - guided.settled();
        }
        assertThat(spared).isPositive();
    }

    /** Both searches reach m first, but the way through it is longer than the road that neither has settled. */
    @Test
    void theFirstMeetingOfABidirectionalSearchIsNotItsAnswer() {
        RoadMap map = TestMaps.parse(1, "s-m 6 1", "m-t 6 1", "s-u 3 1", "u-v 5 1", "v-t 3 1");

        assertThat(Route.of(route("bidirectional", map, "s", "t")))
                .map(Route::metres)
                .contains(11.0);
    }

    @Test
    void breadthFirstTakesTheFewestRoadsAndSaysWhatThatCosts() {
        Answer answer = route("bfs", TestMaps.parse(1, "a-b 50 1", "a-c 10 1", "c-d 10 1", "d-b 20 1"), "a", "b");

        assertThat(Route.of(answer)).map(Route::metres).contains(50.0);
        assertThat(answer.remark())
                .contains("This search is not exact: its route is 10 m (25%) longer than the shortest.");
        assertThat(RouteAlgorithm.isExact(answer.query())).isFalse();
    }

    @Test
    void breadthFirstHasAsFewLegsAsAnyPath() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = SmallMaps.seeded(seed);
            Problem problem = RandomProblems.on(SmallMaps.random(random, 4), new BreadthFirst(), random);
            Query query = problem.query();

            assertThat(Route.of(new Solver().answer(problem.map(), query))
                            .map(route -> route.path().size()))
                    .isEqualTo(SimplePaths.between(problem.map().network(), query.from(), query.to()).stream()
                            .map(List::size)
                            .min(Integer::compare));
        }
    }

    @Test
    void aWeightBoundsTheMissAndIsNeverTheDefault() {
        int misses = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = SmallMaps.seeded(seed);
            Problem problem = RandomProblems.on(SmallMaps.random(random, 8), new AStar(), random);
            double weight = 1.5 + seed % 4;
            Answer answer = new Solver().answer(problem.map(), problem.query().with("weight", weight));
            long foundMm = Route.of(answer).map(Route::lengthMm).orElse(0L);
            long bestMm =
                    Shortest.of(answer).map(best -> best.route().lengthMm()).orElse(0L);

            assertThat(foundMm).isBetween(bestMm, (long) (weight * bestMm));
            assertThat(RouteAlgorithm.isExact(Catalog.byDefault(problem.map(), answer.query())))
                    .isTrue();
            misses += foundMm > bestMm ? 1 : 0;
        }
        assertThat(misses).isPositive();
    }

    @Test
    void greedySettlesTheLeastEstimateInItsQueue() {
        for (int seed = 0; seed < 50; seed++) {
            Random random = SmallMaps.seeded(seed);
            Problem problem = RandomProblems.on(SmallMaps.random(random, 8), new Greedy(), random);
            Tracer tracer = Tracer.recording();
            new Solver().answer(problem.map(), problem.query(), tracer);
            Trace trace = tracer.finish();

            assertThat(IntStream.range(0, trace.size()).filter(step -> trace.kind(step) == EventKind.SETTLE))
                    .isNotEmpty()
                    .allMatch(step -> IntStream.of(trace.queueAt(step))
                            .allMatch(other -> trace.estimate(step) <= trace.estimate(other)));
        }
    }

    /** A route is what the question "nearest" would find if the destination were the only place. */
    @Test
    void aRouteIsAsLongAsTheWayToAPlaceAtItsEnd() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = SmallMaps.seeded(seed);
            Problem problem = RandomProblems.on(SmallMaps.random(random, 8), new Dijkstra(), random);
            RoadMap map = problem.map()
                    .withPois(List.of(new Poi("end", "", "", problem.query().to())));

            Answer nearest = new Solver()
                    .answer(
                            map,
                            Query.of(
                                    Catalog.algorithm("nearest", "knn-index"),
                                    problem.query().from()));

            assertThat(Route.of(new Solver().answer(map, problem.query())).map(Route::lengthMm))
                    .isEqualTo(nearest.results().stream().map(Result::lengthMm).findFirst());
        }
    }
}
