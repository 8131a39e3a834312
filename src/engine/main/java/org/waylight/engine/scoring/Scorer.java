package org.waylight.engine.scoring;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.HilbertOrder;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.Shapes;
import org.waylight.engine.search.Search;

/** Gives roads their levels: from incidents, from numbers in a file, or else from a model. */
public final class Scorer {
    private static final int PARTS = 4;

    private Scorer() {}

    /**
     * Scores the map from its incidents if it has any. Otherwise given levels are kept, on the new number of levels,
     * and the rest are modelled. Levels set by an edit keep their place on the scale.
     */
    public static RoadMap score(RoadMap map, Scoring scoring) {
        Network network = map.network();
        Safety before = map.safety();
        int levels = scoring.levels();
        IntUnaryOperator carriedOver = road ->
                before.levels() == 1 ? levels : levelAt((before.level(road) - 1.0) / (before.levels() - 1), levels);
        Safety.Source source;
        IntUnaryOperator levelOf;
        if (!map.incidents().isEmpty()) {
            source = Safety.Source.INCIDENTS;
            levelOf = levelsOfCounts(network, incidentCounts(map, scoring), scoring);
        } else if (before.source() == Safety.Source.GIVEN) {
            source = Safety.Source.GIVEN;
            levelOf = carriedOver;
        } else if (network.roads().anyMatch(road -> RoadClassModel.knows(network.info(road)))) {
            source = Safety.Source.MODELLED;
            levelOf = road -> levelAt(RoadClassModel.calm(network.info(road)), levels);
        } else {
            source = Safety.Source.NONE;
            levelOf = road -> levels;
        }
        Safety scored = Safety.of(
                levels, IntStream.range(0, network.roadSlots()).map(levelOf).toArray(), source, scoring);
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

    /** The length of road on each level, from 1 up. */
    public static long[] lengthsByLevelMm(RoadMap map) {
        long[] lengthsMm = new long[map.safety().levels()];
        map.network()
                .roads()
                .forEach(road ->
                        lengthsMm[map.safety().level(road) - 1] += map.network().lengthMm(road));
        return lengthsMm;
    }

    /** For each road, the summed weight of the incidents within the radius of any point of it. */
    public static double[] incidentCounts(RoadMap map, Scoring scoring) {
        Network network = map.network();
        Shapes shapes = network.shapes();
        // Police data is often moved to the nearest junction, so thousands of rows share a point.
        Map<Point, Double> weights =
                new LinkedHashMap<>(2 * map.incidents().all().size());
        map.incidents()
                .all()
                .forEach(incident -> weights.merge(incident.point(), scoring.weightOf(incident), Double::sum));
        weights.values().removeIf(weight -> weight == 0);
        List<Map.Entry<Point, Double>> all = List.copyOf(weights.entrySet());
        // Taken in order along the ground, neighbours find the same roads still in the processor's cache.
        int[] order = HilbertOrder.of(
                IntStream.range(0, all.size()).toArray(), i -> all.get(i).getKey());
        Thread owner = Thread.currentThread();
        // The parts are the same on any machine, so that the sums are too.
        List<double[]> parts = IntStream.range(0, PARTS)
                .parallel()
                .mapToObj(part -> {
                    double[] counts = new double[network.roadSlots()];
                    for (int i = part; i < all.size() && !owner.isInterrupted(); i += PARTS) {
                        Point point = all.get(order[i]).getKey();
                        double weight = all.get(order[i]).getValue();
                        double reach =
                                scoring.radiusMetres() / network.projection().groundScale(point.y());
                        shapes.forEachRoadIn(
                                Bounds.around(point, reach),
                                road -> counts[road] +=
                                        shapes.distanceSquared(road, point.x(), point.y()) <= reach * reach
                                                ? weight
                                                : 0);
                    }
                    return counts;
                })
                .toList();
        Search.stopIfCancelled();
        return IntStream.range(0, network.roadSlots())
                .mapToDouble(road ->
                        parts.stream().mapToDouble(counts -> counts[road]).sum())
                .toArray();
    }

    private static IntUnaryOperator levelsOfCounts(Network network, double[] counts, Scoring scoring) {
        int levels = scoring.levels();
        double[] touched = network.roads()
                .mapToDouble(road -> counts[road])
                .filter(count -> count > 0)
                .sorted()
                .toArray();
        Map<Double, Integer> roadsBelow = new HashMap<>();
        for (int i = 0; i < touched.length; i++) {
            roadsBelow.putIfAbsent(touched[i], i);
        }
        return road -> {
            if (counts[road] == 0) {
                return levels;
            }
            if (scoring.scaling() == Scoring.Scaling.LINEAR) {
                return levelAt(1 - counts[road] / touched[touched.length - 1], levels);
            }
            long belowHighest = requireNonNull(roadsBelow.get(touched[touched.length - 1]));
            long below = requireNonNull(roadsBelow.get(counts[road]));
            return below == belowHighest ? 1 : levels - 1 - (int) (below * (levels - 1) / belowHighest);
        };
    }

    private static int levelAt(double share, int levels) {
        return 1 + (int) Math.round(share * (levels - 1));
    }
}
