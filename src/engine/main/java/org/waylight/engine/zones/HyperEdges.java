package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.MinHeap;

/**
 * The edges of one zone or point by the HyperEdges algorithm of Aljubayrin and others (sections 4.3 to 4.6 and 5.2).
 *
 * <p>It takes the other zones nearest first, by best-first search of the {@link ZoneIndex}. Each zone that is reached
 * adds a hyperbola, beyond which going through that zone is cheaper than going straight (theorems 1 and 2). A zone that
 * is cheaper to reach that way gets no edge, and a whole box of the tree is skipped if it lies beyond one hyperbola. So
 * no edge of a cheapest path is lost, and a few hyperbolas usually cover the plane. At worst every zone is tested
 * against every hyperbola. One thread may use it at a time.
 */
final class HyperEdges {
    /** One cost counts as below another only by more than this. */
    static final double ROUNDING = 1e-9;

    /**
     * The bound of the area that is cheaper to reach through a zone.
     *
     * @param focus that zone
     * @param cost the most that it costs to get to any point of it
     */
    record Hyperbola(ZoneShape focus, double cost) {}

    /** Hears of each edge, with the hyperbola that it adds. */
    interface EdgeConsumer {
        void accept(int zone, double gap, Hyperbola hyperbola);
    }

    private final ZoneIndex zones;
    private final double alpha;
    private final int[] overlapGroups;
    /** Holds nodes of the tree as their numbers, and zones as the complements of theirs. */
    private final MinHeap queue = new MinHeap();

    private final List<Hyperbola> hyperbolas = new ArrayList<>();
    /** The least gap to any zone of an overlap group, which is the cost of reaching all of them. */
    private final Map<Integer, Double> costOfGroup = new HashMap<>();

    /** The overlap groups give, for each zone, one that stands for all that it is chained to at no cost. */
    HyperEdges(ZoneIndex zones, double alpha, int[] overlapGroups) {
        this.zones = zones;
        this.alpha = alpha;
        this.overlapGroups = overlapGroups;
    }

    /** Finds the edges of a zone, given with its number, or of a point, given with -1. */
    void findEdges(ZoneShape from, int number, EdgeConsumer edges) {
        hyperbolas.clear();
        costOfGroup.clear();
        if (number >= 0) {
            costOfGroup.put(overlapGroups[number], 0.0);
        }
        queue.push(0, ZoneIndex.ROOT);
        while (!queue.isEmpty()) {
            int item = queue.pop();
            if (item < 0) {
                consider(from, ~item, edges);
            } else if (zones.size() > 0 && !isBeyond(from, zones.boxes[item])) {
                queueContents(from, number, item);
            }
        }
    }

    private void queueContents(ZoneShape from, int number, int node) {
        if (zones.isLeaf(node)) {
            for (int zone = zones.firsts[node]; zone < zones.ends[node]; zone++) {
                if (zone != number) {
                    queue.push(PlaneCosts.of(from.gapLowerBound(zones.shape(zone))), ~zone);
                }
            }
        } else {
            queue.push(PlaneCosts.of(gapLowerBound(from, zones.boxes[2 * node])), 2 * node);
            queue.push(PlaneCosts.of(gapLowerBound(from, zones.boxes[2 * node + 1])), 2 * node + 1);
        }
    }

    /**
     * Whether going through a hyperbola's zone reaches a target for less than the gap to it. It must be strictly less,
     * or two edges could each prune the other.
     */
    static boolean beats(Hyperbola hyperbola, ZoneShape target, double gap) {
        return hyperbola.cost + hyperbola.focus.gapLowerBound(target) < gap - ROUNDING
                && hyperbola.cost + hyperbola.focus.gap(target) < gap - ROUNDING;
    }

