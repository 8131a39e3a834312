package org.waylight.render.diagram;

import java.awt.geom.Line2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;

/**
 * The lines along which a diagram draws its roads. Straight roads between the same two junctions would hide each other,
 * so they bow apart, and a loop with no shape of its own becomes a ring.
 */
final class RoadLines {
    private static final int SEGMENTS = 20;

    /** How far neighbouring parallel roads lie apart at their middles, as a share of their length. */
    private static final double SPREAD = 0.3;

    private final Network network;

    /** For each road that is moved, its offset to the left in steps of {@link #SPREAD}, or the size of its ring. */
    private final Map<Integer, Double> bows = new HashMap<>();

    RoadLines(Network network) {
        this.network = network;
        network.roads()
                .filter(road -> network.shapes().end(road) - network.shapes().begin(road) == 2)
                .boxed()
                .collect(Collectors.groupingBy(road -> List.of(
                        Math.min(network.from(road), network.to(road)),
                        Math.max(network.from(road), network.to(road)))))
                .values()
                .forEach(this::spread);
    }

    Point pointAt(Location place) {
        Double bow = place.isVertex() ? null : bows.get(place.road());
        if (bow == null) {
            return network.pointAt(place);
        }
        Point from = network.junctions().point(network.from(place.road()));
        Point to = network.junctions().point(network.to(place.road()));
        double share = (double) place.offsetMm() / network.lengthMm(place.road());
        if (from.equals(to)) {
            Bounds all = network.junctions().bounds();
            double radius = 0.07 * bow * Math.max(1, Math.max(all.width(), all.height()));
            double angle = 2 * Math.PI * share;
            return new Point(from.x() + radius * Math.sin(angle), from.y() + radius * (1 - Math.cos(angle)));
        }
        Point straight = from.towards(to, share);
        double aside = 4 * SPREAD * bow * share * (1 - share);
        return new Point(straight.x() - aside * (to.y() - from.y()), straight.y() + aside * (to.x() - from.x()));
    }

    /** The point at a share of the way along a leg. */
    Point pointAt(Leg leg, double share) {
        return pointAt(
                Location.onRoad(leg.road(), (int) Math.round(leg.fromMm() + share * (leg.toMm() - leg.fromMm()))));
    }

    List<Point> lineOf(Leg leg) {
        return bows.containsKey(leg.road())
                ? IntStream.rangeClosed(0, SEGMENTS)
                        .mapToObj(i -> pointAt(leg, (double) i / SEGMENTS))
                        .toList()
                : network.lineOf(leg);
    }

    OptionalInt nearest(Point point, double reach) {
        return network.roads()
                .filter(road -> distance(road, point) <= reach)
                .reduce((one, other) -> distance(one, point) <= distance(other, point) ? one : other);
    }

    private double distance(int road, Point point) {
        List<Point> line = lineOf(network.legOf(Adjacency.forwardArc(road)));
        return IntStream.range(1, line.size())
                .mapToDouble(i -> Line2D.ptSegDist(
                        line.get(i - 1).x(),
                        line.get(i - 1).y(),
                        line.get(i).x(),
                        line.get(i).y(),
                        point.x(),
                        point.y()))
                .min()
                .orElseThrow();
    }

    private void spread(List<Integer> parallel) {
        for (int i = 0; i < parallel.size(); i++) {
            int road = parallel.get(i);
            int direction = Integer.signum(network.to(road) - network.from(road));
            double bow = direction == 0 ? 1 + 0.5 * i : direction * (i - (parallel.size() - 1) / 2.0);
            if (bow != 0) {
                bows.put(road, bow);
            }
        }
    }
}
