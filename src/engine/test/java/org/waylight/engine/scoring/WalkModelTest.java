package org.waylight.engine.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.Structure;
import org.waylight.engine.map.TravelTimes;
import org.waylight.engine.map.WalkFacts;
import org.waylight.engine.map.WalkFacts.Control;
import org.waylight.engine.map.WalkFacts.Crossing;
import org.waylight.engine.map.WalkFacts.Lighting;
import org.waylight.engine.map.WalkFacts.Sidewalk;
import org.waylight.engine.map.WalkFacts.Street;
import org.waylight.engine.map.WalkSettings;
import org.waylight.engine.map.WalkSettings.Factor;

class WalkModelTest {
    private static final Street HIGH_STREET = new Street("High Street", RoadClass.PRIMARY, 50);
    private static final WalkSettings DAY = WalkSettings.DEFAULT;
    private static final WalkSettings DARK = DAY.withAfterDark(true);

    private static RoadInfo path(Optional<Street> beside, List<Crossing> crossings, Lighting lighting) {
        return new RoadInfo("", RoadClass.FOOTWAY, 0)
                .withWalkFacts(() -> new WalkFacts(Sidewalk.UNKNOWN, beside, crossings, lighting, false, false));
    }

    private static RoadInfo street(Sidewalk sidewalk, int kmh) {
        return new RoadInfo("High Street", RoadClass.PRIMARY, kmh)
                .withWalkFacts(() -> new WalkFacts(sidewalk, Optional.empty(), List.of(), Lighting.YES, false, false));
    }

    private static RoadMap scored(WalkSettings settings, int levels, RoadInfo... roads) {
        NetworkBuilder builder = new NetworkBuilder(Projection.PLANE);
        builder.addVertex("a", new Point(0, 0));
        builder.addVertex("b", new Point(100, 0));
        for (int road = 0; road < roads.length; road++) {
            builder.addRoad(
                    new Road("r" + road, 0, 1, Road.DRAWN_LENGTH, false, List.of(), roads[road], TravelTimes.NONE));
        }
        return Scorer.score(
                RoadMap.of(builder.build()),
                Scoring.DEFAULT.withLevels(levels).withModel(Scoring.Model.WALK).withWalk(settings));
    }

    private static int level(RoadInfo road, WalkSettings settings) {
        return scored(settings, 10, road).safety().level(0);
    }

    @Test
    void aPavementHalvesTheTrafficAndAnUnknownOneDoesNot() {
        assertThat(Stream.of(Sidewalk.YES, Sidewalk.UNKNOWN, Sidewalk.NO).map(side -> level(street(side, 50), DAY)))
                .containsExactly(6, 3, 2);
        assertThat(level(path(Optional.of(HIGH_STREET), List.of(), Lighting.YES), DAY))
                .isEqualTo(6);
        assertThat(level(street(Sidewalk.YES, 30), DAY)).isEqualTo(7);
    }

    @Test
    void signalsMakeTheSafestCrossingAndUnknownOnesRankBelowMarkings() {
        assertThat(Stream.of(Control.SIGNALS, Control.MARKED, Control.UNKNOWN, Control.UNMARKED)
                        .map(control -> new Crossing(HIGH_STREET, control, false))
                        .map(crossing -> level(path(Optional.empty(), List.of(crossing), Lighting.YES), DAY)))
                .containsExactly(7, 4, 2, 1);
    }

    @Test
    void lightingCountsOnlyAfterDark() {
        List<RoadInfo> paths = Stream.of(Lighting.YES, Lighting.LIMITED, Lighting.UNKNOWN, Lighting.NO)
                .map(lighting -> path(Optional.empty(), List.of(), lighting))
                .toList();
        assertThat(paths).map(path -> level(path, DAY)).containsOnly(10);
        assertThat(paths).map(path -> level(path, DARK)).containsExactly(10, 8, 7, 5);
    }