    /** Adds the hyperbola of a zone that no other beats, and an edge unless its group was reached for less. */
    private void consider(ZoneShape from, int zone, EdgeConsumer edges) {
        ZoneShape shape = zones.shape(zone);
        if (shape instanceof PolygonShape && isBeyond(from, shape.bounds)) {
            return;
        }
        double gap = from.gap(shape);
        for (int i = hyperbolas.size() - 1; i >= 0; i--) {
            if (beats(hyperbolas.get(i), shape, gap)) {
                return;
            }
        }
        double cost = costOfGroup.merge(overlapGroups[zone], gap, Math::min);
        Hyperbola hyperbola = new Hyperbola(shape, cost + shape.mostToCross(alpha));
        hyperbolas.add(hyperbola);
        if (cost >= gap - ROUNDING) {
            edges.accept(zone, gap, hyperbola);
        }
    }

    /** Whether all of a box lies beyond one hyperbola. */
    private boolean isBeyond(ZoneShape from, Bounds box) {
        Point middle = box.centre();
        double distance = middle.distanceTo(from.centre);
        double dx = (middle.x() - from.centre.x()) / distance;
        double dy = (middle.y() - from.centre.y()) / distance;
        Point side = distance > 0 ? from.furthest(dx, dy) : middle;
        for (int i = 0; i < hyperbolas.size() && distance > 0; i++) {
            Hyperbola hyperbola = hyperbolas.get(i);
            if (hyperbola.focus instanceof CircleShape
                    && from.centre.distanceTo(hyperbola.focus.centre) + from.radius + hyperbola.cost
                            < hyperbola.focus.radius - ROUNDING
                    && gapLowerBound(from, box) > hyperbola.cost + ROUNDING) {
                // The source lies so deep inside this circle that leaving through it is cheaper in every direction.
                return true;
            }
            Point tip = hyperbola.focus.furthest(dx, dy);
            // Nothing is beyond a zone that does not even lie in this direction.
            if ((tip.x() - side.x()) * dx + (tip.y() - side.y()) * dy > hyperbola.cost
                    && ((from instanceof CircleShape && hyperbola.focus instanceof CircleShape)
                            ? isBeyondHyperbola(from, hyperbola, box)
                            : isBeyondParabola(side, dx, dy, tip, hyperbola.cost, box))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Theorems 1 and 2, for two circles. The constant is kept from falling below zero, so that the area beyond is
     * convex and testing the corners of the box is enough.
     */
    private static boolean isBeyondHyperbola(ZoneShape from, Hyperbola hyperbola, Bounds box) {
        double constant = Math.max(0, hyperbola.cost + from.radius - hyperbola.focus.radius) + ROUNDING;
        for (int corner = 0; corner < 4; corner++) {
            Point point = cornerOf(box, corner);
            if (point.distanceTo(from.centre) - point.distanceTo(hyperbola.focus.centre) <= constant) {
                return false;
            }
        }
        return true;
    }

    /**
     * The test for polygons, in place of the paper's partitions and blind regions (section 4.5). The source lies behind
     * the line through {@code side} that is square to the direction (dx, dy), so the way from it is at least the
     * distance from that line. The way on from the other zone is at most the distance from {@code tip}. The points for
     * which the first exceeds the second by the cost lie inside a parabola, which is convex too.
     */
    private static boolean isBeyondParabola(Point side, double dx, double dy, Point tip, double cost, Bounds box) {
        for (int corner = 0; corner < 4; corner++) {
            Point point = cornerOf(box, corner);
            if ((point.x() - side.x()) * dx + (point.y() - side.y()) * dy - point.distanceTo(tip) <= cost + ROUNDING) {
                return false;
            }
        }
        return true;
    }

    private static Point cornerOf(Bounds box, int corner) {
        return new Point(corner % 2 == 0 ? box.minX() : box.maxX(), corner < 2 ? box.minY() : box.maxY());
    }

    private static double gapLowerBound(ZoneShape from, Bounds box) {
        Point nearest = new Point(
                Math.max(box.minX(), Math.min(box.maxX(), from.centre.x())),
                Math.max(box.minY(), Math.min(box.maxY(), from.centre.y())));
        return Math.max(0, nearest.distanceTo(from.centre) - from.radius);
    }
}
