package org.waylight.engine.safety;

import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.search.Weighting;
import org.waylight.engine.trace.Tracer;

/**
 * The arithmetic of one {@link Measure} on one map. It stands in for the paper's path safety score (section 3.1), whose
 * powers of d_c do not fit in a double.
 *
 * <p>A cost is a vector of {@link #width} longs, stored at some offset of a larger array. It is all zero for the empty
 * path, never falls as a path grows (property 2), and is compared lexicographically, lower being safer. For exposure it
 * holds the millimetres on each level from 1 up, which orders paths exactly as property 1 requires.
 */
final class Costs {
    /** A product is kept as minus its logarithm, so that it adds up, in fixed point with this as 1. */
    private static final double PRODUCT_UNIT = 0x1p36;

    private static final long[] ZERO = new long[Safety.MAX_LEVELS];

    private static final int KEY_AMOUNT_BITS = 27;
    private static final long KEY_AMOUNT_MAX = (1L << KEY_AMOUNT_BITS) - 1;
    private static final int KEY_PART_BITS = KEY_AMOUNT_BITS + 4;

    /** The number of longs in a cost. It is 0 for {@link Measure#DISTANCE}, where only the lengths of paths count. */
    final int width;

    private final Measure measure;
    private final Network network;
    private final Safety safety;
    private final double[] productOfLevel;

    Costs(RoadMap map, Measure measure) {
        this.measure = measure;
        network = map.network();
        safety = map.safety();
        width = measure == Measure.EXPOSURE ? safety.levels() : measure == Measure.DISTANCE ? 0 : 1;
        productOfLevel = new double[safety.levels() + 1];
        for (int level = 1; measure == Measure.PRODUCT && level <= safety.levels(); level++) {
            productOfLevel[level] = StrictMath.log((double) safety.levels() / level) * PRODUCT_UNIT;
        }
    }

    /** Adds a move along an arc to the cost that begins at an offset of the array. */
    void add(long[] cost, int at, int arc, int lengthMm) {
        if (lengthMm == 0 || width == 0) {
            return;
        }
        int road = Adjacency.roadOf(arc);
        if (measure == Measure.EXPOSURE) {
            cost[at + safety.level(road) - 1] += lengthMm;
        } else if (measure == Measure.MINIMUM) {
            cost[at] = Math.max(cost[at], safety.levels() + 1 - safety.level(road));
        } else {
            cost[at] += productCost(road, lengthMm);
        }
    }

    /** One long of the cost of two paths, one after the other. */
    long join(long first, long second) {
        return measure == Measure.MINIMUM ? Math.max(first, second) : first + second;
    }

    /** One long of a cost that adds up along a path, as the price of a move. */
    Weighting part(int part) {
        return new Weighting() {
            @Override
            public long weight(int arc, int lengthMm, long costSoFar) {
                if (lengthMm == 0) {
                    return 0;
                }
                int road = Adjacency.roadOf(arc);
                return measure == Measure.PRODUCT
                        ? productCost(road, lengthMm)
                        : safety.level(road) == part + 1 ? lengthMm : 0;
            }

            @Override
            public long typicalWeight() {
                return measure == Measure.PRODUCT ? (long) PRODUCT_UNIT : network.meanLengthMm();
            }
        };
    }

    /**
     * Adds to a trace event what orders a cost: its worst level if the measure keeps that, or else the product's key.
     */
    void describe(long[] cost, int at, Tracer tracer, int step) {
        describeSum(cost, at, ZERO, 0, tracer, step);
    }

    /** The same for the sum of two costs of a measure that adds up. */
    void describeSum(long[] cost, int at, long[] more, int moreAt, Tracer tracer, int step) {
        if (measure == Measure.PRODUCT) {
            tracer.key(step, (cost[at] + more[moreAt]) / PRODUCT_UNIT);
        } else if (measure == Measure.MINIMUM && cost[at] > 0) {
            tracer.worst(step, safety.levels() + 1 - (int) cost[at], 0);
        }
        for (int part = 0; measure == Measure.EXPOSURE && part < width; part++) {
            long onLevelMm = cost[at + part] + more[moreAt + part];
            if (onLevelMm > 0) {
                tracer.worst(step, part + 1, onLevelMm);
                return;
            }
        }
    }

    void copy(long[] source, int from, long[] target, int to) {
        System.arraycopy(source, from, target, to, width);
    }

    int compare(long[] a, int i, long[] b, int j) {
        for (int part = 0; part < width; part++) {
            if (a[i + part] != b[j + part]) {
                return a[i + part] < b[j + part] ? -1 : 1;
            }
        }
        return 0;
    }

    /**
     * A heap key that decides most comparisons without reading the cost. A lower key means a lower cost; for equal keys
     * the costs must be compared. For exposure it packs the two lowest levels in use, each with its length.
     */
    long key(long[] cost, int at) {
        if (width == 1) {
            return cost[at];
        }
        int first = 0;
        while (first < width && cost[at + first] == 0) {
            first++;
        }
        if (first == width) {
            return 0;
        }
        long key = keyPart(first, cost[at + first]) << KEY_PART_BITS;
        for (int part = first + 1; part < width && cost[at + first] < KEY_AMOUNT_MAX; part++) {
            if (cost[at + part] != 0) {
                return key | keyPart(part, cost[at + part]);
            }
        }
        return key;
    }

    private long productCost(int road, int lengthMm) {
        return Math.round(productOfLevel[safety.level(road)] * lengthMm / network.lengthMm(road));
    }

    private long keyPart(int part, long amount) {
        return (long) (width - part) << KEY_AMOUNT_BITS | Math.min(amount, KEY_AMOUNT_MAX);
    }
}
