package org.waylight.engine.example;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;

/** Places the ends that are to be tried, and keeps those that are given. */
final class Placement {
    /** The bearings of trips, in degrees from east. Each is near the diagonal of a landscape view. */
    private static final int[] BEARINGS = {20, 160, -15, 205, 170, -25, 190, 10, 140, 40, 225, -40};

    /** Trips take turns at these shares of the usual length. */
    private static final double[] LENGTHS = {1, 0.85, 1.1, 0.75, 0.95};

    /** A trip spans at most this share of the map's width, so that its view lies inside the map. */
    private static final double MOST_OF_WIDTH = 0.62;

    private final RoadMap map;
    private final Given given;
    private final Streets streets;
    private final Bounds extent;

    Placement(RoadMap map, Given given, Bounds extent) {
        this.map = map;
        this.given = given;
        this.extent = extent;
        streets = new Streets(map.network());
    }

    /** Starts for a question with no destination; only one if it is given. They are placed as they are asked for. */
    Stream<Pins> starts(Sites sites, int count) {
        return given.start()
                .map(Stream::of)
                .orElseGet(() -> IntStream.range(0, count).mapToObj(i -> streets.near(sites.site(i, count))))
                .distinct()
                .map(start -> Pins.at(map.network(), start, start));
    }

    /** Pairs of ends; only one if both are given. They are placed as they are asked for. */
    Stream<Pins> trips(Sites sites, int count, double metres, boolean onRoads) {
        boolean hasOneEnd = given.start().isPresent() || given.end().isPresent();
        double usual = Math.min(metres, MOST_OF_WIDTH * Math.max(extent.width(), extent.height() / 2));
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    // Round a given end, the bearing is all that can vary, so every direction is tried.
                    double bearing = Math.toRadians(
                            BEARINGS[i % BEARINGS.length] + (hasOneEnd ? 35 * (i / BEARINGS.length) : 0));
                    double length = usual * LENGTHS[i % LENGTHS.length];
                    Point span = new Point(length * StrictMath.cos(bearing), length * StrictMath.sin(bearing));
                    return trip(sites.site(i, count), span, onRoads);
                })
                .distinct();
    }

    /** A destination for a start that needs none, across a view from it. */
    Point endFor(Point start, Bounds view) {
        Point wanted = new Point(
                view.centre().x() + (start.x() < view.centre().x() ? 0.35 : -0.35) * view.width(),
                view.centre().y() + (start.y() < view.centre().y() ? 0.25 : -0.25) * view.height());
        return given.end().orElseGet(() -> streets.otherEnd(start, true, wanted));
    }

    private Pins trip(Point middle, Point span, boolean onRoads) {
        Point start = given.start().orElseGet(() -> given.end()
                .map(end -> otherEnd(end, false, span, onRoads))
                .orElseGet(() -> {
                    Point wanted = moved(inside(middle, span), span, -0.5);
                    return onRoads ? streets.near(wanted) : onLand(wanted, span);
                }));
        Point end = given.end().orElseGet(() -> otherEnd(start, true, span, onRoads));
        return onRoads
                ? Pins.at(map.network(), start, end)
                : new Pins(start, end, Location.atVertex(0), Location.atVertex(0));
    }

    private Point otherEnd(Point fixed, boolean isStart, Point span, boolean onRoads) {
        Point wanted = moved(onRoads ? streets.near(fixed) : fixed, span, isStart ? 1 : -1);
        return onRoads ? streets.otherEnd(fixed, isStart, wanted) : onLand(wanted, span);
    }

    /** A free end moves to a street if one is near, which keeps it out of rivers and buildings. */
    private Point onLand(Point wanted, Point span) {
        Point street = streets.near(wanted);
        return street.distanceTo(wanted) < Math.hypot(span.x(), span.y()) ? street : wanted;
    }

    /** Moves the middle of a trip so far from the map's edges that both ends have room. */
    private Point inside(Point middle, Point span) {
        double room = 0.2 * Math.hypot(span.x(), span.y());
        double freeX = Math.max(0, (extent.width() - Math.abs(span.x())) / 2 - room);
        double freeY = Math.max(0, (extent.height() - Math.abs(span.y())) / 2 - room);
        Point centre = extent.centre();
        return new Point(
                Math.max(centre.x() - freeX, Math.min(centre.x() + freeX, middle.x())),
                Math.max(centre.y() - freeY, Math.min(centre.y() + freeY, middle.y())));
    }

    private static Point moved(Point point, Point span, double share) {
        return new Point(point.x() + share * span.x(), point.y() + share * span.y());
    }
}
