package org.waylight.engine.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.BruteForce;
import org.waylight.engine.Catalog;
import org.waylight.engine.RandomEdits;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Polygons;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelTimes;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.verify.SmallMaps;

class ZoneRouteTest {
    private final Solver solver = new Solver();

    @ParameterizedTest
    @ValueSource(strings = {"dijkstra", "naive", "hyperedges"})
    void agreesWithBruteForceThroughEdits(String id) {
        for (int seed = 0; seed < 120; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = SmallMaps.random(random, 3).withZones(RandomZones.over(random, 6, 8, true));
            for (int round = 0; round < 2; round++) {
                Location from = SmallMaps.somewhere(random, map);
                Location to = SmallMaps.somewhere(random, map);
                double alpha = List.of(0.0, 0.0, 0.3, 0.9).get(random.nextInt(4));
                Optional<ZoneRoute> route = route(map, id, from, to, alpha);
                RoadMap current = map;
                OptionalDouble best = new BruteForce(map.withPois(List.of(new Poi("end", "", "", to))), from, 1e6)
                        .pathsTo(0).stream()
                                .mapToDouble(path -> cost(current, path, alpha))
                                .min();

                assertThat(route.isPresent()).as("seed %d", seed).isEqualTo(best.isPresent());
                if (route.isPresent()) {
                    assertThat(new double[] {
                                route.get().cost(), cost(map, route.get().path(), alpha)
                            })
                            .as("seed %d", seed)
                            .containsOnly(new double[] {best.getAsDouble()}, within(0.15));
                }
                map = random.nextBoolean() ? MapEdits.removeZone(map, "z" + round) : RandomEdits.apply(random, map);
            }
        }
    }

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

    private Optional<ZoneRoute> route(RoadMap map, String id, Location from, Location to, double alpha) {
        return solver.answer(
                        map,
                        Query.between(Catalog.algorithm("zone-route", id), from, to)
                                .with("alpha", alpha))
                .finding(ZoneRoute.class);
    }

    private static double costOf(Answer answer) {
        return answer.finding(ZoneRoute.class).map(ZoneRoute::cost).orElse(-1.0);
    }

    private static double cost(RoadMap map, List<Leg> path, double alpha) {
        return path.stream()
                .mapToDouble(leg -> {
                    Point from = map.network().pointAt(Location.onRoad(leg.road(), leg.fromMm()));
                    Point to = map.network().pointAt(Location.onRoad(leg.road(), leg.toMm()));
                    // A loop is drawn as a point, and weighs what that point does.
                    Point end = from.equals(to) ? new Point(to.x() + 1e-7, to.y()) : to;
                    return Units.metres(leg.lengthMm())
                            * RandomZones.cost(map.zones(), from, end, alpha, 100)
                            / from.distanceTo(end);
                })
                .sum();
    }
}
