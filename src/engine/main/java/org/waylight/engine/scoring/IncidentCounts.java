package org.waylight.engine.scoring;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.HilbertOrder;
import org.waylight.engine.map.Incident;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.Shapes;
import org.waylight.engine.search.Search;

/**
 * The weighted count of the incidents near each road: the "crime count" of Biswas, Hashem and Cheema, section 7.
 *
 * <p>Roads are ranked by their counts, so counts that are equal on paper must be equal here. In binary floating point
 * 0.1 + 0.2 is not 0.3, a sum depends on its order, and extreme weights overflow or vanish. Weights are therefore
 * multiplied and summed as exact decimals. Each total is then rounded to the 15 digits that a double can be trusted
 * with, so that three weights of 1/3 also equal one of 1.
 *
 * <p>It costs one R-tree query for each distinct incident position, and one addition for each road within the radius.
 */
final class IncidentCounts {
    private static final MathContext TRUSTED_DIGITS = new MathContext(15);

    /** The positions are dealt into this many shares, which are summed in parallel. */
    private static final int SHARES = 4;

    private IncidentCounts() {}

    /** For each road index, the summed weight of the incidents within the radius of any point of the road. */
    static BigDecimal[] of(RoadMap map, Scoring scoring) {
        List<Map.Entry<Point, BigDecimal>> positions = weightByPosition(map, scoring);
        // In Hilbert order, one position finds the roads of the one before still in the processor's cache.
        int[] order = HilbertOrder.of(
                IntStream.range(0, positions.size()).toArray(),
                i -> positions.get(i).getKey());
        Thread caller = Thread.currentThread();
        List<Sums> shares = IntStream.range(0, SHARES)
                .parallel()
                .mapToObj(share -> {
                    Sums sums = new Sums(map.network(), scoring.radiusMetres());
                    for (int i = share; i < order.length && !caller.isInterrupted(); i += SHARES) {
                        Map.Entry<Point, BigDecimal> position = positions.get(order[i]);
                        sums.addAround(position.getKey(), position.getValue());
                    }
                    return sums;
                })
                .toList();
        Search.stopIfCancelled();
        return IntStream.range(0, map.network().roadSlots())
                .mapToObj(road -> shares.stream()
                        .map(sums -> sums.of(road))
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .round(TRUSTED_DIGITS))
                .toArray(BigDecimal[]::new);
    }

    /** Police data is often moved to the nearest junction, so thousands of incidents may share one position. */
    private static List<Map.Entry<Point, BigDecimal>> weightByPosition(RoadMap map, Scoring scoring) {
        List<Incident> incidents = map.incidents().all();
        Map<Point, BigDecimal> weights = new LinkedHashMap<>(2 * incidents.size());
        for (Incident incident : incidents) {
            BigDecimal weight = decimal(incident.weight()).multiply(decimal(scoring.factorOf(incident)));
            if (weight.signum() > 0) {
                weights.merge(incident.point(), weight, BigDecimal::add);
            }
        }
        return List.copyOf(weights.entrySet());
    }

    /** The number as it was written. Most weights are whole, and those skip the slow conversion through text. */
    private static BigDecimal decimal(double value) {
        int whole = (int) value;
        return whole == value ? BigDecimal.valueOf(whole) : BigDecimal.valueOf(value);
    }

    /** One thread's sum for each road. Small whole weights, the usual case, are summed apart, with no allocation. */
    private static final class Sums {
        private static final int SMALL_DIGITS = 9;

        private final Network network;
        private final double radiusMetres;
        private final long[] smallWhole;
        private final BigDecimal[] rest;

        Sums(Network network, double radiusMetres) {
            this.network = network;
            this.radiusMetres = radiusMetres;
            smallWhole = new long[network.roadSlots()];
            rest = new BigDecimal[network.roadSlots()];
            Arrays.fill(rest, BigDecimal.ZERO);
        }

        void addAround(Point position, BigDecimal weight) {
            Shapes shapes = network.shapes();
            double radius = radiusMetres / network.projection().groundScale(position.y());
            boolean isSmallWhole = weight.scale() == 0 && weight.precision() <= SMALL_DIGITS;
            long whole = weight.longValue();
            shapes.forEachRoadIn(Bounds.around(position, radius), road -> {
                boolean isNear = shapes.distanceSquared(road, position.x(), position.y()) <= radius * radius;
                if (isSmallWhole) {
                    smallWhole[road] += isNear ? whole : 0;
                } else if (isNear) {
                    rest[road] = rest[road].add(weight);
                }
            });
        }

        BigDecimal of(int road) {
            return rest[road].add(BigDecimal.valueOf(smallWhole[road]));
        }
    }
}
