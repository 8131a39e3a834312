package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.MinHeap;

/**
 * HyperEdges for one zone or point: takes the other zones nearest first, and skips each that is cheaper to reach by way
 * of one already joined. A whole box of the tree is skipped if its four corners lie beyond one hyperbola.
 */
final class HyperEdges {
    private static final double ROUNDING = 1e-9;

    /** A zone that has been reached, and the most that it costs to get anywhere in it. */
    record Via(ZoneShape shape, double cost) {}

    /** Hears of each edge, with the hyperbola that it adds. */
    interface Edges {
        void add(int zone, double gap, Via via);
    }

    private final ZoneIndex field;
    private final double alpha;
    private final int[] groups;
    private final MinHeap queue = new MinHeap();
    private final List<Via> vias = new ArrayList<>();
    private final Map<Integer, Double> costOfGroup = new HashMap<>();

    /** Takes, for each zone, one that stands for all that it overlaps or is chained to at no cost. */
    HyperEdges(ZoneIndex field, double alpha, int[] groups) {
        this.field = field;
        this.alpha = alpha;
        this.groups = groups;
    }

    /** The number is the zone's own, or -1 for a point. */
    void findEdges(ZoneShape from, int number, Edges edges) {
        vias.clear();
        costOfGroup.clear();
        if (number >= 0) {
            costOfGroup.put(groups[number], 0.0);
        }
        queue.push(0, ZoneIndex.ROOT);
        while (!queue.isEmpty()) {
            int item = queue.pop();
            if (item < 0) {
                consider(from, ~item, edges);
            } else if (field.size() > 0 && !isBeyond(from, field.boxes[item])) {
                queueContents(from, number, item);
            }
        }
    }

    private void queueContents(ZoneShape from, int number, int node) {
        if (field.isLeaf(node)) {
            for (int zone = field.firsts[node]; zone < field.ends[node]; zone++) {
                if (zone != number) {
                    queue.push(Frontier.pack(from.leastGap(field.shape(zone))), ~zone);
                }
            }
        } else {
            queue.push(keyOf(from, field.boxes[2 * node]), 2 * node);
            queue.push(keyOf(from, field.boxes[2 * node + 1]), 2 * node + 1);
        }
    }

    /** Whether going by way of a zone costs less than a gap. Strictly less, so no two edges can excuse each other. */
    static boolean beats(Via via, ZoneShape target, double gap) {
        return via.cost + via.shape.leastGap(target) < gap - ROUNDING
                && via.cost + via.shape.gap(target) < gap - ROUNDING;
    }

    private void consider(ZoneShape from, int zone, Edges edges) {
        ZoneShape shape = field.shape(zone);
        if (shape instanceof PolygonShape && isBeyond(from, shape.bounds)) {
            return;
        }
        double gap = from.gap(shape);
        for (int i = vias.size() - 1; i >= 0; i--) {
            if (beats(vias.get(i), shape, gap)) {
                return;
            }
        }
        double cost = costOfGroup.merge(groups[zone], gap, Math::min);
        Via via = new Via(shape, cost + 2 * shape.alpha(alpha) * shape.radius);
        vias.add(via);
        if (cost >= gap - ROUNDING) {
            edges.add(zone, gap, via);
        }
    }

    private boolean isBeyond(ZoneShape from, Bounds box) {
        Point middle = box.centre();
        double distance = middle.distanceTo(from.centre);
        double dx = (middle.x() - from.centre.x()) / distance;
        double dy = (middle.y() - from.centre.y()) / distance;
        Point side = distance > 0 ? from.furthest(dx, dy) : middle;
        for (int i = 0; i < vias.size() && distance > 0; i++) {
            Via via = vias.get(i);
            if (via.shape instanceof CircleShape
                    && from.centre.distanceTo(via.shape.centre) + from.radius + via.cost < via.shape.radius - ROUNDING
                    && Frontier.unpack(keyOf(from, box)) > via.cost + ROUNDING) {
                // From deep inside a circle, it is a gain on the way to anywhere.
                return true;
            }
            Point tip = via.shape.furthest(dx, dy);
            // Nothing is beyond a zone that does not even lie in this direction.
            if ((tip.x() - side.x()) * dx + (tip.y() - side.y()) * dy > via.cost
                    && ((from instanceof CircleShape && via.shape instanceof CircleShape)
                            ? isBeyondHyperbola(from, via, box)
                            : isBeyondParabola(side, dx, dy, tip, via.cost, box))) {
                return true;
            }
        }
        return false;
    }

    /** Theorems 1 and 2. What lies beyond is convex as long as the constant is not below zero. */
    private static boolean isBeyondHyperbola(ZoneShape from, Via via, Bounds box) {
        double constant = Math.max(0, via.cost + from.radius - via.shape.radius) + ROUNDING;
        for (int corner = 0; corner < 4; corner++) {
            Point point = cornerOf(box, corner);
            if (point.distanceTo(from.centre) - point.distanceTo(via.shape.centre) <= constant) {
                return false;
            }
        }
        return true;
    }

    /** For polygons, the first focus gives way to the line that touches the zone across the direction of the box. */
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

    private static long keyOf(ZoneShape from, Bounds box) {
        Point nearest = new Point(
                Math.max(box.minX(), Math.min(box.maxX(), from.centre.x())),
                Math.max(box.minY(), Math.min(box.maxY(), from.centre.y())));
        return Frontier.pack(Math.max(0, nearest.distanceTo(from.centre) - from.radius));
    }
}
