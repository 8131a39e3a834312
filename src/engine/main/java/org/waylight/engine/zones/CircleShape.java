package org.waylight.engine.zones;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;

/** A true circle with its inside. One of radius 0 stands for a point. */
final class CircleShape extends ZoneShape {
    CircleShape(Point centre, double radius, OptionalDouble ownAlpha) {
        super(centre, radius, Bounds.around(centre, radius), ownAlpha);
    }

    static CircleShape at(Point point) {
        return new CircleShape(point, 0, OptionalDouble.empty());
    }

    @Override
    public boolean contains(Point point) {
        return point.distanceTo(centre) <= radius + ON_BORDER;
    }

    @Override
    public Point nearestOnBorder(Point point) {
        return point.equals(centre) ? atAngle(0) : centre.towards(point, radius / point.distanceTo(centre));
    }

    @Override
    public List<List<Point>> rings(int corners) {
        return List.of(IntStream.rangeClosed(0, corners)
                .mapToObj(i -> atAngle(2 * Math.PI * i / corners))
                .toList());
    }

    @Override
    void clip(Point from, Point to, SpanConsumer inside) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double squared = dx * dx + dy * dy;
        double nearest = ((centre.x() - from.x()) * dx + (centre.y() - from.y()) * dy) / squared;
        double off = from.towards(to, nearest).distanceTo(centre);
        double half = Math.sqrt((radius - off) * (radius + off) / squared);
        if (off < radius && nearest + half > 0 && nearest - half < 1) {
            inside.accept(Math.max(0, nearest - half), Math.min(1, nearest + half));
        }
    }

    @Override
    Point furthest(double dx, double dy) {
        return new Point(centre.x() + radius * dx, centre.y() + radius * dy);
    }

    @Override
    List<Point> bendsBetween(Point from, Point to) {
        return List.of();
    }

    /** The point of its border at an angle, in radians from the x axis. */
    Point atAngle(double angle) {
        return furthest(Math.cos(angle), Math.sin(angle));
    }

    Segment segmentTo(ZoneShape other) {
        Point far = other.nearest(centre);
        return new Segment(nearest(far), far);
    }
}
