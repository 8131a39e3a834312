package org.waylight.engine.zones;

import java.util.List;
import java.util.OptionalDouble;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Zone;

/** A zone's geometry in the map's plane. It is closed: its border belongs to it. */
public abstract sealed class ZoneShape permits CircleShape, PolygonShape {
    /** A point this near to a polygon is in it, so that a line along its side is. */
    static final double ON_BORDER = 1e-6;

    /** With {@link #radius}, a circle that holds it. */
    final Point centre;

    final double radius;
    final Bounds bounds;
    final OptionalDouble ownAlpha;

    /** Takes the stretches of a segment that lie inside, as shares of the way along it. */
    interface Stretches {
        void add(double from, double to);
    }

    ZoneShape(Point centre, double radius, Bounds bounds, OptionalDouble ownAlpha) {
        this.centre = centre;
        this.radius = radius;
        this.bounds = bounds;
        this.ownAlpha = ownAlpha;
    }

    public static ZoneShape of(Zone zone, Projection projection) {
        return zone instanceof Zone.Circle circle
                ? new CircleShape(
                        circle.centre(),
                        circle.radiusMetres()
                                / projection.groundScale(circle.centre().y()),
                        zone.alpha())
                : new PolygonShape(((Zone.Polygon) zone).rings(), zone.alpha());
    }

    public Bounds bounds() {
        return bounds;
    }

    public abstract boolean contains(Point point);

    public abstract Point nearestOnBorder(Point point);

    /** Its border as closed lines, a circle's with so many corners. */
    public abstract List<List<Point>> rings(int circleCorners);

    abstract void cut(Point from, Point to, Stretches inside);

    /** A point of it that lies furthest in a direction of length 1. */
    abstract Point furthest(double dx, double dy);

    /** The corners at which the shortest way between two of its points bends, if it keeps inside. */
    abstract List<Point> bendsBetween(Point from, Point to);

    final double alpha(double asked) {
        return ownAlpha.orElse(asked);
    }

    final Point nearest(Point point) {
        return contains(point) ? point : nearestOnBorder(point);
    }

    /** Never above the gap to another, and equal to it for two discs. */
    final double leastGap(ZoneShape other) {
        return Math.max(0, centre.distanceTo(other.centre) - radius - other.radius);
    }

    final double gap(ZoneShape other) {
        return this instanceof CircleShape && other instanceof CircleShape
                ? leastGap(other)
                : bridge(other).length();
    }

    /** The shortest line from it to another; if they overlap, a point of both. */
    final Bridge bridge(ZoneShape other) {
        if (this instanceof CircleShape disc) {
            return disc.bridgeTo(other);
        }
        return other instanceof CircleShape disc
                ? disc.bridgeTo(this).reversed()
                : ((PolygonShape) this).bridgeTo((PolygonShape) other);
    }

    record Bridge(Point from, Point to) {
        double length() {
            return from.distanceTo(to);
        }

        Bridge reversed() {
            return new Bridge(to, from);
        }
    }
}
