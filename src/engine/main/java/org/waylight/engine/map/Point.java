package org.waylight.engine.map;

/** A point of the map's plane; see {@link Projection}. */
public record Point(double x, double y) {
    /** The point at a share of the way to another. The share may be below 0 or above 1. */
    public Point towards(Point other, double share) {
        return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
    }

    public double distanceTo(Point other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }
}
