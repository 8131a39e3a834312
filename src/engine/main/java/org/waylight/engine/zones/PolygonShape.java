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
    /** Side i runs from corner i to corner {@code next[i]}, and follows side {@code previous[i]}. */
    private final int[] next;

    private final int[] previous;
    private final double[] xs;
    private final double[] ys;
    private final BitSet reflex = new BitSet();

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
        xs = new double[corners.length];
        ys = new double[corners.length];
        next = new int[corners.length];
        previous = new int[corners.length];
        int first = 0;
        for (List<Point> ring : rings) {
            linkRing(first, first + ring.size());
            first += ring.size();
        }
    }

    /** Joins a run of the corners into a ring, and marks the reflex ones. Every ring but the first is a hole. */
    private void linkRing(int first, int end) {
        double area = 0;
        for (int corner = first; corner < end; corner++) {
            xs[corner] = corners[corner].x();
            ys[corner] = corners[corner].y();
            next[corner] = corner + 1 < end ? corner + 1 : first;
            previous[next[corner]] = corner;
            area += turn(corners[first], corners[corner], corners[next[corner]]);
        }
        for (int corner = first; corner < end; corner++) {
            double turn = turn(corners[previous[corner]], corners[corner], corners[next[corner]]);
            reflex.set(corner, turn * (first == 0 ? area : -area) <= 0);
        }
    }

    /** Twice the area of a triangle, which is positive if its corners run anticlockwise. */
    private static double turn(Point a, Point b, Point c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }

    @Override
    public boolean contains(Point point) {
        if (point.distanceTo(centre) > radius + ON_BORDER) {
            return false;
        }
        double x = point.x();
        double y = point.y();
        boolean inside = false;
        for (int a = 0; a < xs.length; a++) {
            int b = next[a];
            if (Math.abs(2 * y - ys[a] - ys[b]) <= Math.abs(ys[b] - ys[a]) + 4 * ON_BORDER) {
                if (squaredDistanceToSide(x, y, a) <= ON_BORDER * ON_BORDER) {
                    return true;
                }
                inside ^= (ys[a] > y) != (ys[b] > y) && x < xs[a] + (y - ys[a]) * (xs[b] - xs[a]) / (ys[b] - ys[a]);
            }
        }
        return inside;
    }

    @Override
    Spot spotNearest(Point point) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int side = 0; side < xs.length; side++) {
            double squared = squaredDistanceToSide(point.x(), point.y(), side);
            if (squared < least) {
                least = squared;
                best = side;
            }
        }
        return new Spot(corners[best].towards(corners[next[best]], nearestShare(point.x(), point.y(), best)), best);
    }

    /** The share of the way along a side at which it is nearest to a point. */
    private double nearestShare(double x, double y, int side) {
        double dx = xs[next[side]] - xs[side];
        double dy = ys[next[side]] - ys[side];
        double share = ((x - xs[side]) * dx + (y - ys[side]) * dy) / (dx * dx + dy * dy);
        return share > 1 ? 1 : share > 0 ? share : 0;
    }

    private double squaredDistanceToSide(double x, double y, int side) {
        double share = nearestShare(x, y, side);
        double dx = x - xs[side] - share * (xs[next[side]] - xs[side]);
        double dy = y - ys[side] - share * (ys[next[side]] - ys[side]);
        return dx * dx + dy * dy;
    }

    @Override
    Spot along(Spot from, double distance) {
        int side = from.side();
        Point corner = corners[distance > 0 ? next[side] : side];
        if (from.point().distanceTo(corner) <= ON_BORDER) {
            side = distance > 0 ? next[side] : previous[side];
            corner = corners[distance > 0 ? next[side] : side];
        }
        double share = Math.abs(distance) / from.point().distanceTo(corner);
        return new Spot(share < 1 ? from.point().towards(corner, share) : corner, side);
    }

    @Override
    boolean isReflex(Spot spot) {
        int side = spot.side();
        return (reflex.get(side) && spot.point().distanceTo(corners[side]) <= ON_BORDER)
                || (reflex.get(next[side]) && spot.point().distanceTo(corners[next[side]]) <= ON_BORDER);
    }

    @Override
    public List<List<Point>> rings(int circleCorners) {
        return rings;
    }

    @Override
    void clip(Point from, Point to, SpanConsumer inside) {
        double[] cuts = new double[8];
        int count = 0;
        for (int side = 0; side < xs.length; side++) {
            double share = crossing(from, to, side);
            if (share > 0 && share < 1) {
                cuts = count + 1 < cuts.length ? cuts : Arrays.copyOf(cuts, 2 * cuts.length);
                cuts[count++] = share;
            }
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
     * A* over the visibility graph of the reflex corners. Stop 0 is the start and stop 1 the end. The graph is dense
     * and small, so it scans for the next stop and needs no queue.
     */
    @Override
    List<Point> bendsBetween(Point from, Point to) {
        List<Point> stops = Stream.concat(Stream.of(from, to), reflex.stream().mapToObj(corner -> corners[corner]))
                .toList();
        double[] lengths = new double[stops.size()];
        int[] before = new int[stops.size()];
        Arrays.fill(lengths, 1, lengths.length, Double.POSITIVE_INFINITY);
        BitSet settled = new BitSet();
        for (int stop = 0; stop != 1; ) {
            settled.set(stop);
            for (int other = stops.size() - 1; other > 0; other--) {
                double length = lengths[stop] + stops.get(stop).distanceTo(stops.get(other));
                if (length < lengths[other] && containsSegment(stops.get(stop), stops.get(other))) {
                    lengths[other] = length;
                    before[other] = stop;
                }
            }
            stop = IntStream.range(1, stops.size())
                    .filter(other -> !settled.get(other))
                    .boxed()
                    .min(Comparator.comparingDouble(
                            other -> lengths[other] + stops.get(other).distanceTo(to)))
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
                double share = other.crossing(corners[side], corners[next[side]], across);
                if (share >= 0 && share <= 1) {
                    Point common = corners[side].towards(corners[next[side]], share);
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

    @Override
    boolean containsSegment(Point from, Point to) {
        if (reflex.isEmpty()) {
            return true;
        }
        double length = from.distanceTo(to);
        double margin = 100 * ON_BORDER / length;
        boolean touchesCorner = false;
        for (int side = 0; side < xs.length; side++) {
            double share = crossing(from, to, side);
            if (share > margin && share < 1 - margin) {
                if (Math.min(Math.abs(turn(from, to, corners[side])), Math.abs(turn(from, to, corners[next[side]])))
                        > 100 * ON_BORDER * length) {
                    return false;
                }
                touchesCorner = true;
            }
        }
        if (!touchesCorner) {
            return contains(from.towards(to, 0.5));
        }
        double[] outside = {1};
        clip(from, to, (begin, end) -> outside[0] -= end - begin);
        return outside[0] <= margin;
    }

    /** The share of the way along a segment at which its line meets a side; NaN if it does not. */
    private double crossing(Point from, Point to, int side) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double ex = xs[next[side]] - xs[side];
        double ey = ys[next[side]] - ys[side];
        double px = xs[side] - from.x();
        double py = ys[side] - from.y();
        double cross = dx * ey - dy * ex;
        // The side's share, offset / cross, must be from 0 to 1. Most sides fail that, and are spared a division.
        double offset = px * dy - py * dx;
        return Math.abs(2 * offset - cross) <= (1 + 2e-9) * Math.abs(cross) ? (px * ey - py * ex) / cross : Double.NaN;
    }
}
