package org.waylight.engine.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Polygons;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Zone;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.Solver;
import org.waylight.engine.verify.SmallMaps;

class ZoneCrossingTest {
    private static final double SIDE = 1000;
    private static final RoadMap GROUND = new SyntheticZones(0, 1, SyntheticZones.Spread.UNIFORM, 0, 1).map();
    private final Solver solver = new Solver();

    @ParameterizedTest
    @EnumSource(SyntheticZones.Spread.class)
    void hyperEdgesAndNaiveGiveTheSameDistancesBetweenAllZones(SyntheticZones.Spread spread) {
        for (int seed = 0; seed < 6; seed++) {
            RoadMap map = new SyntheticZones(90, seed % 2 == 0 ? 0.01 : 0.3, spread, seed % 3 / 2.0, seed).map();
            ZoneIndex zones = ZoneIndex.of(solver, map);
            double[][] expected =
                    allDistances(zones.size(), (from, to) -> zones.shape(from).gap(zones.shape(to)));
            for (ZoneGraph.Method method : ZoneGraph.Method.values()) {
                ZoneGraph.EdgeList[] edges = ZoneGraph.of(solver, map, method, 0).edges;
                double[][] found = allDistances(edges.length, (from, to) -> IntStream.range(0, edges[from].kept)
                        .filter(i -> edges[from].heads[i] == to)
                        .mapToDouble(i -> edges[from].gaps[i])
                        .min()
                        .orElse(1e12));
                for (int zone = 0; zone < edges.length; zone++) {
                    assertThat(found[zone])
                            .as("%s, seed %d", method, seed)
                            .containsExactly(expected[zone], within(1e-5));
                }
            }
        }
    }

