package org.waylight.engine.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waylight.engine.Catalog;
import org.waylight.engine.TestMaps;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.map.TravelTimeProfile;
import org.waylight.engine.map.TravelTimes;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.engine.verify.SmallMaps;

class FastestTest {
    /** One road that is quick but for the morning, and one that is steady. */
    private static final RoadMap RUSH = timed(
            TestMaps.parse(1, "s-a 1000 1", "s-b 1000 1", "p@a", "q@b"),
            Map.of("s-a", Map.of(6.0, 100.0, 8.0, 340.0, 10.0, 100.0), "s-b", Map.of(0.0, 220.0)));

    private final Solver solver = new Solver();

    /**
     * Section 4.3: the times at the moments of entering are those of the text, and the day's extremes give figure 4b.
     */
    @Test
    void thePapersRunningExample() {
        RoadMap map = timed(
                TestMaps.parse(
                        1, "f-e 4 1", "f-a 4 1", "f-g 4 1", "e-a 4 1", "e-g 4 1", "e-d 4 1", "a-b 4 1", "pb@b", "pd@d"),
                Map.of(
                        "f-e",
                        Map.of(0.0, 4.0),
                        "f-a",
                        day(3.5, 3, 4),
                        "f-g",
                        Map.of(0.0, 2.5),
                        "e-a",
                        Map.of(0.0, 1.0),
                        "e-g",
                        day(3, 2, 3),
                        "e-d",
                        day(5, 4, 5),
                        "a-b",
                        day(4.5, 3, 4.5)));
        TimeBounds bounds = TimeBounds.of(solver, map);
        assertThat(Stream.of("a", "e", "f", "g")
                        .map(vertex ->
                                bounds.lowerSeconds(TestMaps.at(map, vertex).vertex())))
                .containsExactly(3.0, 4.0, 6.0, 6.0);
        Answer answer = solver.answer(map, ask("td-astar", map, "f-e:1", 0).with("k", 1));
        assertThat(TestMaps.ids(answer)).containsExactly("pd");
        assertThat(answer.results().get(0).seconds()).isEqualTo(8);
        assertThat(answer.pruned(Fastest.BOUNDED)).as("g twice, and b").isEqualTo(3);
    }

    /** Section 1: b to c takes 30 minutes directly at 10:00, and at 16:00 takes 30 by way of a. */
    @Test
    void theFastestPathDependsOnTheDeparture() {
        RoadMap map = timed(
                TestMaps.parse(1, "b-c 1 1", "b-a 1 1", "a-c 1 1", "p@c"),
                Map.of(
                        "b-c",
                        Map.of(10.0, 1800.0, 16.0, 3000.0),
                        "b-a",
                        Map.of(10.0, 1200.0, 16.0, 600.0),
                        "a-c",
                        Map.of(11.0, 1500.0, 16.0, 1200.0, 17.0, 1200.0)));
        assertThat(Stream.of("10:00", "16:00").map(time -> solver.answer(map, ask("td-astar", map, "b", time))
                        .results()
                        .get(0)))
                .extracting(result -> result.path().size(), Result::seconds)
                .containsExactly(tuple(1, 1800.0), tuple(2, 1800.0));
    }

    @Test
    void everyLookaheadAndThePagesAgreeWithPlainExpansion() {
        long[] settled = new long[3];
        for (int seed = 0; seed < 30; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = SmallMaps.random(random, 20);
            Query guided = ask("td-astar", map, "v210", random.nextInt(86_400)).with("k", 10);
            List<Answer> answers = Stream.of(
                            ask("td-ne", map, "v210", guided.amount(Fastest.DEPART))
                                    .with("k", 10),
                            guided.with("lookahead", 1),
                            guided.with("storage", "disk"))
                    .map(query -> solver.answer(map, query))
                    .toList();
            for (int i = 0; i < settled.length; i++) {
                assertThat(answers.get(i).results().stream()
                                .mapToDouble(Result::seconds)
                                .toArray())
                        .containsExactly(
                                answers.get(0).results().stream()
                                        .mapToDouble(Result::seconds)
                                        .toArray(),
                                within(1e-4));
                settled[i] += answers.get(i).settled();
            }
            assertThat(answers.get(2).counters().get(Fastest.PAGE_READS))
                    .isGreaterThanOrEqualTo(answers.get(2).settled() > 2 ? 1 : 0);
        }
        assertThat(settled[2]).isLessThan(settled[1]);
        assertThat(settled[1]).isLessThan(settled[0]);
    }

    @Test
    void theDaysCurvesMarkWhereTheWinnerChanges() {
        TravelTimeCurves day = TravelTimeCurves.of(solver, solver.answer(RUSH, ask("td-ne", RUSH, "s", 0)), 8);
        assertThat(day.seconds().get(0).get(8 * 4)).isEqualTo(340);
        assertThat(day.winners().values()).containsExactly(0, 1, 0);
        assertThat(day.winners().keySet().stream()
                        .mapToDouble(second -> second / 60.0)
                        .toArray())
                .containsExactly(new double[] {0, 420, 540}, within(1.0));
    }

    @Test
    void isochronesCutRoadsWhereABandEnds() {
        Isochrones bands =
                new Isochrones(solver, solver.answer(RUSH, ask("td-ne", RUSH, "s-a:500", 0)), OptionalDouble.of(30));
        assertThat(bands.piecesOf(0))
                .extracting(piece -> piece.leg().toMm(), Isochrones.Piece::band)
                .containsExactly(tuple(200_000, 1), tuple(800_000, 0), tuple(1_000_000, 1));
        assertThat(bands.piecesOf(1))
                .last()
                .extracting(piece -> piece.leg().toMm(), Isochrones.Piece::band)
                .containsExactly(454_545, 4);
    }

    @Test
    void modelledRushHoursSlowCarsAndNotWalkers() {
        RoadMap map = TestMaps.parse(1, "s-a 1000 1", "p@a");
        ToDoubleBiFunction<TravelMode, String> seconds =
                (mode, time) -> solver.answer(map.withMode(mode), ask("td-astar", map, "s", time))
                        .results()
                        .get(0)
                        .seconds();
        assertThat(seconds.applyAsDouble(TravelMode.CAR, "17:00"))
                .isCloseTo(1.4 * seconds.applyAsDouble(TravelMode.CAR, "03:00"), within(1e-3));
        assertThat(seconds.applyAsDouble(TravelMode.WALK, "17:00")).isEqualTo(750);
        assertThat(Traffic.description(map)).contains("modelled");
    }

    private static Map<Double, Double> day(double atMidnight, double least, double most) {
        return Map.of(0.0, atMidnight, 1.0, atMidnight, 8.0, least, 16.0, most);
    }

    private static Query ask(String algorithm, RoadMap map, String from, Object depart) {
        return Query.of(Catalog.algorithm("fastest-nearby", algorithm), TestMaps.at(map, from))
                .with("depart", depart);
    }

    /** Takes seconds by the hour, for each road. */
    private static RoadMap timed(RoadMap map, Map<String, Map<Double, Double>> times) {
        return MapEdits.withTravel(map, road -> {
            SortedMap<Double, Double> points = new TreeMap<>();
            times.get(map.network().id(road)).forEach((hour, seconds) -> points.put(3600 * hour, seconds));
            return new TravelTimes(TravelTimeProfile.of(points), TravelTimeProfile.NONE);
        });
    }
}
