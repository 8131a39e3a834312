package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Point;

/**
 * Local improvement of a line across open ground, by its true cost. The method is Waylight's own, and works for any mix
 * of shapes, where the paper's equation covers only one circle.
 *
 * <p>No step makes the line dearer, and the result is a local optimum at best. A sweep prices a few segments for each
 * corner.
 */
record LineOptimiser(ZoneIndex zones, double alpha) {
    /** A change in cost below this is taken for rounding. */
    private static final double LEAST_GAIN = 1e-10;

    private static final int MOST_SWEEPS = 120;
    /** The steps by which corners slide are shares of their zone's radius, from this one up. */
    private static final double FINEST_STEP = 1e-5;

    private static final double FIRST_STEP = 0.05;
    private static final double COARSEST_STEP = 0.2;

    /** A corner of a line. If it lies on a zone's border, it may slide along it. */
    record Corner(Point point, @Nullable ZoneShape border) {}

    static List<Point> pointsOf(List<Corner> corners) {
        return corners.stream().map(Corner::point).toList();
    }

    /** Applies all three steps below, twice over, since sliding can make the line cross new borders. */
    List<Corner> optimised(List<Corner> line) {
        List<Corner> corners = simplified(line);
        for (int round = 0; round < 2; round++) {
            corners = simplified(slideCorners(withBorderCorners(corners)));
        }
        return corners;
    }

    /** The true cost of a line. */
    double cost(List<Corner> line) {
        return zones.cost(pointsOf(line), alpha);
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

    /** Puts a corner wherever the line crosses a border, so that it can bend there. */
    List<Corner> withBorderCorners(List<Corner> line) {
        List<Corner> corners = new ArrayList<>(line.subList(0, 1));
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1).point;
            Point to = line.get(i).point;
            double margin = 1000 * ZoneShape.ON_BORDER / from.distanceTo(to);
            SortedMap<Double, ZoneShape> crossings = new TreeMap<>();
            zones.anyAlong(from, to, zone -> {
                zones.shape(zone).clip(from, to, (begin, end) -> DoubleStream.of(begin, end)
                        .filter(share -> share > margin && share < 1 - margin)
                        .forEach(share -> crossings.put(share, zones.shape(zone))));
                return false;
            });
            crossings.forEach((share, shape) -> corners.add(new Corner(from.towards(to, share), shape)));
            corners.add(line.get(i));
        }
        return corners;
    }

    /**
     * Coordinate descent: slides each corner along its border, sweep after sweep, until Snell's law holds at all of
     * them. A corner's step doubles after a gain and halves after none.
     */
    List<Corner> slideCorners(List<Corner> line) {
        List<Corner> corners = new ArrayList<>(line);
        double[] steps = new double[corners.size()];
        Arrays.fill(steps, FIRST_STEP);
        for (int sweep = 0;
                sweep < MOST_SWEEPS && Arrays.stream(steps, 1, steps.length - 1).anyMatch(step -> step > FINEST_STEP);
                sweep++) {
            for (int i = 1; i < corners.size() - 1; i++) {
                steps[i] = slide(corners, i, steps[i])
                        ? Math.min(COARSEST_STEP, 2 * steps[i])
                        : Math.max(FINEST_STEP, steps[i] / 2);
            }
        }
        return corners;
    }

    /** Tries a step each way along the border, and returns whether the corner moved. */
    private boolean slide(List<Corner> corners, int i, double step) {
        ZoneShape border = corners.get(i).border;
        Point at = corners.get(i).point;
        if (border == null) {
            return false;
        }
        double reach = step * border.radius;
        double least = costAround(corners, i, at) - LEAST_GAIN;
        // Steps to the four sides are put back on the border, which also takes them round a corner.
        for (int side = 0; side < 4; side++) {
            Point moved = border.nearestOnBorder(new Point(
                    at.x() + (side == 0 ? reach : side == 1 ? -reach : 0),
                    at.y() + (side == 2 ? reach : side == 3 ? -reach : 0)));
            if (moved.distanceTo(at) > reach / 3 && costAround(corners, i, moved) < least) {
                corners.set(i, new Corner(moved, border));
                return true;
            }
        }
        return false;
    }

    private double costAround(List<Corner> corners, int i, Point at) {
        return zones.cost(corners.get(i - 1).point, at, alpha) + zones.cost(at, corners.get(i + 1).point, alpha);
    }
}