    @Test
    void everyCostIsThatOfItsLineAndBoundaryIsNeverBeaten() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = GROUND.withZones(RandomZones.over(random, SIDE, 9, seed % 4 == 3));
            Point from = RandomZones.point(random, SIDE);
            Point to = RandomZones.point(random, SIDE);
            double alpha = seed % 5 * 0.2;
            ZoneRoute ours =
                    route(map, Query.between(new BoundarySearch(), from, to).with("alpha", alpha));
            List<ZoneRoute> all = new ArrayList<>(List.of(ours));
            for (ZoneGraph.Method method : ZoneGraph.Method.values()) {
                Zones.REFINE
                        .options()
                        .forEach(refine -> all.add(route(
                                map,
                                Query.between(new PlaneZoneSearch(method), from, to)
                                        .with("alpha", alpha)
                                        .with("refine", refine.id()))));
            }
            PlainZoneCost prices = new PlainZoneCost(map.zones(), alpha);
            for (ZoneRoute route : all) {
                List<Point> line = route.line();
                assertThat(line).startsWith(from).endsWith(to);
                assertThat(route.cost())
                        .as("seed %d", seed)
                        .isCloseTo(prices.ofLine(line), within(1e-3))
                        .isLessThan(prices.ofSegment(from, to) + 1e-3)
                        .isGreaterThanOrEqualTo(ours.cost() / 1.002 - 1e-6);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"boundary, false-position, 0.001", "hyperedges, false-position, 0.001", "hyperedges, cubic, 0.5"})
    void oneCircleIsCrossedAsSnellsLawSays(String id, String refine, double tolerance) {
        Point from = new Point(-300, 130);
        Point to = new Point(420, 110);
        IntFunction<Point> rim =
                step -> new Point(100 * Math.cos(step * Math.PI / 1500), 100 * Math.sin(step * Math.PI / 1500));
        double best = IntStream.range(750, 1500)
                .mapToObj(rim)
                .flatMapToDouble(entry -> IntStream.range(0, 750)
                        .mapToObj(rim)
                        .mapToDouble(
                                exit -> from.distanceTo(entry) + 0.5 * entry.distanceTo(exit) + exit.distanceTo(to)))
                .min()
                .orElseThrow();
        Query query =
                Query.between(Catalog.algorithm("zone-crossing", id), from, to).with("alpha", 0.5);

        assertThat(route(
                                GROUND.withZones(List.of(new Zone.Circle("z", new Point(0, 0), 100))),
                                id.equals("boundary") ? query : query.with("refine", refine))
                        .cost())
                .isCloseTo(best, within(tolerance));
    }

    @Test
    void theAlphaCurveCostsWhatASearchAtEachAlphaDoes() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = GROUND.withZones(RandomZones.over(random, SIDE, 12, seed % 3 == 2));
            Query query = anyTrip(random);

            AlphaCurve curve = AlphaCurve.of(solver, map, query);

            assertThat(curve.costs()).hasSizeGreaterThanOrEqualTo(20).containsKeys(0.0, 0.5, 0.95);
            assertThat(curve.changes()).isSorted();
            curve.costs().forEach((alpha, cost) -> assertThat(cost)
                    .isCloseTo(route(map, query.with("alpha", alpha)).cost(), within(1e-6 + 0.0003 * cost))
                    .isLessThan(curve.ceiling() + 1e-6));
        }
    }

    @Test
    void theSampleSearchFindsTheCostsOfTheCompleteGraph() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = GROUND.withZones(RandomZones.over(random, SIDE, 5, seed % 3 == 2));
            Query query = anyTrip(random);
            double alpha = 0.1 + 0.2 * (seed % 4);
            CandidateZones candidates = new CandidateZones(
                    solver.aside(map, query), ZoneGraph.of(solver, map, ZoneGraph.Method.HYPEREDGES, 0), alpha, 1e6);
            BoundaryGraph graph = new BoundaryGraph(candidates, candidates.firstSamples());
            double[] expected = allDistances(graph.samples.size(), (from, to) -> edgeCost(graph, from, to))[0];

            SampleSearch search = new SampleSearch(graph, 0, graph.boundsToEnd(), 1e6, SearchEvents.NONE);
            search.settleUpTo(1e6, Integer.MAX_VALUE);

            assertThat(search.costs()).as("seed %d", seed).containsExactly(expected, within(1e-3));
        }
    }

    /** Its length, at the least alpha of the zones that it keeps inside. */
    private static double edgeCost(BoundaryGraph graph, int from, int to) {
        Point one = graph.samples.get(from).point();
        Point other = graph.samples.get(to).point();
        double least = 1;
        for (ZoneShape shape : graph.candidates.shapes) {
            double[] outside = {one.distanceTo(other)};
            shape.clip(one, other, (begin, end) -> outside[0] -= (end - begin) * one.distanceTo(other));
            least = outside[0] < 1e-4 ? Math.min(least, shape.alpha(graph.candidates.alpha)) : least;
        }
        return least * one.distanceTo(other);
    }

    @Test
    void aLineKeepsInsideAConcaveZone() {
        List<Point> horseshoe = List.of(
                new Point(0, 0),
                new Point(90, 0),
                new Point(90, 90),
                new Point(60, 90),
                new Point(60, 30),
                new Point(30, 30),
                new Point(30, 90),
                new Point(0, 90));
        RoadMap map = GROUND.withZones(List.of(Polygons.valid("u", List.of(horseshoe), OptionalDouble.empty())));

        ZoneRoute route = route(
                map,
                Query.between(new PlaneZoneSearch(ZoneGraph.Method.HYPEREDGES), new Point(10, 80), new Point(80, 80)));

        assertThat(route.cost()).isCloseTo(0, within(1e-4));
        assertThat(route.line()).contains(new Point(30, 30), new Point(60, 30));
    }

    @Test
    void aSlowBaselineWarnsReportsProgressAndCanBeStopped() {
        RoadMap map = new SyntheticZones(9000, 0.008, SyntheticZones.Spread.UNIFORM, 0, 1).map();
        Query query =
                Query.between(new PlaneZoneSearch(ZoneGraph.Method.IMPROVED_NAIVE), new Point(0, 0), new Point(9, 9));
        solver.onProgress(share -> Thread.currentThread().interrupt());

        assertThat(query.algorithm().warning(solver, map, query))
                .get()
                .asString()
                .contains("9,000 zones", "minutes");
        assertThatThrownBy(() -> solver.answer(map, query)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static Query anyTrip(Random random) {
        return Query.between(new BoundarySearch(), RandomZones.point(random, SIDE), RandomZones.point(random, SIDE));
    }

    private ZoneRoute route(RoadMap map, Query query) {
        return solver.answer(map, query).finding(ZoneRoute.class).orElseThrow();
    }

    private static double[][] allDistances(int count, ToDoubleBiFunction<Integer, Integer> edge) {
        double[][] table = IntStream.range(0, count)
                .mapToObj(from -> IntStream.range(0, count)
                        .mapToDouble(to -> from == to ? 0 : edge.applyAsDouble(from, to))
                        .toArray())
                .toArray(double[][]::new);
        for (int via = 0; via < count; via++) {
            for (double[] row : table) {
                for (int to = 0; to < count; to++) {
                    row[to] = Math.min(row[to], row[via] + table[via][to]);
                }
            }
        }
        return table;
    }
}
