package org.waylight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.cli.batch.Session;
import org.waylight.engine.Catalog;
import org.waylight.engine.example.Example;
import org.waylight.engine.example.Examples;
import org.waylight.engine.example.Given;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Pois;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.safety.CtTreeComponents;
import org.waylight.engine.safety.Measure;
import org.waylight.engine.safety.ParetoFront;
import org.waylight.engine.safety.RiskScale;
import org.waylight.engine.safety.RouteOptions;
import org.waylight.engine.safety.RouteTradeOffs;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.safety.ShortestWays;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.engine.traffic.RouteDay;
import org.waylight.engine.traffic.TravelTimeCurves;
import org.waylight.engine.zones.ZoneRoute;
import org.waylight.engine.zones.Zones;
import org.waylight.formats.io.Json;

/** Each question's example makes its point on the bundled maps. */
class BundledExamplesTest {
    private static final Map<String, RoadMap> MAPS = new HashMap<>();

    private final Solver solver = new Solver();

    private record Shown(RoadMap map, Example example, Answer answer) {
        void assertInView(List<Leg> path) {
            assertThat(example.area().contains(boundsOf(path))).isTrue();
        }

        Bounds boundsOf(List<Leg> path) {
            return Bounds.of(map.network().pointsAlong(path.stream()).toList());
        }
    }

    @ParameterizedTest
    @CsvSource({"helsinki, 700", "gothenburg, 700", "mesa, 50", "soho, 80"})
    void safestNearbyFloodsTheStreetsAndBendsRoundRisk(String name, int leastSettled) {
        Shown shown = show(name, "safest-nearby");
        Answer answer = shown.answer;
        assertThat(answer.settled()).isBetween((long) leastSettled, 6000L);
        assertThat(answer.query().algorithm().rules()).isNotEmpty().allMatch(rule -> answer.pruned(rule) > 0);
        assertApart(shown);
        List<Leg> safest = new ArrayList<>();
        List<Leg> shortest = new ArrayList<>();
        for (Result result : answer.results()) {
            safest.addAll(result.path());
            shortest.addAll(ParetoFront.of(solver, shown.map, answer.query(), result.poi())
                    .paths()
                    .get(0)
                    .path());
        }
        shown.assertInView(safest);
        shown.assertInView(shortest);
        int levels = shown.map.safety().levels();
        RiskScale risk = new RiskScale(shown.map, Measure.EXPOSURE, (levels + 1) / 2);
        assertThat(risk.of(new Route(safest))).isLessThan(0.75 * risk.of(new Route(shortest)));
        assertThat(ParetoFront.worstLevel(shown.map, safest)).isLessThan(levels);
        assertThat(ParetoFront.mostTelling(solver, answer).paths()).hasSizeGreaterThanOrEqualTo(4);
    }

