package org.waylight.engine.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * The drawn line of every road, ends included, with a spatial index over them. A position along a road is a
 * <i>share</i> of its line, from 0 to 1.
 *
 * <p>The points of all roads lie in one array. The index is a Hilbert-packed R-tree of the roads' bounding boxes, built
 * on first use in O(m log m) for m roads.
 */
public final class Shapes {
    private final int[] first;
    private final double[] xy;
    private final Lazy<HPRtree> tree = new Lazy<>(this::buildTree);

    /** The point of a road that is nearest to some other point, and the distance between them in the plane. */
    public record ClosestPoint(int road, double share, Point point, double distance) {}

    Shapes(int[] first, double[] xy) {
        this.first = first;
        this.xy = xy;
    }

    /** The index of the road's first point. A removed road has none. */
    public int begin(int road) {
        return first[road];
    }

    /** One more than the index of the road's last point. */
    public int end(int road) {
        return first[road + 1];
    }

    public double x(int point) {
        return xy[2 * point];
    }

    public double y(int point) {
        return xy[2 * point + 1];
    }

    /** The points of a road's drawn line, from its first junction to its last. */
    public List<Point> pointsOf(int road) {
        List<Point> points = new ArrayList<>(end(road) - begin(road));
        for (int point = begin(road); point < end(road); point++) {
            points.add(new Point(x(point), y(point)));
        }
        return points;
    }

    public double drawnLength(int road) {
        double length = 0;
        for (int point = begin(road) + 1; point < end(road); point++) {
            length += segmentLength(point);
        }
        return length;
    }

    public Point pointAt(int road, double share) {
        double left = share * drawnLength(road);
        int point = begin(road) + 1;
        while (point < end(road) - 1 && left > segmentLength(point)) {
            left -= segmentLength(point++);
        }
        double length = segmentLength(point);
        return along(point, length == 0 ? 0 : Math.min(1, left / length));
    }

    /** The line between two shares, in that order. */
    public List<Point> between(int road, double fromShare, double toShare) {
        double low = Math.min(fromShare, toShare);
        double high = Math.max(fromShare, toShare);
        double total = drawnLength(road);
        List<Point> line = new ArrayList<>();
        line.add(pointAt(road, low));
        double walked = 0;
        for (int point = begin(road) + 1; point < end(road) - 1; point++) {
            walked += segmentLength(point);
            if (walked > low * total && walked < high * total) {
                line.add(new Point(x(point), y(point)));
            }
        }
        line.add(pointAt(road, high));
        if (fromShare > toShare) {
            Collections.reverse(line);
        }
        return line;
    }

    public double distanceSquared(int road, double px, double py) {
        double least = Double.POSITIVE_INFINITY;
        for (int point = begin(road) + 1; point < end(road); point++) {
            double part = nearestShare(point, px, py);
            double dx = x(point - 1) + part * (x(point) - x(point - 1)) - px;
            double dy = y(point - 1) + part * (y(point) - y(point - 1)) - py;
            least = Math.min(least, dx * dx + dy * dy);
        }
        return least;
    }

    /**
     * The closest point of the allowed roads within reach, or null. Of equally near roads, the lowest index wins. The
     * search starts with a small box, and widens it until it finds one.
     */
    public @Nullable ClosestPoint nearest(Point from, double reach, IntPredicate allowed) {
        for (double radius = Math.min(reach, 32); ; radius = Math.min(reach, radius * 4)) {
            int best = -1;
            double least = Math.nextUp(radius * radius);
            for (int road : roadsIn(Bounds.around(from, radius))) {
                double squared = allowed.test(road) ? distanceSquared(road, from.x(), from.y()) : least;
                if (squared < least) {
                    best = road;
                    least = squared;
                }
            }
            if (best >= 0) {
                return closestPointOn(best, from);
            }
            if (!(radius < reach)) {
                return null;
            }
        }
    }

    /** The roads whose bounding boxes meet an area, in order of index. */
    public int[] roadsIn(Bounds area) {
        IntStream.Builder roads = IntStream.builder();
        forEachRoadIn(area, roads);
        int[] sorted = roads.build().toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    public void forEachRoadIn(Bounds area, IntConsumer action) {
        tree.get()
                .query(
                        new Envelope(area.minX(), area.maxX(), area.minY(), area.maxY()),
                        road -> action.accept((Integer) road));
    }

    void pack(Packer out) {
        out.ints(first).doubles(xy);
    }

    private ClosestPoint closestPointOn(int road, Point from) {
        ClosestPoint best = new ClosestPoint(road, 0, from, Double.POSITIVE_INFINITY);
        double total = drawnLength(road);
        double walked = 0;
        for (int point = begin(road) + 1; point < end(road); point++) {
            double part = nearestShare(point, from.x(), from.y());
            Point closest = along(point, part);
            if (closest.distanceTo(from) < best.distance()) {
                double share = total == 0 ? 0 : (walked + part * segmentLength(point)) / total;
                best = new ClosestPoint(road, share, closest, closest.distanceTo(from));
            }
            walked += segmentLength(point);
        }
        return best;
    }

    /** A segment is known by the index of the point at which it ends. */
    private double segmentLength(int endPoint) {
        double dx = x(endPoint) - x(endPoint - 1);
        double dy = y(endPoint) - y(endPoint - 1);
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** The share of a segment at which it comes nearest to a point. */
    private double nearestShare(int endPoint, double px, double py) {
        double dx = x(endPoint) - x(endPoint - 1);
        double dy = y(endPoint) - y(endPoint - 1);
        double squared = dx * dx + dy * dy;
        double dot = (px - x(endPoint - 1)) * dx + (py - y(endPoint - 1)) * dy;
        return dot <= 0 ? 0 : dot >= squared ? 1 : dot / squared;
    }

    private Point along(int endPoint, double part) {
        return new Point(
                x(endPoint - 1) * (1 - part) + x(endPoint) * part, y(endPoint - 1) * (1 - part) + y(endPoint) * part);
    }

    private HPRtree buildTree() {
        HPRtree built = new HPRtree();
        for (int road = 0; road < first.length - 1; road++) {
            Envelope box = new Envelope();
            for (int point = begin(road); point < end(road); point++) {
                box.expandToInclude(x(point), y(point));
            }
            if (!box.isNull()) {
                built.insert(box, road);
            }
        }
        built.build();
        return built;
    }
}
