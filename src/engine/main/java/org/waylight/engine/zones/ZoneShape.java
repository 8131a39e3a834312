package org.waylight.engine.zones;

import java.util.List;
import java.util.OptionalDouble;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Zone;

/** A zone's geometry in the map's plane: a circle or a polygon. It is a closed set, so its border belongs to it. */
public abstract sealed class ZoneShape permits CircleShape, PolygonShape {
    /** A point this near to the border counts as on it, so that a line along a side lies inside. */
    static final double ON_BORDER = 1e-6;

    /** With {@link #radius}, a circle that encloses the shape. */
    final Point centre;

    final double radius;
    final Bounds bounds;
    final OptionalDouble ownAlpha;

    /** Takes a span of a segment, as two shares of the way along it. */
    interface SpanConsumer {
        void accept(double from, double to);
    }

    /** A point of the border, with the number of the polygon's side that it lies on. A circle has the one side 0. */
    record Spot(Point point, int side) {}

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

    public final Point nearestOnBorder(Point point) {
        return spotNearest(point).point();
    }

    abstract Spot spotNearest(Point point);

    /** The spot about so far along the border, or back if the distance is negative. It stops at a polygon's corner. */
    abstract Spot along(Spot from, double distance);

    /** Whether a spot is a reflex corner, which is the only place where a shortest way inside can bend. */
    abstract boolean isReflex(Spot spot);

    /** Whether the segment between two of its points keeps inside. */
    abstract boolean containsSegment(Point from, Point to);

    /** Its border as closed lines. A circle's is drawn with the given number of corners. */
    public abstract List<List<Point>> rings(int circleCorners);

    /** Names the spans of a segment that lie inside it, in order. */
    abstract void clip(Point from, Point to, SpanConsumer inside);

    /** A point of it that lies furthest in a direction of length 1. */
    abstract Point furthest(double dx, double dy);

    /** The corners at which the shortest way between two of its points bends, if it keeps inside. */
    abstract List<Point> bendsBetween(Point from, Point to);

    /** The cost of a unit of length inside it: its own alpha, or else the query's. */
    final double alpha(double asked) {
        return ownAlpha.orElse(asked);
    }

    /** The most that the straight way between two of its points can cost (equation 1). */
    final double mostToCross(double asked) {
        return 2 * alpha(asked) * radius;
    }

    /** Its nearest point to another, which is that point itself if it lies inside. */
    final Point nearest(Point point) {
        return contains(point) ? point : nearestOnBorder(point);
    }

    /** The gap between the enclosing circles, which is quick to find. It is exact for two circles. */
    final double gapLowerBound(ZoneShape other) {
        return Math.max(0, centre.distanceTo(other.centre) - radius - other.radius);
    }

    /** The least distance to another shape: the paper's |v, u|⊥. */
    final double gap(ZoneShape other) {
        return this instanceof CircleShape && other instanceof CircleShape
                ? gapLowerBound(other)
                : shortestSegmentTo(other).length();
    }

    /** The shortest segment from it to another shape. If they overlap, both ends are one point that they share. */
    final Segment shortestSegmentTo(ZoneShape other) {
        if (this instanceof CircleShape circleShape) {
            return circleShape.segmentTo(other);
        }
        return other instanceof CircleShape circleShape
                ? circleShape.segmentTo(this).reversed()
                : ((PolygonShape) this).segmentTo((PolygonShape) other);
    }

    record Segment(Point from, Point to) {
        double length() {
            return from.distanceTo(to);
        }

        Segment reversed() {
            return new Segment(to, from);
        }
    }
}
