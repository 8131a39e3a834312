package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Point;

/** Improves a line by its true cost. No step ever makes it dearer. */
record LineOptimiser(ZoneIndex field, double alpha) {
    private static final double GAIN = 1e-10;
    private static final int MOST_SWEEPS = 120;
    private static final double FINEST_STEP = 1e-5;

    /** A corner of a line. If it lies on a zone's border, it may slide along it. */
    record Knot(Point point, @Nullable ZoneShape border) {}

    static List<Point> pointsOf(List<Knot> knots) {
        return knots.stream().map(Knot::point).toList();
    }

    /** Leaves out each corner that does not pay for itself. */
    List<Knot> straightened(List<Knot> line) {
        List<Knot> knots = new ArrayList<>(line);
        for (int i = 1; i < knots.size() - 1; i++) {
            if (field.cost(knots.get(i - 1).point, knots.get(i + 1).point, alpha)
                    <= costAround(knots, i, knots.get(i).point) + GAIN) {
                knots.remove(i);
                i = Math.max(0, i - 2);
            }
        }
        return knots;
    }

    /** Puts a corner wherever the line crosses a border, so that it can bend there. */
    List<Knot> withCrossings(List<Knot> line) {
        List<Knot> knots = new ArrayList<>(line.subList(0, 1));
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1).point;
            Point to = line.get(i).point;
            double margin = 1000 * ZoneShape.ON_BORDER / from.distanceTo(to);
            SortedMap<Double, ZoneShape> crossings = new TreeMap<>();
            field.anyAlong(from, to, zone -> {
                field.shape(zone).cut(from, to, (begin, end) -> DoubleStream.of(begin, end)
                        .filter(share -> share > margin && share < 1 - margin)
                        .forEach(share -> crossings.put(share, field.shape(zone))));
                return false;
            });
            crossings.forEach((share, shape) -> knots.add(new Knot(from.towards(to, share), shape)));
            knots.add(line.get(i));
        }
        return knots;
    }

    /** Slides all corners along their borders, sweep after sweep, until Snell's law holds at each. */
    List<Knot> slid(List<Knot> line) {
        List<Knot> knots = new ArrayList<>(line);
        double[] steps = new double[knots.size()];
        Arrays.fill(steps, 0.05);
        for (int sweep = 0;
                sweep < MOST_SWEEPS && Arrays.stream(steps, 1, steps.length - 1).anyMatch(step -> step > FINEST_STEP);
                sweep++) {
            for (int i = 1; i < knots.size() - 1; i++) {
                steps[i] =
                        slide(knots, i, steps[i]) ? Math.min(0.2, 2 * steps[i]) : Math.max(FINEST_STEP, steps[i] / 2);
            }
        }
        return knots;
    }

    /** Tries a step each way along the border, as a share of the zone's radius. */
    private boolean slide(List<Knot> knots, int i, double step) {
        ZoneShape border = knots.get(i).border;
        Point at = knots.get(i).point;
        if (border == null) {
            return false;
        }
        double reach = step * border.radius;
        double least = costAround(knots, i, at) - GAIN;
        // Steps to the four sides are put back on the border, which also takes them round a corner.
        for (int side = 0; side < 4; side++) {
            Point moved = border.nearestOnBorder(new Point(
                    at.x() + (side == 0 ? reach : side == 1 ? -reach : 0),
                    at.y() + (side == 2 ? reach : side == 3 ? -reach : 0)));
            if (moved.distanceTo(at) > reach / 3 && costAround(knots, i, moved) < least) {
                knots.set(i, new Knot(moved, border));
                return true;
            }
        }
        return false;
    }

    private double costAround(List<Knot> knots, int i, Point at) {
        return field.cost(knots.get(i - 1).point, at, alpha) + field.cost(at, knots.get(i + 1).point, alpha);
    }
}
