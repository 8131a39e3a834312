package org.waylight.engine.exits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.RandomEdits;
import org.waylight.engine.TestMaps;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Tracer;
import org.waylight.engine.verify.SmallMaps;

class SafeExitsTest {
    private static final int STEP_MM = 250;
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
                Query.of(new SafeExitSearch(true), TestMaps.at(map, "n1-n2:2")).with("r", 4));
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
    @ValueSource(strings = {"r", "k"})
    void regionAndExitsAgreeWithBruteForceWhateverTheSwitches(String form) {
        for (int seed = 0; seed < 250; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = RandomEdits.apply(random, SmallMaps.random(random, 3 + seed % 3));
            Query query = Query.of(new SafeExitSearch(true), SmallMaps.somewhere(random, map))
                    .with(form, form.equals("r") ? random.nextInt(12) : 1 + random.nextInt(4))
                    .with("order", Exits.ORDER.options().get(seed % 8).id());
            Map<Location, List<Location>> steps = stepsOf(map.network());
            Function<Location, Set<Integer>> answerAt = answers(map, steps, query);
            Location start = map.network().normalised(query.from());
            Set<Location> inside = distances(
                            steps, start, place -> answerAt.apply(place).equals(answerAt.apply(start)))
                    .keySet();
            for (Query way :
                    List.of(query, query.withoutRule("rule" + (5 + seed % 3)), query.by(new SafeExitSearch(false)))) {
                Answer answer = solver.answer(map, way, seed % 2 == 0 ? Tracer.OFF : Tracer.recording());
                SafeRegion region = answer.finding(SafeRegion.class).orElseThrow();
                assertThat(PollingQuery.poisOf(answer)).as("seed %d", seed).isEqualTo(answerAt.apply(start));
                assertThat(steps.keySet().stream()
                                .filter(place -> !isEven(place) && region.holds(map.network(), place)))
                        .as("seed %d", seed)
                        .containsExactlyInAnyOrderElementsOf(
                                inside.stream().filter(place -> !isEven(place)).toList());
                assertThat(region.exits())
                        .as("seed %d", seed)
                        .extracting(exit -> Map.entry(exit.place(), exit.inclusive()))
                        .containsExactlyInAnyOrderElementsOf(inside.stream()
                                .flatMap(here -> steps.getOrDefault(here, List.of()).stream()
                                        .filter(there -> !inside.contains(there))
                                        .map(there -> Map.entry(isEven(here) ? here : there, isEven(here))))
                                .collect(Collectors.toSet()));
            }
        }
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
                                            Query.of(new SafeExitSearch(true), start)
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

    /** Answers change only at half metres, so a point at each quarter tells all. */
    private static boolean isEven(Location place) {
        return place.offsetMm() % (2 * STEP_MM) == 0;
    }

    private static Map<Location, List<Location>> stepsOf(Network network) {
        Map<Location, List<Location>> steps = new HashMap<>();
        network.roads().forEach(road -> {
            for (int offset = 0; offset < network.lengthMm(road); offset += STEP_MM) {
                Location one = network.normalised(Location.onRoad(road, offset));
                Location other = network.normalised(Location.onRoad(road, offset + STEP_MM));
                steps.computeIfAbsent(one, key -> new ArrayList<>()).add(other);
                steps.computeIfAbsent(other, key -> new ArrayList<>()).add(one);
            }
        });
        return steps;
    }

    private static Function<Location, Set<Integer>> answers(
            RoadMap map, Map<Location, List<Location>> steps, Query query) {
        Map<Integer, Map<Location, Integer>> reach = new TreeMap<>();
        map.pois()
                .indices()
                .forEach(poi -> reach.put(
                        poi,
                        distances(
                                steps,
                                map.network().normalised(map.pois().get(poi).location()),
                                place -> true)));
        boolean forNearest = query.has(Question.K);
        return place -> reach.keySet().stream()
                .filter(poi -> reach.get(poi).getOrDefault(place, Integer.MAX_VALUE)
                        <= (forNearest ? 1e9 : 1000 * query.amount(Exits.R)))
                .sorted(Comparator.comparing(poi -> reach.get(poi).get(place)))
                .limit(forNearest ? (long) query.amount(Question.K) : 99)
                .collect(Collectors.toSet());
    }

    private static Map<Location, Integer> distances(
            Map<Location, List<Location>> steps, Location start, Predicate<Location> allowed) {
        Map<Location, Integer> distances = new HashMap<>(Map.of(start, 0));
        for (Deque<Location> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); open.remove()) {
            for (Location next : steps.getOrDefault(open.element(), List.of())) {
                if (!distances.containsKey(next) && allowed.test(next)) {
                    distances.put(next, distances.get(open.element()) + STEP_MM);
                    open.add(next);
                }
            }
        }
        return distances;
    }
}
