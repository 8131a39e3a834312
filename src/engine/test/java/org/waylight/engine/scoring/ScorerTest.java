package org.waylight.engine.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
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

    @Test
    void theRadiusIsMeasuredToAnyPointOfARoad() {
        assertThat(Scorer.incidentCounts(withCounts(2), FIVE)).containsExactly(2, 0, 0, 0, 0);
        assertThat(Scorer.incidentCounts(withCounts(2), FIVE.withRadius(9.9))).containsOnly(0);
    }

    @Test
    void kindsDatesAndHoursFilterIncidents() {
        LocalDate may = LocalDate.of(2020, 5, 1);
        RoadMap map = roads().withIncidents(new Incidents(List.of(
                new Incident(new Point(0, 0), "theft", 1, may, LocalTime.of(6, 0)),
                new Incident(new Point(0, 100), "assault", 1, may.plusDays(1), LocalTime.of(18, 0)),
                new Incident(new Point(0, 200), "theft", 1, null, null))));
        assertThat(Scorer.incidentCounts(map, FIVE.withWeights(Map.of("theft", 0.5))))
                .startsWith(0.5, 1, 0.5);
        assertThat(Scorer.incidentCounts(map, FIVE.withDays(may, may))).startsWith(1, 0, 1);
        assertThat(Scorer.incidentCounts(map, FIVE.withHours(Scoring.Hours.NIGHT)))
                .startsWith(0, 1, 1);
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
