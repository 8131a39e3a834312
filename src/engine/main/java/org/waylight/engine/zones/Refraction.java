package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Point;

/**
 * Slides the corners of a line along their borders until Snell's law holds, supposing that each segment keeps its cost
 * for a unit of length. The caller checks the true cost, since a segment may move into other ground.
 *
 * <p>In a sweep each corner may stay, or take one step either way, and dynamic programming finds the best of all those
 * choices in time linear in the corners. So two corners across a narrow gap can move together, where neither would gain
 * alone. The step shrinks whenever a sweep moves nothing.
 */
final class Refraction {
    /** The first step is this share of the largest zone's radius, and the last this share of the smallest one's. */
    private static final double FIRST_STEP = 0.05;

    private static final double FINEST_STEP = 1e-5;
    private static final int MOST_SWEEPS = 150;

    /** A sweep that saves less than this share of the cost counts as having moved nothing. */
    private static final double LEAST_GAIN = 1e-9;

    /** Prices the segment with a given number, for one choice of its two ends. */
    interface SegmentCost {
        double of(int segment, Point from, Point to);
    }

    private final List<LineOptimiser.Corner> line;
    private final double[] weights;
    private final Point[] points;

    /** Where each corner lies on its border; null for one that stays. */
    private final ZoneShape.@Nullable Spot[] spots;

    private final double firstCost;

    /**
     * @param weights the cost of a unit of length on each segment
     * @param fixed the corners that are to stay, besides the two ends
     */
    Refraction(List<LineOptimiser.Corner> line, double[] weights, BitSet fixed) {
        this.line = line;
        this.weights = weights;
        points = new Point[line.size()];
        spots = new ZoneShape.Spot[line.size()];
        for (int i = 0; i < points.length; i++) {
            ZoneShape border = line.get(i).border();
            points[i] = line.get(i).point();
            if (border != null && border.radius > 0 && i > 0 && i < points.length - 1 && !fixed.get(i)) {
                spots[i] = border.spotNearest(points[i]);
            }
        }
        firstCost = cost();
    }

    /** The line after sliding, with as many corners as it had. */
    List<LineOptimiser.Corner> slid() {
        double step = 0;
        double finest = Double.POSITIVE_INFINITY;
        for (LineOptimiser.Corner corner : line) {
            ZoneShape border = corner.border();
            if (border != null) {
                step = Math.max(step, FIRST_STEP * border.radius);
                finest = Math.min(finest, FINEST_STEP * border.radius);
            }
        }
        double cost = firstCost;
        for (int sweeps = 0; sweeps < MOST_SWEEPS && step > finest; sweeps++) {
            double before = cost;
            sweep(step);
            cost = cost();
            step /= cost < before * (1 - LEAST_GAIN) ? 1 : 4;
        }
        List<LineOptimiser.Corner> corners = new ArrayList<>();
        for (int i = 0; i < points.length; i++) {
            corners.add(new LineOptimiser.Corner(points[i], line.get(i).border()));
        }
        return corners;
    }

    /** The cost of the line as it was given. */
    double firstCost() {
        return firstCost;
    }

    /** The cost of the line as it now lies, if its segments have kept their weights. */
    double cost() {
        double cost = 0;
        for (int i = 0; i < weights.length; i++) {
            cost += weights[i] * points[i].distanceTo(points[i + 1]);
        }
        return cost;
    }

    /**
     * Which of its options each corner takes on the cheapest line. The last corner has one option. In a tie the earlier
     * option wins.
     */
    static int[] cheapestChoice(Point[][] options, SegmentCost segmentCost) {
        int[][] before = new int[options.length][];
        double[] costs = new double[options[0].length];
        for (int i = 1; i < options.length; i++) {
            before[i] = new int[options[i].length];
            costs = extend(costs, i - 1, options, segmentCost, before[i]);
        }
        int[] chosen = new int[options.length];
        for (int i = options.length - 1; i > 0; i--) {
            chosen[i - 1] = before[i][chosen[i]];
        }
        return chosen;
    }

    /**
     * The least cost to each option at a segment's end, given those at its beginning. It notes where each came from.
     */
    private static double[] extend(
            double[] costs, int segment, Point[][] options, SegmentCost segmentCost, int[] before) {
        double[] extended = new double[before.length];
        for (int to = 0; to < extended.length; to++) {
            extended[to] = Double.POSITIVE_INFINITY;
            for (int from = 0; from < costs.length; from++) {
                double cost = costs[from] + segmentCost.of(segment, options[segment][from], options[segment + 1][to]);
                if (cost < extended[to]) {
                    extended[to] = cost;
                    before[to] = from;
                }
            }
        }
        return extended;
    }

    private void sweep(double step) {
        Point[][] options = new Point[points.length][];
        ZoneShape.Spot[][] moves = new ZoneShape.Spot[points.length][];
        for (int i = 0; i < points.length; i++) {
            ZoneShape border = line.get(i).border();
            ZoneShape.Spot spot = spots[i];
            if (border == null || spot == null) {
                options[i] = new Point[] {points[i]};
            } else {
                moves[i] = new ZoneShape.Spot[] {spot, border.along(spot, -step), border.along(spot, step)};
                options[i] = new Point[] {points[i], moves[i][1].point(), moves[i][2].point()};
            }
        }
        int[] chosen = cheapestChoice(options, (segment, from, to) -> weights[segment] * from.distanceTo(to));
        for (int i = 0; i < points.length; i++) {
            if (chosen[i] > 0) {
                spots[i] = moves[i][chosen[i]];
                points[i] = options[i][chosen[i]];
            }
        }
    }
}
