package org.waylight.engine.map;

import java.util.List;
import java.util.stream.IntStream;

/** Takes points from the plane of one map to that of another map of the same ground. */
public final class PlaneChange {
    /** Files round a position to about a millimetre, so points that are nearer than this are taken to be one. */
    static final double SAME_SPOT_METRES = 0.02;

    private static final double STEPS_PER_DEGREE = 1e8;

    private final Projection from;
    private final Projection to;

    public PlaneChange(Network from, Network to) {
        this.from = from.projection();
        this.to = to.projection();
    }

    public Point of(Point point) {
        return from == to ? point : to.project(from.unproject(point));
    }

    public List<Point> of(List<Point> points) {
        return points.stream().map(this::of).toList();
    }

    /** Whether a point of the first plane is the same spot as one of the second. */
    boolean leadsTo(Point point, Point other) {
        return isSameSpot(of(point), other);
    }

    boolean leadsTo(List<Point> points, List<Point> others) {
        return isSameLine(of(points), others);
    }

    static boolean isSameSpot(Point one, Point other) {
        return one.distanceTo(other) <= SAME_SPOT_METRES;
    }

    static boolean isSameLine(List<Point> one, List<Point> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(i -> isSameSpot(one.get(i), other.get(i)));
    }

    /** A point that belongs to no plane, rounded as files round it, so that saving does not change it. */
    static Point outside(Projection projection, Point point) {
        Point at = projection.unproject(point);
        return projection.onEarth() ? new Point(rounded(at.x()), rounded(at.y())) : at;
    }

    private static double rounded(double degrees) {
        return Math.round(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
    }
}
