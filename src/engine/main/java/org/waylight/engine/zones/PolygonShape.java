package org.waylight.engine.zones;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;

/** A polygon, which may be concave and have holes. A test of one point takes time linear in its corners. */
final class PolygonShape extends ZoneShape {
    private final List<List<Point>> rings;
    private final Point[] corners;
    /** Side i runs from corner i to this point. */
    private final Point[] sideEnds;

    PolygonShape(List<List<Point>> rings, OptionalDouble ownAlpha) {
        this(rings, Bounds.of(rings.get(0)), ownAlpha);
    }

    private PolygonShape(List<List<Point>> rings, Bounds bounds, OptionalDouble ownAlpha) {
        super(
                bounds.centre(),
                rings.get(0).stream()
                        .mapToDouble(bounds.centre()::distanceTo)
                        .max()
                        .orElseThrow(),
                bounds,
                ownAlpha);
        this.rings = rings.stream()
                .map(ring ->
                        Stream.concat(ring.stream(), Stream.of(ring.get(0))).toList())
                .toList();
        corners = rings.stream().flatMap(List::stream).toArray(Point[]::new);
        sideEnds = this.rings.stream().flatMap(ring -> ring.stream().skip(1)).toArray(Point[]::new);
    }

    @Override
    public boolean contains(Point point) {
        if (point.distanceTo(centre) > radius + ON_BORDER) {
            return false;
        }
        boolean inside = false;
        for (int side = 0; side < corners.length; side++) {
            Point a = corners[side];
            Point b = sideEnds[side];
            inside ^= (a.y() > point.y()) != (b.y() > point.y())
                    && point.x() < a.x() + (point.y() - a.y()) * (b.x() - a.x()) / (b.y() - a.y());
        }
        return inside || nearestOnBorder(point).distanceTo(point) <= ON_BORDER;
    }

    @Override
    public Point nearestOnBorder(Point point) {
        int bestSide = 0;
        double bestShare = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int side = 0; side < corners.length; side++) {
            double dx = sideEnds[side].x() - corners[side].x();
            double dy = sideEnds[side].y() - corners[side].y();
            double px = point.x() - corners[side].x();
            double py = point.y() - corners[side].y();
            double share = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy)));
            double squared = (px - share * dx) * (px - share * dx) + (py - share * dy) * (py - share * dy);
            if (squared < least) {
                least = squared;
                bestSide = side;
                bestShare = share;
            }
        }
        return corners[bestSide].towards(sideEnds[bestSide], bestShare);
    }

    @Override
    public List<List<Point>> rings(int circleCorners) {
        return rings;
    }

    @Override
    void clip(Point from, Point to, SpanConsumer inside) {
        double[] cuts = new double[corners.length + 1];
        int count = 0;
        for (int side = 0; side < corners.length; side++) {
            cuts[count] = crossing(from, to, side);
            count += cuts[count] > 0 && cuts[count] < 1 ? 1 : 0;
        }
        cuts[count++] = 1;
        Arrays.sort(cuts, 0, count);
        for (int i = 0; i < count; i++) {
            double before = i == 0 ? 0 : cuts[i - 1];
            if (cuts[i] > before && contains(from.towards(to, (before + cuts[i]) / 2))) {
                inside.accept(before, cuts[i]);
            }
        }
    }

    @Override
    Point furthest(double dx, double dy) {
        Point best = corners[0];
        for (Point corner : corners) {
            best = (corner.x() - best.x()) * dx + (corner.y() - best.y()) * dy > 0 ? corner : best;
        }
        return best;
    }

    /**
     * A* over the visibility graph of the corners. Stop 0 is the start and stop 1 the end. The graph is dense and
     * small, so it scans for the next stop and needs no queue.
     */
    @Override
    List<Point> bendsBetween(Point from, Point to) {
        List<Point> stops =
                Stream.concat(Stream.of(from, to), Stream.of(corners)).toList();
        double[] lengths = new double[stops.size()];
        int[] before = new int[stops.size()];
        Arrays.fill(lengths, 1, lengths.length, Double.POSITIVE_INFINITY);
        BitSet settled = new BitSet();
        for (int stop = 0; stop != 1; ) {
            settled.set(stop);
            for (int next = stops.size() - 1; next > 0; next--) {
                double length = lengths[stop] + stops.get(stop).distanceTo(stops.get(next));
                if (length < lengths[next] && containsSegment(stops.get(stop), stops.get(next))) {
                    lengths[next] = length;
                    before[next] = stop;
                }
            }
            stop = IntStream.range(1, stops.size())
                    .filter(next -> !settled.get(next))
                    .boxed()
                    .min(Comparator.comparingDouble(
                            next -> lengths[next] + stops.get(next).distanceTo(to)))
                    .orElseThrow();
        }
        Deque<Point> bends = new ArrayDeque<>();
        for (int stop = before[1]; stop != 0; stop = before[stop]) {
            bends.push(stops.get(stop));
        }
        return List.copyOf(bends);
    }

    Segment segmentTo(PolygonShape other) {
        for (int side = 0; side < corners.length && bounds.overlaps(other.bounds); side++) {
            for (int across = 0; across < other.corners.length; across++) {
                double share = other.crossing(corners[side], sideEnds[side], across);
                if (share >= 0 && share <= 1) {
                    Point common = corners[side].towards(sideEnds[side], share);
                    return new Segment(common, common);
                }
            }
        }
        Segment there = shortestFromACorner(other);
        Segment back = other.shortestFromACorner(this);
        return there.length() <= back.length() ? there : back.reversed();
    }

    /** The shortest segment from one of its corners to a polygon whose border does not cross its own. */
    private Segment shortestFromACorner(PolygonShape other) {
        Segment best = new Segment(corners[0], other.nearest(corners[0]));
        for (Point corner : corners) {
            if (corner.distanceTo(other.centre) - other.radius < best.length()) {
                Segment segment = new Segment(corner, other.nearestOnBorder(corner));
                best = segment.length() < best.length() ? segment : best;
            }
        }
        return best;
    }

    private boolean containsSegment(Point from, Point to) {
        double[] outside = {1};
        clip(from, to, (begin, end) -> outside[0] -= end - begin);
        return outside[0] * from.distanceTo(to) <= 100 * ON_BORDER;
    }

    /** The share of the way along a segment at which its line meets a side; NaN if it does not. */
    private double crossing(Point from, Point to, int side) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double ex = sideEnds[side].x() - corners[side].x();
        double ey = sideEnds[side].y() - corners[side].y();
        double px = corners[side].x() - from.x();
        double py = corners[side].y() - from.y();
        double cross = dx * ey - dy * ex;
        double alongSide = (px * dy - py * dx) / cross;
        return alongSide >= -1e-9 && alongSide <= 1 + 1e-9 ? (px * ey - py * ex) / cross : Double.NaN;
    }
}
