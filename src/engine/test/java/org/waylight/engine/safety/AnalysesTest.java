package org.waylight.engine.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.waylight.engine.TestMaps;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.engine.verify.SimplePaths;
import org.waylight.engine.verify.SmallMaps;

/** Cells, components, trade-offs and the comparison with the nearest. */
class AnalysesTest {
    private final Solver solver = new Solver();

    /** The three cases of the paper's figure 8: the border evens out the lowest level on which the two ways differ. */
    @Test
    void aBorderLiesWhereBothWaysAreEquallySafe() {
        assertThat(border("p-u 5 3", "u-v 4 1", "v-q 1 2")).isEqualTo("u-v 2.0");
        assertThat(border("p-u 2 1", "u-v 4 1", "v-q 9 2")).startsWith("u-v 1.0");
        assertThat(border("p-u 3 1", "u-v 6 2", "v-q 3 1")).isEqualTo("u-v 3.0");
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPOSURE", "PRODUCT", "DISTANCE"})
    void everyPieceOfRoadBelongsToItsBestPoi(Measure measure) {
        for (int seed = 0; seed < 60; seed++) {
            RoadMap map = SmallMaps.random(SmallMaps.seeded(seed), 3);
            VoronoiDiagram cells = VoronoiDiagram.of(solver, map, measure);
            for (VoronoiDiagram.Piece piece : cells.piecesIn(poi -> true).stream()
                    .filter(piece -> piece.leg().lengthMm() > 9)
                    .toList()) {
                for (int offsetMm :
                        new int[] {piece.leg().fromMm() + 3, piece.leg().toMm() - 3}) {
                    Location start = Location.onRoad(piece.leg().road(), offsetMm);
                    Function<IntStream, double[]> best = pois -> pois.boxed()
                            .flatMap(poi -> pathsTo(map, start, poi))
                            .map(path -> SafestNearbyReference.risk(map, measure, path))
                            .min(Arrays::compare)
                            .orElseThrow();
                    assertThat(best.apply(IntStream.of(piece.poi())))
                            .as("seed %d", seed)
                            .containsExactly(best.apply(map.pois().indices()), within(AnswerKind.TOLERANCE));
                }
            }
        }
    }

    @Test
    void cellsKnowTheirNeighboursAndWhichOfThemAnEditChanged() {
        RoadMap map = TestMaps.parse(1, "a-b 10 1", "b-c 10 1", "c-d 10 1", "p@a", "q@b", "r@c", "s@d");
        VoronoiDiagram before = VoronoiDiagram.of(solver, map, Measure.DISTANCE);
        assertThat(before.neighboursOf(1)).containsExactly(0, 2);
        assertThat(before.lengthMm(1)).isEqualTo(10_000);
        assertThat(
                        VoronoiDiagram.of(solver, MapEdits.removePoi(map, 0), Measure.DISTANCE)
                                .changedSince(before)
                                .stream())
                .containsExactly(0, 1);
    }

    @Test
    void theGrowthOfCellsIsTracedInTheirColours() {
        RoadMap map = TestMaps.parse(1, "a-b 1 1", "b-c 9 1", "c-d 2 1", "p@a", "q@d");
        VoronoiDiagram cells = VoronoiDiagram.of(solver, map, Measure.EXPOSURE);
        Tracer tracer = Tracer.recording();
        solver.answer(map, Query.of(cells.construction(), Location.atVertex(0)), tracer);
        Trace trace = tracer.finish();
        assertThat(IntStream.range(0, trace.size())
                        .filter(step -> trace.kind(step) == EventKind.SETTLE)
                        .skip(2)
                        .map(trace::group))
                .containsExactly(cells.colourOf(0), cells.colourOf(1));
    }

    @Test
    void theCityFallsApartIntoSaferComponents() {
        CtTreeComponents components = new CtTreeComponents(
                TestMaps.parse(3, "a-b 9 3", "b-c 1 2", "c-d 1 3", "d-e 1 1", "e-f 4 2", "p@a", "q@d-e:0.5"), 14);
        assertThat(components.tier(0))
                .extracting(CtTreeComponents.Component::pois)
                .containsExactly(2);
        assertThat(components.tier(1))
                .extracting(CtTreeComponents.Component::lengthMm, CtTreeComponents.Component::pois)
                .containsExactly(tuple(11_000L, 1), tuple(4000L, 0));
        assertThat(components.childrenOf(components.tier(1).get(0)))
                .extracting(CtTreeComponents.Component::lengthMm)
                .containsExactly(9000L, 1000L);
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPOSURE", "MINIMUM"})
    void tradeOffsAreThePathsThatNoneBeats(Measure measure) {
        for (int seed = 0; seed < 80; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = SmallMaps.random(random, 4);
            Query query = Query.of(SafestNearby.QUESTION.algorithms().get(0), SmallMaps.somewhere(random, map))
                    .with("measure", measure.name().toLowerCase(Locale.ROOT));

            Function<List<Leg>, double[]> length = path -> SafestNearbyReference.risk(map, Measure.DISTANCE, path);
            Function<List<Leg>, double[]> cost = path -> SafestNearbyReference.risk(map, measure, path);
            for (int poi : map.pois().indices().toArray()) {
                List<List<Leg>> front = new ArrayList<>();
                pathsTo(map, query.from(), poi)
                        .sorted(Comparator.comparing(length, Arrays::compare).thenComparing(cost, Arrays::compare))
                        .filter(path -> front.isEmpty()
                                || Arrays.compare(cost.apply(path), cost.apply(front.get(front.size() - 1))) < 0)
                        .forEachOrdered(front::add);
                List<List<Leg>> found = ParetoFront.of(solver, map, query, poi).paths().stream()
                        .map(Result::path)
                        .toList();
                assertThat(found.stream().map(length).toArray())
                        .as("seed %d", seed)
                        .isEqualTo(front.stream().map(length).toArray());
                assertThat(found.stream().map(cost).toArray())
                        .as("seed %d", seed)
                        .isEqualTo(front.stream().map(cost).toArray());
            }
        }
    }

    @Test
    void theComparisonCountsSharedPlacesExtraLengthAndExposure() {
        RoadMap map = TestMaps.parse(2, "s-a 1 1", "s-b 2 2", "s-c 7 2", "p@a", "q@b", "r@c");
        SafestVersusNearest both = SafestVersusNearest.of(
                solver,
                solver.answer(
                        map,
                        Query.of(SafestNearby.QUESTION.algorithms().get(0), TestMaps.at(map, "s"))
                                .with("k", 2)));
        assertThat(both.shared()).containsExactly(1);
        assertThat(both.extraLengthMm()).isEqualTo(6000);
        assertThat(both.avoidedMm()).containsExactly(1000, -7000);
    }

    @Test
    void theWayBesideEachSafestOneIsTheShortestToTheSamePlace() {
        int detours = 0;
        for (int seed = 0; seed < 100; seed++) {
            RoadMap map = SmallMaps.random(SmallMaps.seeded(seed), 3);
            Location start = Location.atVertex(0);
            Answer safest = solver.answer(
                    map,
                    Query.of(SafestNearby.QUESTION.algorithms().get(0), start).with("dc", 100_000));
            Map<Result, RouteOptions> ways = ShortestWays.of(solver, safest, 50);
            assertThat(ways.keySet()).containsExactlyElementsOf(safest.results());
            for (Result result : safest.results()) {
                RouteOptions both = ways.get(result);
                assertThat(both.safest().path()).isEqualTo(result.path());
                assertThat(both.shortest().lengthMm())
                        .as("seed %d", seed)
                        .isEqualTo(pathsTo(map, start, result.poi())
                                .mapToLong(Paths::lengthMm)
                                .min()
                                .orElseThrow());
                detours += both.routes().size() - 1;
            }
        }
        assertThat(detours).isPositive();
    }

    @Test
    void aLimitIsOfferedExactlyWhenAGreaterOneFindsMorePlaces() {
        int offers = 0;
        for (int seed = 0; seed < 100; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = SmallMaps.random(random, 3);
            Query query = Query.of(SafestNearby.QUESTION.algorithms().get(0), Location.atVertex(0))
                    .with("k", 1 + random.nextInt(4));
            int most = solver.answer(map, query.with("dc", 1e9)).results().size();
            Answer answer = solver.answer(map, query.with("dc", Math.pow(10, 3 * random.nextDouble())));
            Optional<Double> limit = ShortestWays.limitForMore(solver, answer);
            assertThat(limit.isPresent())
                    .as("seed %d", seed)
                    .isEqualTo(answer.results().size() < most);
            if (limit.isPresent()) {
                assertThat(solver.answer(map, query.with("dc", limit.get())).results())
                        .as("seed %d", seed)
                        .hasSize(most);
                offers++;
            }
        }
        assertThat(offers).isBetween(10, 90);
    }

    private String border(String... roads) {
        RoadMap map = TestMaps.parse(3, roads[0], roads[1], roads[2], "p1@p", "p2@q");
        Location place = VoronoiDiagram.of(solver, map, Measure.EXPOSURE)
                .borders()
                .get(0)
                .place();
        return map.network().id(place.road()) + " " + Math.round(place.offsetMm() / 100.0) / 10.0;
    }

    private static Stream<List<Leg>> pathsTo(RoadMap map, Location start, int poi) {
        return SimplePaths.between(map.network(), start, map.pois().get(poi).location()).stream();
    }
}
