package org.waylight.formats.traces;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Snap;
import org.waylight.formats.crs.Crs;

/**
 * Where the events of a trace file are drawn: on the roads of the open map, over that map, in a plane of their own, or
 * as a tree if they have no positions.
 *
 * @param points for each event, in the map's plane
 * @param places for each event if the trace lies on the map's roads, and else empty
 */
record TracePlacement(Kind kind, RoadMap map, List<Point> points, List<Location> places) {
    private static final double MILLIONTHS = 1e-6;
    private static final double LEAST_MILLIONTHS = 200_000;

    /** An event that names a vertex but lies further from it than this is about another map with the same ids. */
    private static final double MOST_METRES_OFF = 5;

    enum Kind {
        ON_ROADS,
        OVER_THE_MAP,
        ON_ITS_OWN,
        AS_A_TREE
    }

    /** @param open the map that is open. If an earlier version of the trace was drawn on its own, that is its map */
    static TracePlacement of(List<TraceEvent> events, String title, Optional<RoadMap> open) {
        return open.flatMap(map -> onRoads(events, map)).orElseGet(() -> byPositions(events, title, open));
    }

    private static Optional<TracePlacement> onRoads(List<TraceEvent> events, RoadMap map) {
        Network network = map.network();
        Map<String, Location> known = new HashMap<>();
        List<Location> places = new ArrayList<>();
        for (TraceEvent event : events) {
            TraceEvent.Spot spot = event.spot();
            Optional<Location> place = spot == null
                    ? Optional.ofNullable(known.get(event.id()))
                    : spot.on(network).filter(named -> isNear(event, named, network));
            if (place.isEmpty()) {
                return Optional.empty();
            }
            known.put(event.id(), place.get());
            places.add(place.get());
        }
        return Optional.of(new TracePlacement(
                Kind.ON_ROADS, map, places.stream().map(network::pointAt).toList(), places));
    }

    private static boolean isNear(TraceEvent event, Location place, Network network) {
        Point given = event.position();
        Projection projection = network.projection();
        if (given == null || event.isInDegrees() != projection.onEarth()) {
            return given == null;
        }
        Point point = event.isInDegrees() ? projection.project(given) : flipped(given);
        return projection.groundMetres(point, network.pointAt(place)) <= MOST_METRES_OFF;
    }

    private static TracePlacement byPositions(List<TraceEvent> events, String title, Optional<RoadMap> open) {
        Optional<TraceEvent> firstPlaced =
                events.stream().filter(event -> event.position() != null).findFirst();
        if (firstPlaced.isEmpty()) {
            return onItsOwn(Kind.AS_A_TREE, TreePositions.of(events), Projection.PLANE, title, open);
        }
        boolean hasDegrees = firstPlaced.get().isInDegrees();
        List<Point> given = givenPositions(events, hasDegrees);
        // Many of Posthoc's traces run on the DIMACS road graphs, whose coordinates are millionths of a degree.
        boolean inMillionths = !hasDegrees
                && given.stream()
                        .allMatch(at -> Math.abs(at.x()) + Math.abs(at.y()) > LEAST_MILLIONTHS
                                && Projection.isPosition(at.x() * MILLIONTHS, at.y() * MILLIONTHS));
        if (!hasDegrees && !inMillionths) {
            return onItsOwn(
                    Kind.ON_ITS_OWN,
                    given.stream().map(TracePlacement::flipped).toList(),
                    Projection.PLANE,
                    title,
                    open);
        }
        List<Point> degrees = hasDegrees
                ? given
                : given.stream()
                        .map(at -> new Point(at.x() * MILLIONTHS, at.y() * MILLIONTHS))
                        .toList();
        return open.filter(map -> covers(map.network(), degrees.get(0)))
                .map(map -> projected(Kind.OVER_THE_MAP, map, degrees))
                .orElseGet(() -> onItsOwn(Kind.ON_ITS_OWN, degrees, Crs.DEGREES.projectionFor(degrees), title, open));
    }

    private static List<Point> givenPositions(List<TraceEvent> events, boolean inDegrees) {
        Map<String, Point> known = new HashMap<>();
        List<Point> points = new ArrayList<>();
        for (TraceEvent event : events) {
            Point given = event.position();
            Point at = given != null && event.isInDegrees() == inDegrees ? given : known.get(event.id());
            if (at == null) {
                throw event.fault("other events have positions, so the first with the id \"" + event.id() + "\" needs "
                        + (inDegrees ? "lat and lon" : "x and y"));
            }
            known.put(event.id(), at);
            points.add(at);
        }
        return points;
    }

    private static boolean covers(Network network, Point degrees) {
        return network.projection().onEarth()
                && Snap.find(network, network.projection().project(degrees), Snap.DEFAULT_LIMIT_METRES)
                        .isPresent();
    }

    /** A trace that is read again keeps its map, and with it the view. */
    private static TracePlacement onItsOwn(
            Kind kind, List<Point> points, Projection own, String title, Optional<RoadMap> open) {
        RoadMap map = open.filter(earlier -> earlier.network().roadCount() == 0
                        && earlier.title().equals(title)
                        && earlier.network().projection().onEarth() == own.onEarth())
                .orElseGet(() -> RoadMap.bare(
                                own,
                                Bounds.of(points.stream().map(own::project).toList())
                                        .grownBy(1))
                        .withTitle(title, ""));
        return projected(kind, map, points);
    }

    private static TracePlacement projected(Kind kind, RoadMap map, List<Point> points) {
        return new TracePlacement(
                kind,
                map,
                points.stream().map(map.network().projection()::project).toList(),
                List.of());
    }

    /** In a trace, y grows downward. */
    private static Point flipped(Point point) {
        return new Point(point.x(), -point.y());
    }
}
