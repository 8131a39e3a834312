package org.waylight.engine.map;

/** A point of the map's plane; see {@link Projection}. */
public record Point(double x, double y) {
    public double distanceTo(Point other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }
}
