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
    Spot spotNearest(Point point) {
        return new Spot(
                point.equals(centre) ? atAngle(0) : centre.towards(point, radius / point.distanceTo(centre)), 0);
    }

    @Override
    Spot along(Spot from, double distance) {
        double dx = from.point().x() - centre.x();
        double dy = from.point().y() - centre.y();
        double turn = distance / radius;
        double x = dx - turn * dy;
        double y = dy + turn * dx;
        double scale = radius / Math.sqrt(x * x + y * y);
        return new Spot(new Point(centre.x() + scale * x, centre.y() + scale * y), 0);
    }

    @Override
    boolean isReflex(Spot spot) {
        return false;
    }

    @Override
    boolean containsSegment(Point from, Point to) {
        return true;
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

    /** The two points at which its border crosses another circle's; none if they do not cross. */
    List<Point> crossingsWith(CircleShape other) {
        double apart = centre.distanceTo(other.centre);
        if (apart >= radius + other.radius || apart <= Math.abs(radius - other.radius)) {
            return List.of();
        }
        double cosine = (apart * apart + radius * radius - other.radius * other.radius) / (2 * apart * radius);
        double turn = Math.acos(Math.max(-1, Math.min(1, cosine)));
        double towards = Math.atan2(other.centre.y() - centre.y(), other.centre.x() - centre.x());
        return List.of(atAngle(towards - turn), atAngle(towards + turn));
    }

    Segment segmentTo(ZoneShape other) {
        Point far = other.nearest(centre);
        return new Segment(nearest(far), far);
    }
}
