package org.waylight.engine.exits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RandomPois;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.engine.verify.SmallMaps;

/** Holds the default algorithm against the paper's, on maps too large for the reference. */
class GrowingRegionTest {
    private final Solver solver = new Solver();

    @ParameterizedTest
    @CsvSource({"r, 12", "r, 90", "k, 4", "k, 60"})
    void givesTheAnswersOfThePapersAlgorithm(String form, int most) {
        for (int seed = 0; seed < 80; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = withPlaces(SmallMaps.random(random, 12), random);
            Query query =
                    Query.of(SafeExitSearch.GROWING, somewhere(map, random)).with(form, 1 + random.nextInt(most));

            assertSame(solver.answer(map, query), solver.answer(map, query.by(SafeExitSearch.BASIC)), seed);
        }
    }

    @Test
    void hubsServeManyResultsWhenNearlyAllPlacesAreInRange() {
        long growing = 0;
        long advanced = 0;
        for (int seed = 0; seed < 6; seed++) {
            RoadMap bare = SmallMaps.random(SmallMaps.seeded(seed), 24);
            RoadMap map = bare.withPois(RandomPois.scatter(bare.network(), 1, seed));
            Query all = Query.of(SafeExitSearch.GROWING, Location.atVertex(12 * 24 + 12));
            double furthest = solver.answer(map, all.with("r", 1e6)).results().stream()
                    .mapToDouble(Result::amount)
                    .max()
                    .orElse(0);
            Query query = all.with("r", 1.4 * furthest);
            Answer ours = solver.answer(map, query);
            Answer papers = solver.answer(map, query.by(SafeExitSearch.ADVANCED));

            assertSame(ours, papers, seed);
            growing += ours.settled();
            advanced += papers.settled();
        }
        assertThat(5 * growing).isLessThan(advanced);
    }

    @ParameterizedTest
    @CsvSource({"r, 30", "k, 8"})
    void aTableGivesTheAnswersOfASearch(String form, int most) {
        for (int seed = 0; seed < 150; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = SmallMaps.random(random, 6);
            Query query = Query.of(SafeExitSearch.BASIC, somewhere(map, random)).with(form, 1 + random.nextInt(most));
            TableLookup lookup = new TableLookup(new DistanceTable(solver.aside(map, query)), true);

            assertSame(solver.answer(map, query.by(lookup)), solver.answer(map, query), seed);
        }
    }

    @ParameterizedTest
    @CsvSource({"r, 14", "k, 3"})
    void aLongTripCostsItsClientsTheSameByEveryAlgorithmAndInTheStudy(String form, int amount) {
        for (int seed = 0; seed < 20; seed++) {
            RoadMap map = SmallMaps.random(SmallMaps.seeded(seed), 6);
            Location start = Location.atVertex(map.network().from(0));
            Trip trip = Trip.random(solver, map, start, seed, seed == 0 ? 2100 : 300, 0.75);
            Query query = Query.of(SafeExitSearch.GROWING, start).with(form, amount);
            TripLog.Moment ours = drive(map, query, trip).last();
            AtomicLong clock = new AtomicLong();
            TripCosts byExits = TripCosts.byExits(solver, map, query, trip, clock::incrementAndGet);
            TripCosts byPolling = TripCosts.byPolling(solver, map, query, trip, clock::incrementAndGet);

            assertThat(ours)
                    .usingRecursiveComparison()
                    .ignoringFieldsMatchingRegexes(".*serverNanos")
                    .isEqualTo(
                            drive(map, query.by(SafeExitSearch.ADVANCED), trip).last());
            assertThat(List.of(byExits, byPolling))
                    .extracting(TripCosts::messages, TripCosts::points)
                    .containsExactly(
                            tuple(ours.exits().messages(), ours.exits().points()),
                            tuple(ours.polling().messages(), ours.polling().points()));
            // Each stretch that is timed takes one tick of this clock.
            assertThat(byExits.serverNanos()).isEqualTo(byExits.messages());
            assertThat(byExits.clientNanos()).isEqualTo(seed == 0 ? 3 : 1);
        }
    }

    @ParameterizedTest
    @CsvSource({"GROWING, 10000, true", "GROWING, 1, false", "ADVANCED, 10000, false"})
    void onlyALongTripByTheDefaultIsServedFromATable(SafeExitSearch algorithm, int pollsToCome, boolean hasTable) {
        RoadMap bare = SmallMaps.random(SmallMaps.seeded(1), 6);
        RoadMap map = bare.withPois(RandomPois.scatter(bare.network(), 0.5, 1));
        Location start = Location.atVertex(map.network().from(0));
        Query query = Query.of(algorithm, start).with("r", 14);
        TripServer server = new TripServer(solver.aside(map, query), query);
        server.poll(start, pollsToCome);

        assertThat(server.exitsAt(start).settled() == 0).isEqualTo(hasTable);
    }

    private TripLog drive(RoadMap map, Query query, Trip trip) {
        return solver.answer(map, Query.of(new TripSimulation(query, trip, 10), trip.start()))
                .finding(TripLog.class)
                .orElseThrow();
    }

    private static RoadMap withPlaces(RoadMap map, Random random) {
        return random.nextBoolean()
                ? map
                : map.withPois(RandomPois.scatter(map.network(), random.nextDouble(), random.nextInt()));
    }

    private static Location somewhere(RoadMap map, Random random) {
        int road = random.nextInt(map.network().roadCount());
        return Location.onRoad(road, 500 * random.nextInt(map.network().lengthMm(road) / 500 + 1));
    }

    private static void assertSame(Answer answer, Answer expected, int seed) {
        assertThat(answer.results()).as("seed %d", seed).isEqualTo(expected.results());
        assertThat(answer.finding(SafeRegion.class)).as("seed %d", seed).isEqualTo(expected.finding(SafeRegion.class));
    }
}
