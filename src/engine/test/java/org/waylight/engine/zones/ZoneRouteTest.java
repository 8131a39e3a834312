package org.waylight.engine.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.TestMaps;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Polygons;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelTimes;
import org.waylight.engine.map.Zone;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.verify.SmallMaps;

class ZoneRouteTest {
    private final Solver solver = new Solver();

    @Test
    void theGraphsGiveDijkstrasCostOnLargerMapsWithTheRuleOnOrOff() {
        long pruned = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = SmallMaps.random(random, 14).withZones(RandomZones.over(random, 40, 9, seed % 2 == 0));
            for (int round = 0; round < 12; round++) {
                Query query = Query.between(
                                new RoadZoneSearch(true),
                                SmallMaps.somewhere(random, map),
                                SmallMaps.somewhere(random, map))
                        .with("alpha", round % 3 * 0.35);
                double expected = costOf(solver.answer(map, query.by(new RoadDijkstra())));
                for (Query other : List.of(query, query.withoutRule("rule1"), query.by(new RoadZoneSearch(false)))) {
                    Answer answer = solver.answer(map, other);
                    assertThat(costOf(answer)).as("seed %d", seed).isCloseTo(expected, within(1e-3));
                    pruned += answer.pruned(Zones.HYPERBOLA);
                }
            }
        }
        assertThat(pruned).isPositive();
    }

    @Test
    void theHyperbolasLeaveFewMoreEdgesThanSearchesOfTheWholeMap() {
        long[] edges = new long[2];
        for (int seed = 0; seed < 10; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap bare = SmallMaps.random(random, 30);
            RoadMap map = bare.withZones(IntStream.range(0, 40)
                    .<Zone>mapToObj(zone ->
                            new Zone.Circle("z" + zone, bare.network().pointAt(SmallMaps.somewhere(random, bare)), 4))
                    .toList());
            for (int method = 0; method < 2; method++) {
                Query query = Query.of(new RoadZoneSearch(method == 1), Location.atVertex(0));
                edges[method] += ZoneGraphView.countEdges(solver, map, query).get(0);
            }
        }
        assertThat((double) edges[1]).isPositive().isLessThan(1.5 * edges[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dijkstra", "naive", "hyperedges"})
    void aRoadThatIsDrawnAsAPointLiesInTheZoneOfThatPoint(String id) {
        RoadMap loop = TestMaps.parse(1, "a-a 10 1");
        RoadMap map = loop.withZones(
                List.of(new Zone.Circle("z", loop.network().junctions().point(0), 1)));
        Query query =
                Query.between(Catalog.algorithm("zone-route", id), TestMaps.at(map, "a"), TestMaps.at(map, "a-a:4"));
        assertThat(costOf(solver.answer(map, query.with("alpha", 0.25)))).isEqualTo(1);
    }

    @Test
    void theCurveMarksTheAlphaAtWhichTheDetourStopsPaying() {
        // a --(10 m, in the open)-- b, or 20 m by way of c, all inside one zone but for 2 m at each end.
        NetworkBuilder roads = new NetworkBuilder(Projection.PLANE);
        roads.addVertex("a", new Point(0, 0));
        roads.addVertex("b", new Point(10, 0));
        roads.addRoad(Road.between("direct", 0, 1));
        roads.addRoad(new Road(
                "round",
                0,
                1,
                Road.DRAWN_LENGTH,
                false,
                List.of(new Point(0, 5), new Point(10, 5)),
                RoadInfo.UNKNOWN,
                TravelTimes.NONE));
        RoadMap map = RoadMap.of(roads.build())
                .withZones(List.of(Polygons.valid(
                        "park",
                        List.of(List.of(new Point(-1, 2), new Point(11, 2), new Point(11, 6), new Point(-1, 6))),
                        OptionalDouble.empty())));
        Query query = Query.between(new RoadDijkstra(), Location.atVertex(0), Location.atVertex(1));

        assertThat(AlphaCurve.of(solver, map, query).changes()).singleElement().satisfies(alpha -> assertThat(alpha)
                .isCloseTo(6 / 16.0, within(0.004)));
        assertThat(solver.answer(map, query)
                        .finding(ZoneRoute.class)
                        .orElseThrow()
                        .stretches())
                .extracting(ZoneRoute.Stretch::inside)
                .containsExactly(false, true, false);
        assertThat(Zones.plainRoute(solver, map, query).orElseThrow().length()).isEqualTo(10);
    }

    private static double costOf(Answer answer) {
        return answer.finding(ZoneRoute.class).map(ZoneRoute::cost).orElse(-1.0);
    }
}
