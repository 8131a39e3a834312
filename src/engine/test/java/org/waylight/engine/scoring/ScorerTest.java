package org.waylight.engine.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.map.Incident;
import org.waylight.engine.map.Incidents;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.TravelTimes;

class ScorerTest {
    private static final Scoring FIVE = Scoring.DEFAULT.withLevels(5).withRadius(10);

    /** Five roads of 100 m, one above the other and 100 m apart. */
    private static RoadMap roads(RoadInfo... infos) {
        NetworkBuilder builder = new NetworkBuilder(Projection.PLANE);
        for (int road = 0; road < 5; road++) {
            builder.addRoad(new Road(
                    "r" + road,
                    builder.addVertex("a" + road, new Point(0, 100 * road)),
                    builder.addVertex("b" + road, new Point(100, 100 * road)),
                    Road.DRAWN_LENGTH,
                    false,
                    List.of(),
                    road < infos.length ? infos[road] : RoadInfo.UNKNOWN,
                    TravelTimes.NONE));
        }
        return RoadMap.of(builder.build());
    }

    private static RoadMap withCounts(double... counts) {
        return roads().withIncidents(new Incidents(IntStream.range(0, counts.length)
                .mapToObj(road -> new Incident(new Point(50, 100 * road + 10), "", counts[road], null, null))
                .toList()));
    }

    /** Each array holds the weights of one road's incidents, each of which has a position of its own. */
    private static RoadMap withWeights(double[]... weightsByRoad) {
        List<Incident> incidents = new ArrayList<>();
        for (int road = 0; road < weightsByRoad.length; road++) {
            for (int i = 0; i < weightsByRoad[road].length; i++) {
                incidents.add(new Incident(new Point(i / 100.0, 100 * road), "", weightsByRoad[road][i], null, null));
            }
        }
        return roads().withIncidents(new Incidents(incidents));
    }

    private static double[] counts(RoadMap map, Scoring scoring) {
        return Arrays.stream(IncidentCounts.of(map, scoring))
                .mapToDouble(BigDecimal::doubleValue)
                .toArray();
    }

    private static int[] levels(RoadMap map) {
        return map.network().roads().map(map.safety()::level).toArray();
    }

    @Test
    void quantilesSpreadRoadsThatOneHotSpotWouldFlatten() {
        RoadMap map = withCounts(0, 1, 2, 3, 100);
        assertThat(levels(Scorer.score(map, FIVE))).containsExactly(5, 4, 3, 2, 1);
        assertThat(levels(Scorer.score(map, FIVE.withScaling(Scoring.Scaling.LINEAR))))
                .containsExactly(5, 5, 5, 5, 1);
    }

    @ParameterizedTest
    @EnumSource(Scoring.Scaling.class)
    void countsThatAreEqualOnPaperShareALevel(Scoring.Scaling scaling) {
        double[] thousandParts = DoubleStream.generate(() -> 0.0003).limit(1000).toArray();
        RoadMap map = withWeights(
                new double[] {0.1, 0.2}, new double[] {0.3}, thousandParts, new double[] {0.1 + 0.2}, new double[] {0.8
                });

        // On the linear scale 0.3 of 0.8 lies exactly between two levels, where the last bit would decide.

        assertThat(levels(Scorer.score(map, FIVE.withScaling(scaling)))).containsExactly(4, 4, 4, 4, 1);
    }

    @Test
    void theOrderOfTheIncidentsDoesNotMatter() {
        RoadMap map = withWeights(
                new double[] {0.1, 0.2, 0.3}, new double[] {0.3, 0.2, 0.1}, new double[] {0.2, 0.3, 0.1}, new double[] {
                    1
                });
        assertThat(levels(Scorer.score(map, FIVE))).containsExactly(4, 4, 4, 1, 5);
    }

