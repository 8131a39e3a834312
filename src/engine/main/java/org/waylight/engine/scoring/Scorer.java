package org.waylight.engine.scoring;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.waylight.engine.map.Coverage;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.Units;

/** Gives roads their safety levels: from incidents, from numbers in a file, or else from a model. */
public final class Scorer {

    private Scorer() {}

    /**
     * Scores the map from its incidents if it has any. Otherwise given levels are kept, on the new number of levels,
     * and the rest are modelled. Levels set by an edit keep their place on the scale. The {@link WalkModel} gives way
     * to the {@link RoadClassModel} on a map that lacks its facts, and the result's scoring says so.
     */
    public static RoadMap score(RoadMap map, Scoring wanted) {
        Network network = map.network();
        Scoring scoring = wanted.model() == Scoring.Model.WALK && !WalkModel.appliesTo(network)
                ? wanted.withModel(Scoring.Model.CLASS)
                : wanted;
        Safety before = map.safety();
        int levels = scoring.levels();
        IntUnaryOperator carriedOver = road ->
                before.levels() == 1 ? levels : levelAt((before.level(road) - 1.0) / (before.levels() - 1), levels);
        Safety.Source source;
        IntUnaryOperator levelOf;
        BitSet noData = new BitSet();
        if (!map.incidents().isEmpty()) {
            source = Safety.Source.INCIDENTS;
            BigDecimal[] counts = IncidentCounts.of(map, scoring);
            Coverage coverage = map.incidents().coverage();
            network.roads()
                    .filter(road -> counts[road].signum() == 0
                            && !coverage.contains(network.shapes().pointAt(road, 0.5)))
                    .forEach(noData::set);
            IntUnaryOperator counted = levelsOfCounts(network, counts, scoring);
            levelOf = road -> noData.get(road) ? levelForNoData(scoring) : counted.applyAsInt(road);
        } else if (before.source() == Safety.Source.GIVEN) {
            source = Safety.Source.GIVEN;
            levelOf = carriedOver;
        } else if (scoring.model() == Scoring.Model.WALK) {
            source = Safety.Source.MODELLED;
            levelOf = road -> WalkModel.levelOf(network.info(road), scoring.walk(), levels);
        } else if (network.roads().anyMatch(road -> RoadClassModel.appliesTo(network.info(road)))) {
            source = Safety.Source.MODELLED;
            levelOf = road -> levelAt(RoadClassModel.safetyOf(network.info(road)), levels);
        } else {
            source = Safety.Source.NONE;
            levelOf = road -> levels;
        }
        Safety scored = Safety.of(
                        levels,
                        IntStream.range(0, network.roadSlots()).map(levelOf).toArray(),
                        source,
                        scoring)
                .withNoData(noData);
        int[] painted = network.roads().filter(before::isPainted).toArray();
        return map.withSafety(painted.length == 0 ? scored : scored.painted(painted, carriedOver));
    }

    /**
     * Levels from one number for each road, higher being safer. Whole numbers from 1 to the number of levels are
     * levels already; any others are spread evenly from the lowest to the highest. NaN counts as the lowest.
     */
    public static RoadMap fromValues(RoadMap map, double[] values, Scoring scoring) {
        int levels = scoring.levels();
        double[] known = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        double lowest = known.length == 0 ? 1 : known[0];
        double span = known.length == 0 ? 0 : known[known.length - 1] - lowest;
        boolean areLevels =
                Arrays.stream(known).allMatch(value -> value == Math.rint(value) && value >= 1 && value <= levels);
        int[] byRoad = Arrays.stream(values)
                .map(value -> Double.isFinite(value) ? value : lowest)
                .mapToInt(value -> areLevels ? (int) value : levelAt(span == 0 ? 1 : (value - lowest) / span, levels))
                .toArray();
        return map.withSafety(Safety.of(levels, byRoad, Safety.Source.GIVEN, scoring));
    }

    /** A sentence or two on how much of the map the incidents do not cover; empty if they cover it all. */
    public static Optional<String> describeNoData(RoadMap map) {
        Network network = map.network();
        long lengthMm = network.roads()
                .filter(map.safety()::hasNoData)
                .mapToLong(network::lengthMm)
                .sum();
        if (lengthMm == 0) {
            return Optional.empty();
        }
        Scoring scoring = map.safety().scoring();
        long percent = Math.round(100.0 * lengthMm / network.totalLengthMm());
        return Optional.of("There is no data for " + (percent == 0 ? "under 1" : percent) + "% of the road length ("
                + Units.distance(Units.metres(lengthMm))
                + "), which lies outside the area that the incidents cover. Those roads "
                + (scoring.noData() == Scoring.NoData.SAFEST
                        ? "count as safest."
                        : "are on level " + levelForNoData(scoring) + "."));
    }

    private static int levelForNoData(Scoring scoring) {
        return scoring.noData() == Scoring.NoData.SAFEST ? scoring.levels() : (scoring.levels() + 1) / 2;
    }

    /** The length of road on each level, from 1 up. */
    public static long[] lengthsByLevelMm(RoadMap map) {
        long[] lengthsMm = new long[map.safety().levels()];
        map.network()
                .roads()
                .forEach(road ->
                        lengthsMm[map.safety().level(road) - 1] += map.network().lengthMm(road));
        return lengthsMm;
    }

    /** A road with no incident is on the top level, and one with the highest count on level 1. */
    private static IntUnaryOperator levelsOfCounts(Network network, BigDecimal[] counts, Scoring scoring) {
        int levels = scoring.levels();
        // For each count above 0, how many roads have a lower one that is also above 0.
        NavigableMap<BigDecimal, Long> ranks = new TreeMap<>();
        network.roads()
                .filter(road -> counts[road].signum() > 0)
                .forEach(road -> ranks.merge(counts[road], 1L, Long::sum));
        long below = 0;
        for (Map.Entry<BigDecimal, Long> tied : ranks.entrySet()) {
            long roads = tied.getValue();
            tied.setValue(below);
            below += roads;
        }
        Map<BigDecimal, Integer> levelOfCount = new TreeMap<>();
        ranks.forEach((count, rank) -> levelOfCount.put(
                count,
                switch (scoring.scaling()) {
                    case LINEAR ->
                        levelAt(
                                1
                                        - count.divide(ranks.lastKey(), MathContext.DECIMAL128)
                                                .doubleValue(),
                                levels);
                    case QUANTILE ->
                        quantileLevel(rank, requireNonNull(ranks.lastEntry()).getValue(), levels);
                }));
        return road -> levelOfCount.getOrDefault(counts[road], levels);
    }

    /** Spreads the ranks evenly over all levels but the top one, which is kept for roads with no incident. */
    private static int quantileLevel(long rank, long highestRank, int levels) {
        return rank == highestRank ? 1 : levels - 1 - (int) (rank * (levels - 1) / highestRank);
    }

    /** The level nearest to a share of the scale, from 0 (least safe) to 1. */
    private static int levelAt(double share, int levels) {
        return 1 + (int) Math.round(share * (levels - 1));
    }
}
