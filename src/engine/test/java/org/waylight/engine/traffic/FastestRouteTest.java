package org.waylight.engine.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.TestMaps;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.TravelTimeProfile;
import org.waylight.engine.map.TravelTimes;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;

class FastestRouteTest {
    private static TravelTimes times(Map<Double, Double> points) {
        return new TravelTimes(TravelTimeProfile.of(new TreeMap<>(points)), TravelTimeProfile.NONE);
    }

    /**
     * After a first road of 10 minutes, the motorway takes 10 at night and 30 at 8:00, rising from 6:00 and falling
     * until 10:00. The lane always takes 20. So the lane wins for those who reach the fork from 7:00 to 9:00.
     */
    private static RoadMap fork() {
        RoadMap map = TestMaps.parse(1, "a-f 100 1", "f-b 900 1", "f>b 700 1");
        List<TravelTimes> times = List.of(
                times(Map.of(0.0, 600.0)),
                times(Map.of(6 * 3600.0, 600.0, 8 * 3600.0, 1800.0, 10 * 3600.0, 600.0)),
                times(Map.of(0.0, 1200.0)));
        return MapEdits.withTravel(map, times::get);
    }

    private static Answer leaving(String algorithm, String clock) {
        RoadMap map = fork();
        Query query = Query.between(
                Catalog.algorithm("fastest-route", algorithm), TestMaps.at(map, "a"), TestMaps.at(map, "b"));
        return new Solver().answer(map, query.with("depart", clock));
    }

    @ParameterizedTest
    @ValueSource(strings = {"td-dijkstra", "td-astar"})
    void aRoadIsTimedAtTheMomentOfEnteringIt(String algorithm) {
        assertThat(Route.of(leaving(algorithm, "6:20")))
                .map(route -> List.of(route.metres(), route.seconds()))
                .contains(List.of(1000.0, 1500.0));
        assertThat(Route.of(leaving(algorithm, "6:55")))
                .map(route -> List.of(route.metres(), route.seconds()))
                .contains(List.of(800.0, 1800.0));
    }

    @Test
    void theDayMarksEachChangeOfRouteToTheMinute() {
        RouteDay day = RouteDay.of(new Solver(), leaving("td-astar", "12:00")).orElseThrow();

        assertThat(day.changes().keySet()).map(TimeOfDay::format).containsExactly("00:00", "06:51", "08:51");
        assertThat(day.changes().values()).containsExactly(0, 1, 0);
        assertThat(day.routes()).map(Route::metres).containsExactly(1000.0, 800.0);
        assertThat(day.seconds())
                .hasSize(96)
                .startsWith(1200.0)
                .contains(1800.0)
                .allMatch(seconds -> seconds <= 1800);
    }

    @Test
    void aChangeOfAFewMetresIsOnlyAnAdjustment() {
        RoadMap map = fork();
        RoadMap longer = MapEdits.changeRoad(map, 0, map.network().road(0).withLength(50_000));
        RouteDay day = RouteDay.of(
                        new Solver(),
                        new Solver().answer(longer, leaving("td-astar", "12:00").query()))
                .orElseThrow();

        assertThat(day.changes()).hasSize(1);
        assertThat(day.adjustments()).map(TimeOfDay::format).containsExactly("06:51", "08:51");
    }
}
