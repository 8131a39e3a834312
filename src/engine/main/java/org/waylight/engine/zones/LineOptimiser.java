package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Point;

/**
 * Local improvement of a line across open ground, by its true cost. The method is Waylight's own, and works for any mix
 * of shapes, where the paper's equation covers only one circle.
 *
 * <p>No step makes the line dearer, and the result is a local optimum at best. A round prices a few segments for each
 * corner, since the many small moves are left to {@link Refraction}, which needs no geometry but the borders.
 */
record LineOptimiser(ZoneIndex zones, double alpha) {
    /** A change in cost below this is taken for rounding. */
    private static final double LEAST_GAIN = 1e-10;

    /** Rounds go on while each saves this share of the cost. */
    private static final double WORTHWHILE_SHARE = 1e-6;

    private static final int MOST_ROUNDS = 8;

    /** Two segments whose costs for a unit of length differ by less than this lie in the same ground. */
    private static final double SAME_WEIGHT = 1e-3;

    /** The first and least step of a bend, as a share of its zone's radius. */
    private static final double FINEST_STEP = 1e-4;

    private static final int MOST_STEPS = 40;

    /** A corner of a line. If it lies on a zone's border, it may slide along it. */
    record Corner(Point point, @Nullable ZoneShape border) {}

    static List<Point> pointsOf(List<Corner> corners) {
        return corners.stream().map(Corner::point).toList();
    }

    /** Applies all three steps below, round after round, since sliding can make the line cross new borders. */
    List<Corner> optimised(List<Corner> line) {
        List<Corner> corners = simplified(line);
        double cost = cost(corners);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double before = cost;
            corners = simplified(slideCorners(withBorderCorners(corners)));
            cost = cost(corners);
            if (cost >= before * (1 - WORTHWHILE_SHARE)) {
                break;
            }
        }
        return corners;
    }

    /** The true cost of a line. */
    double cost(List<Corner> line) {
        return zones.cost(pointsOf(line), alpha);
    }

    /** The first of two lines, unless the second costs less. */
    List<Corner> cheaper(List<Corner> one, List<Corner> other) {
        return cost(other) < cost(one) ? other : one;
    }

    /** Removes each corner without which the line costs no more. */
    List<Corner> simplified(List<Corner> line) {
        List<Corner> corners = new ArrayList<>(line);
        for (int i = 1; i < corners.size() - 1; i++) {
            if (zones.cost(corners.get(i - 1).point, corners.get(i + 1).point, alpha)
                    <= costAround(corners, i, corners.get(i).point) + LEAST_GAIN) {
                corners.remove(i);
                i = Math.max(0, i - 2);
            }
        }
        return corners;
    }

    /** Puts a corner wherever the line crosses a border at which its cost changes, so that it can bend there. */
    private List<Corner> withBorderCorners(List<Corner> line) {
        List<Corner> corners = new ArrayList<>(line.subList(0, 1));
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1).point;
            Point to = line.get(i).point;
            double margin = 1000 * ZoneShape.ON_BORDER / from.distanceTo(to);
            double[] weightBefore = {0};
            zones.cut(from, to, (begin, end, ground) -> {
                if (begin > margin && begin < 1 - margin && ground.weight(alpha) != weightBefore[0]) {
                    Point crossing = from.towards(to, begin);
                    corners.add(new Corner(crossing, zones.borderAt(crossing)));
                }
                weightBefore[0] = ground.weight(alpha);
            });
            corners.add(line.get(i));
        }
        return corners;
    }

    /**
     * Slides the corners along their borders. Those at which the ground changes move together, until Snell's law holds
     * at each. Any other is a bend round something dearer, and moves alone.
     */
    List<Corner> slideCorners(List<Corner> line) {
        double[] weights = new double[line.size() - 1];
        for (int i = 0; i < weights.length; i++) {
            Point from = line.get(i).point;
            Point to = line.get(i + 1).point;
            weights[i] = from.equals(to) ? 1 : zones.cost(from, to, alpha) / from.distanceTo(to);
        }
        BitSet bends = new BitSet();
        for (int i = 1; i < weights.length; i++) {
            bends.set(i, Math.abs(weights[i] - weights[i - 1]) < SAME_WEIGHT);
        }
        Refraction refraction = new Refraction(line, weights, bends);
        List<Corner> corners = refraction.slid();
        if (cost(corners) > refraction.cost() * (1 + WORTHWHILE_SHARE) || cost(corners) > refraction.firstCost()) {
            corners = cheapestBetween(line, corners);
        }
        for (int i = bends.nextSetBit(0); i >= 0; i = bends.nextSetBit(i + 1)) {
            slideBend(corners, i);
        }
        return corners;
    }

    /**
     * For a move that took some segment into dearer ground: the line of least true cost in which each corner has moved
     * all the way, a third of it, or not at all.
     */
    private List<Corner> cheapestBetween(List<Corner> line, List<Corner> moved) {
        Point[][] options = new Point[line.size()][];
        for (int i = 0; i < options.length; i++) {
            ZoneShape border = line.get(i).border;
            Point from = line.get(i).point;
            Point to = moved.get(i).point;
            options[i] = border == null || from.distanceTo(to) <= ZoneShape.ON_BORDER
                    ? new Point[] {from}
                    : new Point[] {from, border.nearestOnBorder(from.towards(to, 1 / 3.0)), to};
        }
        int[] chosen = Refraction.cheapestChoice(options, (segment, from, to) -> zones.cost(from, to, alpha));
        List<Corner> corners = new ArrayList<>();
        for (int i = 0; i < options.length; i++) {
            corners.add(new Corner(options[i][chosen[i]], line.get(i).border));
        }
        return corners;
    }

    /** Moves one corner by its true cost. The step grows after a gain, and shrinks when neither way gives one. */
    private void slideBend(List<Corner> corners, int i) {
        ZoneShape border = corners.get(i).border;
        if (border == null) {
            return;
        }
        ZoneShape.Spot at = border.spotNearest(corners.get(i).point);
        double least = costAround(corners, i, corners.get(i).point);
        double step = FINEST_STEP;
        for (int tries = 0; tries < MOST_STEPS && Math.abs(step) >= FINEST_STEP; tries++) {
            double growth = 0.25;
            for (int way = 0; way < 2 && growth < 1; way++) {
                ZoneShape.Spot moved = border.along(at, step * border.radius);
                double cost = costAround(corners, i, moved.point());
                if (cost < least - LEAST_GAIN) {
                    least = cost;
                    at = moved;
                    corners.set(i, new Corner(moved.point(), border));
                    growth = 4;
                } else {
                    step = -step;
                }
            }
            step *= growth;
        }
    }

    private double costAround(List<Corner> corners, int i, Point at) {
        return zones.cost(corners.get(i - 1).point, at, alpha) + zones.cost(at, corners.get(i + 1).point, alpha);
    }
}
