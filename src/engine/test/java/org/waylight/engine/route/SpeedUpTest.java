package org.waylight.engine.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.RandomEdits;
import org.waylight.engine.TestMaps;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.engine.verify.SmallMaps;

/**
 * The exact algorithms on maps that are too large for brute force, where a hierarchy has depth and landmarks matter.
 */
class SpeedUpTest {
    private static Answer answer(Solver solver, RoadMap map, String algorithm, Location from, Location to) {
        return solver.answer(map, Query.between(Catalog.algorithm("route", algorithm), from, to));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bidirectional", "alt", "ch"})
    void agreesWithDijkstraThroughEditsAndSettlesLess(String algorithm) {
        long spared = 0;
        for (int seed = 0; seed < 12; seed++) {
            Random random = SmallMaps.seeded(seed);
            List<RoadMap> history = new ArrayList<>(List.of(SmallMaps.random(random, 25)));
            Solver solver = new Solver();
            for (int trip = 0; trip < 90; trip++) {
                RoadMap map = trip % 30 == 29 ? RandomEdits.next(random, history) : history.get(history.size() - 1);
                Location from = SmallMaps.somewhere(random, map);
                Location to = SmallMaps.somewhere(random, map);
                Answer quick = answer(solver, map, algorithm, from, to);
                Answer plain = answer(solver, map, "dijkstra", from, to);

                assertThat(Route.of(quick).map(Route::lengthMm))
                        .isEqualTo(Route.of(plain).map(Route::lengthMm));
                assertThat(new RouteKind().flawOf(quick)).isEmpty();
                spared += plain.settled() - quick.settled();
            }
        }
        assertThat(spared).isPositive();
    }

    /** The lengths of such a road's shortcuts overflow an int, and its landmarks' tables are capped. */
    @ParameterizedTest
    @ValueSource(strings = {"alt", "ch"})
    void aContinentIsMeasuredToTheMillimetre(String algorithm) {
        RoadMap map = TestMaps.parse(
                1,
                IntStream.range(0, 9)
                        .mapToObj(i -> "v" + i + "-v" + (i + 1) + " 900000.001 1")
                        .toArray(String[]::new));

        assertThat(Route.of(answer(new Solver(), map, algorithm, TestMaps.at(map, "v0"), TestMaps.at(map, "v9"))))
                .map(Route::lengthMm)
                .contains(8_100_000_009L);
    }

    /** In a star the hub goes last. Where every vertex is a hub, one must still go first. */
    @Test
    void hubsAreContractedToo() {
        RoadMap star = TestMaps.parse(
                1,
                IntStream.range(0, 5000)
                        .mapToObj(i -> "h-v" + i + " " + (i + 1) + " 1")
                        .toArray(String[]::new));
        RoadMap dense = TestMaps.parse(
                1,
                IntStream.range(0, 202 * 202)
                        .mapToObj(i -> "u" + i / 202 + "-v" + i % 202 + " " + (i % 202 == 0 ? 1 : 9) + " 1")
                        .toArray(String[]::new));

        assertThat(Route.of(answer(new Solver(), star, "ch", TestMaps.at(star, "v9"), TestMaps.at(star, "v99"))))
                .map(Route::metres)
                .contains(110.0);
        Answer across = answer(new Solver(), dense, "ch", TestMaps.at(dense, "u3"), TestMaps.at(dense, "u7"));
        assertThat(Route.of(across)).map(Route::metres).contains(2.0);
        assertThat(Catalog.byDefault(dense, across.query()).algorithm().id()).isEqualTo("astar");
    }

    @Test
    void everyLandmarksBoundIsALowerBoundAndTheBestIsTheEstimate() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = SmallMaps.random(random, 7);
            Location to = SmallMaps.somewhere(random, map);
            Solver solver = new Solver();

            for (int vertex = 0; vertex < map.network().junctions().count(); vertex++) {
                Answer answer = answer(solver, map, "alt", Location.atVertex(vertex), to);
                LandmarkBounds bounds = answer.finding(LandmarkBounds.class).orElseThrow();

                assertThat(bounds.trianglesAt(vertex).get(0).bound())
                        .isEqualTo(bounds.estimate(vertex))
                        .isLessThanOrEqualTo(
                                Route.of(answer).map(Route::lengthMm).orElse(Long.MAX_VALUE));
            }
        }
    }

    @Test
    void theShortcutsUnfoldIntoTheRoute() {
        RoadMap map = TestMaps.parse(
                1,
                IntStream.range(0, 20)
                        .mapToObj(i -> "v" + i + "-v" + (i + 1) + " 5 1")
                        .toArray(String[]::new));
        Tracer tracer = Tracer.recording();
        Answer answer = new Solver()
                .answer(
                        map,
                        Query.between(
                                new ContractionHierarchies(), TestMaps.at(map, "v0-v1:2"), TestMaps.at(map, "v20")),
                        tracer);
        Trace trace = tracer.finish();
        List<List<Figure>> stages = trace.milestones().stream()
                .map(position -> trace.noteAt(position).orElseThrow().figures())
                .filter(figures -> figures.get(0).kind() == Figure.Kind.PATH)
                .toList();

        assertThat(stages)
                .hasSizeGreaterThan(2)
                .map(figures -> figures.get(0).legs().size())
                .isSorted();
        assertThat(stages.get(0).get(1).points()).isNotEmpty();
        assertThat(stages.get(stages.size() - 1).get(1).points()).isEmpty();
        assertThat(stages.get(stages.size() - 1).get(0).legs())
                .isEqualTo(Route.of(answer).orElseThrow().path());
    }

    /** In a square of equal roads, the first corner to go has a witness round the other side. */
    @Test
    void aWitnessSparesAShortcutAndItsLackAddsOne() {
        assertThat(stepsOfContracting("a-b 5 1", "b-c 5 1", "c-d 5 1", "d-a 5 1"))
                .contains(ContractionReplay.Step.WITNESS)
                .doesNotContain(ContractionReplay.Step.SHORTCUT);
        assertThat(stepsOfContracting("a-b 5 1", "b-c 5 1", "c-d 5 1", "d-e 5 1", "e-a 5 1"))
                .startsWith(ContractionReplay.Step.TAKE_OUT, ContractionReplay.Step.SHORTCUT)
                .filteredOn(ContractionReplay.Step.TAKE_OUT::equals)
                .hasSize(5);
    }

    private static List<ContractionReplay.Step> stepsOfContracting(String... roads) {
        RoadMap map = TestMaps.parse(1, roads);
        Query query = Query.of(new Dijkstra(), TestMaps.at(map, "a"));
        Solver solver = new Solver();
        Tracer tracer = Tracer.recording();
        solver.answer(map, query.by(new ContractionReplay(District.around(solver, map, query, 10))), tracer);
        Trace trace = tracer.finish();
        return IntStream.range(0, trace.size())
                .boxed()
                .flatMap(step -> ContractionReplay.stepOf(trace, step).stream())
                .toList();
    }
}