    @Test
    void threeThirdsAreOne() {
        RoadMap map = withWeights(new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0}, new double[] {1}, new double[] {2});
        assertThat(levels(Scorer.score(map, FIVE))).containsExactly(4, 4, 1, 5, 5);
    }

    @Test
    void aKindsWeightTimesARowsWeightIsExact() {
        RoadMap map = roads().withIncidents(new Incidents(List.of(
                new Incident(new Point(0, 0), "theft", 3, null, null),
                new Incident(new Point(0, 100), "", 0.3, null, null),
                new Incident(new Point(0, 200), "noise", 1e-200, null, null),
                new Incident(new Point(0, 300), "assault", 1e308, null, null))));
        Scoring weighted = FIVE.withWeights(Map.of("theft", 0.1, "noise", 1e-200, "assault", 1000.0));
        assertThat(levels(Scorer.score(map, weighted))).containsExactly(3, 3, 4, 1, 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"e-300", "e-12", "e-1", "e0", "e12", "e23", "e307"})
    void theUnitOfTheWeightsDoesNotMatter(String exponent) {
        RoadMap map = withWeights(Stream.of("1 2", "3", "7", "12", "12 12")
                .map(road -> Stream.of(road.split(" "))
                        .mapToDouble(weight -> Double.parseDouble(weight + exponent))
                        .toArray())
                .toArray(double[][]::new));
        assertThat(levels(Scorer.score(map, FIVE))).containsExactly(4, 4, 2, 1, 1);
        assertThat(levels(Scorer.score(map, FIVE.withScaling(Scoring.Scaling.LINEAR))))
                .containsExactly(5, 5, 4, 3, 1);
    }

    @Test
    void aSmallDifferenceBetweenLargeCountsStillRanksThem() {
        RoadMap map = withWeights(new double[] {1e12}, new double[] {1e12, 0.01}, new double[] {1e12, 1});
        assertThat(levels(Scorer.score(map, FIVE))).containsExactly(4, 2, 1, 5, 5);
    }

    @Test
    void theRadiusIsMeasuredToAnyPointOfARoad() {
        assertThat(counts(withCounts(2), FIVE)).containsExactly(2, 0, 0, 0, 0);
        assertThat(counts(withCounts(2), FIVE.withRadius(9.9))).containsOnly(0);
    }

    @Test
    void kindsDatesAndHoursFilterIncidents() {
        LocalDate may = LocalDate.of(2020, 5, 1);
        RoadMap map = roads().withIncidents(new Incidents(List.of(
                new Incident(new Point(0, 0), "theft", 1, may, LocalTime.of(6, 0)),
                new Incident(new Point(0, 100), "assault", 1, may.plusDays(1), LocalTime.of(18, 0)),
                new Incident(new Point(0, 200), "theft", 1, null, null))));
        assertThat(counts(map, FIVE.withWeights(Map.of("theft", 0.5)))).startsWith(0.5, 1, 0.5);
        assertThat(counts(map, FIVE.withDays(may, may))).startsWith(1, 0, 1);
        assertThat(counts(map, FIVE.withHours(Scoring.Hours.NIGHT))).startsWith(0, 1, 1);
    }

    @Test
    void withoutIncidentsLevelsAreModelledAndSaySo() {
        RoadMap map = Scorer.score(
                roads(
                        new RoadInfo("", RoadClass.FOOTWAY, 0),
                        new RoadInfo("", RoadClass.RESIDENTIAL, 30),
                        new RoadInfo("", RoadClass.RESIDENTIAL, 0),
                        new RoadInfo("", RoadClass.MOTORWAY, 110)),
                Scoring.DEFAULT);
        assertThat(levels(map)).startsWith(10, 8, 7, 1);
        assertThat(map.safety().description()).startsWith("Modelled");
        assertThat(Scorer.score(roads(), FIVE).safety().source()).isEqualTo(Safety.Source.NONE);
    }

    @Test
    void anAttributeIsTakenAsLevelsOrSpreadOverThem() {
        assertThat(levels(Scorer.fromValues(roads(), new double[] {2, 2, 3, 5, Double.NaN}, FIVE)))
                .containsExactly(2, 2, 3, 5, 2);
        assertThat(levels(Scorer.fromValues(roads(), new double[] {0, 0.25, 0.5, 0.75, 1}, FIVE)))
                .containsExactly(1, 2, 3, 4, 5);
    }

    @Test
    void aPaintedLevelOutlastsScoring() {
        RoadMap map = Scorer.score(withCounts(0, 1, 2, 3, 4), FIVE);
        RoadMap painted = map.withSafety(map.safety().painted(new int[] {4}, road -> 5));
        assertThat(levels(Scorer.score(painted, FIVE.withLevels(2)))).containsExactly(2, 1, 1, 1, 2);
    }
}
