package org.waylight.render.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;

/** A line of the map that a name can be written along. */
public final class Polyline {
    /** Names are tried this many screen units apart. */
    private static final double STEP = 24;

    /** A name may stray this far from its line, in screen units. */
    private static final double MOST_STRAY = 3.5;

    /** From its first letter to its last, a name may turn by this many radians. */
    private static final double MOST_TURN = 1.1;

    private static final int CHECKS = 8;

    private final List<Point> points;
    private final double[] distances;
    private final Bounds bounds;

    /**
     * A place for a name.
     *
     * @param order from 0 for the line's middle, and greater for places that lie between better ones
     */
    public record Slot(Point anchor, Baseline baseline, int order) {}

    public Polyline(List<Point> points) {
        this.points = points;
        bounds = Bounds.of(points);
        distances = new double[points.size()];
        for (int i = 1; i < points.size(); i++) {
            distances[i] = distances[i - 1] + points.get(i - 1).distanceTo(points.get(i));
        }
    }

    public double length() {
        return distances[distances.length - 1];
    }

    public Bounds bounds() {
        return bounds;
    }

    /** The places in an area at which the line is smooth enough for text of a width, which then reads left to right. */
    public List<Slot> slotsIn(Bounds area, double scale, double width) {
        List<Slot> slots = new ArrayList<>();
        double half = width / 2 / scale;
        long last = (long) Math.floor((length() / 2 - half) * scale / STEP);
        long index = -last;
        while (index <= last) {
            double along = length() / 2 + index * STEP / scale;
            Point anchor = pointAt(along);
            double away = Math.max(
                    Math.max(area.minX() - anchor.x(), anchor.x() - area.maxX()),
                    Math.max(area.minY() - anchor.y(), anchor.y() - area.maxY()));
            if (away <= 0) {
                int order = Math.max(0, 4 - Long.numberOfTrailingZeros(index));
                fit(along, half, scale).ifPresent(baseline -> slots.add(new Slot(anchor, baseline, order)));
            }
            // The line cannot enter the area sooner than a straight one would.
            index += Math.max(1, (long) (away * scale / STEP));
        }
        return slots;
    }

    /** The arc through the ends and the middle of a stretch, if it keeps close to the line. */
    private Optional<Baseline> fit(double along, double half, double scale) {
        Point anchor = pointAt(along);
        double forward = pointAt(along + half).x() >= pointAt(along - half).x() ? 1 : -1;
        DoubleFunction<Point> onScreen = share -> {
            Point at = pointAt(along + forward * share * half);
            return new Point((at.x() - anchor.x()) * scale, (anchor.y() - at.y()) * scale);
        };
        Point start = onScreen.apply(-1);
        Point end = onScreen.apply(1);
        double chord = start.distanceTo(end);
        Point origin = new Point(0, 0);
        double curvature = 2
                * (start.y() * end.x() - start.x() * end.y())
                / (chord * start.distanceTo(origin) * end.distanceTo(origin));
        if (!(Math.abs(curvature) * 2 * half * scale <= MOST_TURN)) {
            return Optional.empty();
        }
        Baseline arc = new Baseline(origin, Math.atan2(end.y() - start.y(), end.x() - start.x()), curvature);
        for (int check = 0; check <= CHECKS; check++) {
            double share = 2.0 * check / CHECKS - 1;
            if (arc.at(share * half * scale, 0).distanceTo(onScreen.apply(share)) > MOST_STRAY) {
                return Optional.empty();
            }
        }
        return Optional.of(arc);
    }

    /** The point so far from its start. */
    public Point pointAt(double along) {
        int found = Arrays.binarySearch(distances, along);
        int end = Math.max(1, Math.min(distances.length - 1, found >= 0 ? found : -found - 1));
        double length = distances[end] - distances[end - 1];
        return points.get(end - 1).towards(points.get(end), length == 0 ? 0 : (along - distances[end - 1]) / length);
    }
}