    @Test
    void theReasonsNameTheWorstCrossingAndComeWeightiestFirst() {
        RoadInfo path = path(
                Optional.of(new Street("", RoadClass.RESIDENTIAL, 0)),
                List.of(
                        new Crossing(HIGH_STREET, Control.SIGNALS, false),
                        new Crossing(HIGH_STREET, Control.UNKNOWN, true)),
                Lighting.UNKNOWN);
        RoadMap map = scored(DARK, 10, path);
        assertThat(WalkReason.of(map, 0))
                .map(WalkReason::words)
                .containsExactly(
                        "Meets High Street, a primary road (50 km/h); signals unknown",
                        "Lighting unknown",
                        "Beside a residential road (speed unknown)");
        assertThat(WalkReason.of(MapEdits.paint(map, map.safety().level(0), 0), 0))
                .isEmpty();
    }

    @Test
    void aPathWithNoFactsIsNotTakenToBeAwayFromTraffic() {
        RoadMap map = scored(DAY, 10, new RoadInfo("", RoadClass.FOOTWAY, 0), street(Sidewalk.YES, 50));
        assertThat(map.safety().level(0)).isEqualTo(8);
        assertThat(WalkReason.of(map, 0)).map(WalkReason::words).containsExactly("Traffic unknown");
        assertThat(FactorExtent.of(map.network(), Factor.TRAFFIC)).isEqualTo(new FactorExtent(100_000, 100_000));
    }

    @Test
    void aMapWithNoFactsFallsBackOnRoadClass() {
        RoadMap map = scored(DAY, 10, new RoadInfo("", RoadClass.FOOTWAY, 0));
        assertThat(map.safety().isWalkModel()).isFalse();
        assertThat(map.safety().description()).contains("road class");
    }

    @Test
    void aWeightOutOfRangeIsRefusedByName() {
        assertThatThrownBy(() -> DAY.withWeights(Map.of(Factor.STEPS, 6.0)))
                .hasMessage("the weight of the factor \"steps\" must be from 0 to 5, not 6");
    }

    @Test
    void moreWeightOrDarknessNeverRaisesALevelAndTheReasonsAddUpToIt() {
        Random random = new Random(15);
        for (int trial = 0; trial < 2000; trial++) {
            RoadInfo road = randomRoad(random);
            int levels = 2 + random.nextInt(14);
            WalkSettings settings = new WalkSettings(
                    Map.of(any(Factor.values(), random), 2 * random.nextDouble()),
                    random.nextBoolean(),
                    random.nextBoolean());
            Factor raised = any(Factor.values(), random);
            WalkSettings heavier =
                    settings.withWeights(Map.of(raised, settings.weightOf(raised) + random.nextDouble()));
            RoadMap map = scored(settings, levels, road);
            int level = map.safety().level(0);

            assertThat(WalkModel.levelOf(road, heavier, levels)).isLessThanOrEqualTo(level);
            assertThat(WalkModel.levelOf(road, settings.withAfterDark(true), levels))
                    .isLessThanOrEqualTo(level);
            boolean isAvoided =
                    settings.avoidSteps() && road.walkFacts().orElseThrow().steps();
            int lowest = settings.avoidSteps() && !isAvoided ? 2 : 1;
            double lost = WalkReason.of(map, 0).stream()
                    .mapToDouble(WalkReason::levelsLost)
                    .sum();
            assertThat((double) level).isCloseTo(Math.max(lowest, levels - lost), within(0.5001));
        }
    }

    private static RoadInfo randomRoad(Random random) {
        Street street = new Street("", any(RoadClass.values(), random), 10 * random.nextInt(12));
        WalkFacts facts = new WalkFacts(
                any(Sidewalk.values(), random),
                Optional.of(street).filter(beside -> random.nextBoolean()),
                Stream.generate(() -> new Crossing(street, any(Control.values(), random), random.nextBoolean()))
                        .limit(random.nextInt(3))
                        .toList(),
                any(Lighting.values(), random),
                random.nextBoolean(),
                random.nextInt(4) == 0);
        return new RoadInfo(
                        "", any(RoadClass.values(), random), 10 * random.nextInt(9), any(Structure.values(), random))
                .withWalkFacts(() -> facts);
    }

    private static <T> T any(T[] values, Random random) {
        return values[random.nextInt(values.length)];
    }
}
