package org.waylight.engine.map;

import java.util.List;

/** A closed rectangle of the map's plane. */
public record Bounds(double minX, double minY, double maxX, double maxY) {
    /** Contains nothing. Add points to it with {@link #with}. */
    public static final Bounds EMPTY =
            new Bounds(Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);

    /** The square that reaches so far from a point on each side. */
    public static Bounds around(Point centre, double reach) {
        return EMPTY.with(centre).grownBy(reach);
    }

    public static Bounds of(List<Point> points) {
        double minX = EMPTY.minX;
        double minY = EMPTY.minY;
        double maxX = EMPTY.maxX;
        double maxY = EMPTY.maxY;
        for (Point point : points) {
            minX = Math.min(minX, point.x());
            minY = Math.min(minY, point.y());
            maxX = Math.max(maxX, point.x());
            maxY = Math.max(maxY, point.y());
        }
        return new Bounds(minX, minY, maxX, maxY);
    }

    public Bounds with(Point point) {
        return new Bounds(
                Math.min(minX, point.x()),
                Math.min(minY, point.y()),
                Math.max(maxX, point.x()),
                Math.max(maxY, point.y()));
    }

    public Bounds with(Bounds other) {
        return new Bounds(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    public Bounds grownBy(double margin) {
        return new Bounds(minX - margin, minY - margin, maxX + margin, maxY + margin);
    }

    public boolean contains(double x, double y) {
        return x >= minX && x <= maxX && y >= minY && y <= maxY;
    }

    public boolean contains(Bounds other) {
        return other.minX >= minX && other.maxX <= maxX && other.minY >= minY && other.maxY <= maxY;
    }

    /** Its corners, anticlockwise from the south-west. */
    public List<Point> corners() {
        return List.of(new Point(minX, minY), new Point(maxX, minY), new Point(maxX, maxY), new Point(minX, maxY));
    }

    public boolean overlaps(Bounds other) {
        return other.maxX >= minX && other.minX <= maxX && other.maxY >= minY && other.minY <= maxY;
    }

    public Point centre() {
        return new Point((minX + maxX) / 2, (minY + maxY) / 2);
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }
}
