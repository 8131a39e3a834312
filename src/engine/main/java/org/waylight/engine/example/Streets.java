package org.waylight.engine.example;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;

/** Moves a point onto a street from which, or to which, one can travel. */
final class Streets {
    /** How many junctions are searched round an end that lies off the main network. */
    private static final int MOST_SETTLED = 2000;

    /** A point keeps this share of its road's length from both junctions, so that it snaps back to that road. */
    private static final double CLEARANCE = 0.2;

    private final Network network;

    Streets(Network network) {
        this.network = network;
    }

    /** The nearest point on a street of the main network, or else on any road. With no roads it is the point itself. */
    Point near(Point point) {
        return nearest(
                        point,
                        road -> network.isInMainNetwork(road)
                                && network.info(road).hasFrontage())
                .or(() -> nearest(point, network::isInMainNetwork))
                .or(() -> nearest(point, road -> true))
                .orElse(point);
    }

    /**
     * The other end of a trip, as near to a wanted point as the roads allow. It is the fixed end itself if no other
     * point is joined to that.
     *
     * @param isStart whether the fixed end is the start, so that the other must be reachable from it
     */
    Point otherEnd(Point fixed, boolean isStart, Point wanted) {
        Location at = Pins.snapped(network, fixed);
        if (network.roadCount() == 0 || isInMainNetwork(at)) {
            return near(wanted);
        }
        Set<Integer> joined = roadsJoinedTo(at, isStart);
        return nearest(wanted, joined::contains)
                .filter(point -> joined.contains(Pins.snapped(network, point).road()))
                .orElse(network.pointAt(at));
    }

    private boolean isInMainNetwork(Location place) {
        return place.isVertex()
                ? network.roadsAt(place.vertex()).anyMatch(network::isInMainNetwork)
                : network.isInMainNetwork(place.road());
    }

    /** The roads that can be travelled after a place, or before it, by a breadth-first search of bounded size. */
    private Set<Integer> roadsJoinedTo(Location place, boolean after) {
        Adjacency moves = after ? network.outgoing() : network.incoming();
        Set<Integer> roads = new HashSet<>();
        Set<Integer> seen = new HashSet<>();
        List<Integer> queue = new ArrayList<>();
        if (place.isVertex()) {
            queue.add(place.vertex());
        } else {
            int road = place.road();
            Adjacency.Sink seed = (tail, head, lengthMm, arc) -> queue.add(after ? head : tail);
            network.listMovesAlong(Adjacency.forwardArc(road), seed);
            if (!network.isOneWay(road)) {
                network.listMovesAlong(Adjacency.backwardArc(road), seed);
                roads.add(road);
            }
        }
        for (int i = 0; i < queue.size() && i < MOST_SETTLED; i++) {
            moves.list(queue.get(i), (vertex, neighbour, lengthMm, arc) -> {
                roads.add(Adjacency.roadOf(arc));
                if (seen.add(neighbour)) {
                    queue.add(neighbour);
                }
            });
        }
        return roads;
    }

    private Optional<Point> nearest(Point point, IntPredicate allowed) {
        return Optional.ofNullable(network.shapes().nearest(point, Sites.ANY_DISTANCE, allowed))
                .map(foot -> network.shapes()
                        .pointAt(foot.road(), Math.max(CLEARANCE, Math.min(1 - CLEARANCE, foot.share()))));
    }
}
