package org.waylight.engine.exits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.TestMaps;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.verify.SmallMaps;

class SafeExitsTest {

    private final Solver solver = new Solver();

    /** The roads of the paper's figure 3, as far as its text gives them. */
    @Test
    void thePapersExampleHasOneExitOfEachKind() {
        RoadMap map = TestMaps.parse(
                1,
                "n1-n2 3 1",
                "n2-n3 3 1",
                "n2-n6 2 1",
                "n6-n7 4 1",
                "n3-n5 3 1",
                "n3-n4 2 1",
                "n4-n7 4 1",
                "p1@n1-n2:2",
                "p2@n3-n5:2",
                "p3@n1-n2:1");

        Answer answer = solver.answer(
                map,
                Query.of(SafeExitSearch.ADVANCED, TestMaps.at(map, "n1-n2:2")).with("r", 4));
        SafeRegion region = answer.finding(SafeRegion.class).orElseThrow();

        assertThat(TestMaps.ids(answer)).containsExactly("p1", "p3");
        assertThat(region.legs()).containsExactly(new Leg(0, 0, 3000), new Leg(1, 0, 1000), new Leg(2, 0, 2000));
        assertThat(region.exits())
                .extracting(
                        SafeRegion.Exit::place,
                        SafeRegion.Exit::inclusive,
                        exit -> Exits.changeAt(solver, answer, exit))
                .containsExactly(
                        tuple(TestMaps.at(map, "n2-n3:1"), false, new Exits.Change(Set.of(1), Set.of())),
                        tuple(TestMaps.at(map, "n6"), true, new Exits.Change(Set.of(), Set.of(2))));
    }

    @ParameterizedTest
    @CsvSource({"r, 5", "k, 2"})
    void alongRandomTripsTheClientIsNeverStale(String form, int amount) {
        long saved = 0;
        long staleByPolling = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = SmallMaps.random(random, 6);
            Location start = Location.atVertex(map.network().from(0));
            Trip trip = Trip.random(
                    solver, map, start, seed, 150, List.of(0.25, 0.5, 0.37, 7.0).get(seed % 4));
            TripLog tripLog = solver.answer(
                            map,
                            Query.of(
                                    new TripSimulation(
                                            Query.of(SafeExitSearch.ADVANCED, start)
                                                    .with(form, amount),
                                            trip,
                                            10),
                                    start))
                    .finding(TripLog.class)
                    .orElseThrow();

            assertThat(tripLog.moments()).hasSize(151);
            assertThat(tripLog.last().exits().staleSeconds())
                    .as("seed %d", seed)
                    .isZero();
            saved +=
                    tripLog.last().polling().messages() - tripLog.last().exits().messages();
            staleByPolling += tripLog.last().slowPolling().staleSeconds();
        }
        assertThat(saved).isGreaterThan(60 * 75);
        assertThat(staleByPolling).isPositive();
    }
}