    @Test
    void everyPathOfTheFirstSceneIsAVisibleDetour() {
        Shown shown = show("helsinki", "safest-nearby");
        assertThat(ShortestWays.of(solver, shown.answer, 3).values()).hasSize(3).allSatisfy(ways -> assertThat(
                        Units.metres(ways.extraMm(ways.safest())))
                .isGreaterThan(shown.example.area().width() / 20));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pharmacy", "cafe", "library", "theatre"})
    void theLimitAndTheRangeAreFittedToAGivenStartAndANewKind(String kind) {
        Point start = show("helsinki", "safest-nearby").example.start();
        Given given = new Given(Optional.of(start), Optional.empty(), Map.of());
        RoadMap map = opened("helsinki").withOnlyPois(poi -> poi.kind().equals(kind));
        Answer safest = ask(map, "safest-nearby", given).answer;
        long thirdNearestMm = ask(map, "nearest", given).answer.results().get(2).lengthMm();
        assertThat(safest.results()).hasSize(3);
        assertThat(safest.query().amount(SafestNearby.DC) / Units.metres(thirdNearestMm))
                .isBetween(1.3, 2.7);
        assertThat(ask(map, "safe-exits", given).answer.results()).hasSizeBetween(3, 4);
    }

    @ParameterizedTest
    @CsvSource({"helsinki, 10", "gothenburg, 10", "helsinki car, 3", "mesa, 4", "soho, 4"})
    void theSafestRouteHasThreeOptionsAndALargeGain(String name, int leastTradeOffs) {
        Shown shown = show(name, "safest-route");
        RouteOptions options = RouteOptions.of(shown.answer).orElseThrow();
        assertThat(options.routes()).hasSize(3).allSatisfy(route -> shown.assertInView(route.path()));
        assertThat(options.risk().of(options.shortest())).isGreaterThan(100);
        assertThat(options.avoidedShare(options.safest())).isGreaterThan(0.6);
        assertThat(RouteTradeOffs.of(solver, shown.answer).routes()).hasSizeGreaterThanOrEqualTo(leastTradeOffs);
    }

    @ParameterizedTest
    @ValueSource(strings = {"helsinki", "gothenburg"})
    void theNearestByRoadAreNotTheNearestAsTheCrowFlies(String name) {
        Shown shown = show(name, "nearest");
        Pois pois = shown.map.pois();
        List<Integer> byAir = pois.indices()
                .boxed()
                .sorted(Comparator.comparingDouble(poi -> pois.point(poi).distanceTo(shown.example.start())))
                .limit(3)
                .toList();
        assertThat(shown.answer.settled()).isGreaterThan(500);
        assertThat(shown.answer.results()).map(Result::poi).isNotEqualTo(byAir);
        assertThat(shown.example
                        .area()
                        .contains(Bounds.of(byAir.stream().map(pois::point).toList())))
                .isTrue();
        assertApart(shown);
    }

    @ParameterizedTest
    @ValueSource(strings = {"helsinki car", "gothenburg car"})
    void byCarTheRushHourHasAnotherWinnerAndAnotherRoute(String name) {
        Shown nearby = show(name, "fastest-nearby");
        assertThat(nearby.example.values().get("depart")).isIn(8.0 * TimeOfDay.HOUR, 17.0 * TimeOfDay.HOUR);
        assertThat(TravelTimeCurves.of(solver, nearby.answer, 3).winners().get(0))
                .isNotEqualTo(nearby.answer.results().get(0).poi());
        assertApart(nearby);

        Shown trip = show(name, "fastest-route");
        Route atNight = RouteDay.of(solver, trip.answer).orElseThrow().routes().get(0);
        assertThat(trip.example.values().get("depart")).isIn(8.0 * TimeOfDay.HOUR, 17.0 * TimeOfDay.HOUR);
        assertThat(Route.of(trip.answer).orElseThrow().differsFrom(atNight)).isTrue();
        trip.assertInView(atNight.path());
    }

    @ParameterizedTest
    @CsvSource({
        "helsinki, zone-route",
        "gothenburg, zone-route",
        "helsinki, zone-crossing",
        "gothenburg, zone-crossing",
        "open-ground, zone-crossing"
    })
    void aRouteViaZonesIsAClearDetourThatAvoidsMuchExposure(String name, String question) {
        Shown shown = show(name, question);
        ZoneRoute route = shown.answer.finding(ZoneRoute.class).orElseThrow();
        ZoneRoute plain =
                Zones.plainRoute(solver, shown.map, shown.answer.query()).orElseThrow();
        assertThat(route.length() / plain.length()).isBetween(1.12, 2.0);
        assertThat(route.exposed()).isLessThan(0.7 * plain.exposed());
        shown.assertInView(route.path());
        shown.assertInView(plain.path());
        assertThat(shown.example.area().contains(Bounds.of(route.line()))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"helsinki", "helsinki car", "gothenburg", "mesa", "soho"})
    void theSafeRegionIsLargeInItsView(String name) {
        Shown shown = show(name, "safe-exits");
        SafeRegion region = shown.answer.finding(SafeRegion.class).orElseThrow();
        Bounds box = shown.boundsOf(region.legs());
        Bounds area = shown.example.area();
        assertThat(Math.sqrt(box.width() * box.height() / area.width() / area.height()))
                .isGreaterThan(1.0 / 3);
        assertThat(region.exits()).hasSizeGreaterThanOrEqualTo(4);
        assertThat(region.holds(shown.map.network(), shown.answer.query().from()))
                .isTrue();
        shown.assertInView(region.legs());
    }

    @ParameterizedTest
    @CsvSource({
        "helsinki, route, 500",
        "gothenburg, route, 500",
        "soho, route, 50",
        "soho, zone-route, 50",
        "helsinki, fastest-route, 50"
    })
    void aPlainTripIsLongAndItsSearchSpreads(String name, String question, int leastSettled) {
        Shown shown = show(name, question);
        assertThat(shown.example.start().distanceTo(shown.example.end())).isGreaterThan(350);
        assertThat(shown.answer.settled()).isGreaterThan(leastSettled);
    }

    @ParameterizedTest
    @ValueSource(strings = {"helsinki", "gothenburg", "mesa"})
    void theMostDividedTierOfTheCtTreeHasSeveralSizeableComponents(String name) {
        CtTreeComponents tree = new CtTreeComponents(opened(name), Safety.MAX_LEVELS);
        List<CtTreeComponents.Component> tier = tree.tier(tree.mostDividedTier());
        assertThat(tier.get(2).lengthMm()).isGreaterThan(opened(name).network().totalLengthMm() / 100);
    }

    @Test
    void onlyAMapWithManyKindsBeginsWithOne() {
        assertThat(Examples.kindToFind(opened("helsinki"))).contains("hotel");
        assertThat(Examples.kindToFind(opened("helsinki car"))).contains("hotel");
        assertThat(List.of("gothenburg", "mesa", "soho", "open-ground"))
                .allMatch(name -> Examples.kindToFind(opened(name)).isEmpty());
    }

    /** The example as a window would open it. Its view is always a landscape inside the map. */
    private Shown show(String name, String question) {
        RoadMap all = opened(name);
        RoadMap map = Examples.kindToFind(all)
                .map(kind -> all.withOnlyPois(poi -> poi.kind().equals(kind)))
                .orElse(all);
        Shown shown = ask(map, question, Given.NOTHING);
        Bounds area = shown.example.area();
        assertThat(area.width() / area.height()).isBetween(1.4, 1.6);
        assertThat(map.extent().grownBy(1e-6).contains(area)).isTrue();
        return shown;
    }

    private Shown ask(RoadMap map, String id, Given given) {
        Question question = Catalog.question(id);
        Example example = Examples.pick(solver, map, question, given);
        Algorithm algorithm = example.algorithm().orElse(question.algorithms().get(0));
        Query query = Query.placed(algorithm, question.ends(), map.network(), example.start(), example.end());
        return new Shown(map, example, solver.answer(map, query.withAll(example.values(), List.of())));
    }

    /** There are three results, and no two markers are closer than a fifteenth of the view's width. */
    private static void assertApart(Shown shown) {
        List<Point> markers = new ArrayList<>(List.of(shown.example.start()));
        for (Result result : shown.answer.results()) {
            Point place = shown.map.pois().point(result.poi());
            assertThat(markers)
                    .allMatch(other ->
                            other.distanceTo(place) > shown.example.area().width() / 15);
            markers.add(place);
        }
        assertThat(shown.answer.results()).hasSize(3);
    }

    /** Takes a bundled map's id, perhaps followed by a mode. */
    private static RoadMap opened(String name) {
        return MAPS.computeIfAbsent(name, key -> {
            String[] words = key.split(" ");
            ObjectNode request = Json.object().put("open", words[0]);
            Session session = new Session(new PrintWriter(Writer.nullWriter()));
            session.handle(words.length > 1 ? request.put("mode", words[1]) : request);
            return session.opened().map();
        });
    }
}
