package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.Search;

/**
 * The zones that a line below some cost could touch, and the sample points on their borders, for {@link
 * BoundarySearch}.
 *
 * <p>With α the least alpha of any zone, a line costs at least α times its length plus 1 - α times its length outside
 * zones. The straight line bounds the first length from below, and a search of the zone graph for alpha 0 gives the
 * least that the second can be. A zone is ruled out if these bounds, to both ends, exceed the limit.
 */
final class CandidateZones {
    /** The number of samples in all, as far as that gives each zone between the fewest and the most. */
    private static final int USUAL_SAMPLES = 800;

    private static final int FEWEST_PER_ZONE = 12;
    private static final int MOST_PER_ZONE = 48;

    final ZoneIndex zones;
    final double alpha;
    final double leastAlpha;
    /** The candidates. */
    final List<ZoneShape> shapes;

    private final List<Point> ends;
    /** From the start and then from the end, to each zone by its number in the index. */
    private final double[][] unsafeDistances = new double[2][];

    /** Each candidate's number in the index, in rising order. */
    private final int[] numbers;

    /** For each candidate, the other candidates whose boxes meet its own. */
    private final int[][] neighbours;

    CandidateZones(Search search, ZoneGraph graphAtZero, double alpha, double limit) {
        zones = graphAtZero.zones;
        this.alpha = alpha;
        leastAlpha = Math.min(alpha, zones.alphas(alpha).getMin());
        ends = search.query().points(search.map());
        Arrays.setAll(
                unsafeDistances, end -> ZoneGraphSearch.unsafeDistances(graphAtZero, search, ends.get(end), limit));
        CircleShape start = CircleShape.at(ends.get(BoundaryGraph.START));
        CircleShape end = CircleShape.at(ends.get(BoundaryGraph.END));
        numbers = IntStream.range(0, zones.size())
                .filter(zone -> {
                    ZoneShape shape = zones.shape(zone);
                    double length = shape.gapLowerBound(start) + shape.gapLowerBound(end);
                    double unsafe = unsafeDistances[0][zone] + unsafeDistances[1][zone];
                    return shape.radius > 0 && leastAlpha * length + (1 - leastAlpha) * unsafe <= limit;
                })
                .toArray();
        shapes = Arrays.stream(numbers).mapToObj(zones::shape).toList();
        neighbours = new int[numbers.length][];
        Arrays.setAll(neighbours, zone -> candidatesIn(shapes.get(zone).bounds.grownBy(ZoneShape.ON_BORDER), zone));
    }

    /** A lower bound on the cost from a point of a candidate to the query's end. */
    double lowerBoundToEnd(Point point, int candidate) {
        return leastAlpha * point.distanceTo(ends.get(BoundaryGraph.END))
                + (1 - leastAlpha) * unsafeDistances[BoundaryGraph.END][numbers[candidate]];
    }

    /**
     * The two ends, and for each candidate its corners, points between them, and the points where other borders cross
     * its own or come near it.
     */
    List<BoundaryGraph.Sample> firstSamples() {
        int count = Math.max(FEWEST_PER_ZONE, Math.min(MOST_PER_ZONE, USUAL_SAMPLES / Math.max(1, shapes.size())));
        List<BoundaryGraph.Sample> samples = new ArrayList<>();
        for (Point end : ends) {
            int[] near = candidatesIn(Bounds.around(end, ZoneShape.ON_BORDER), -1);
            samples.add(new BoundaryGraph.Sample(new ZoneShape.Spot(end, 0), -1, 0, holders(end, -1, near)));
        }
        for (int zone = 0; zone < shapes.size(); zone++) {
            double spacing = 2 * Math.PI * shapes.get(zone).radius / count;
            int side = 0;
            for (List<Point> ring : shapes.get(zone).rings(count)) {
                for (int corner = 1; corner < ring.size(); corner++) {
                    sampleSide(zone, side++, ring.get(corner - 1), ring.get(corner), spacing, samples);
                }
            }
            for (int other : candidatesIn(shapes.get(zone).bounds.grownBy(spacing), zone)) {
                for (Point point : passages(shapes.get(zone), shapes.get(other), spacing)) {
                    add(shapes.get(zone).spotNearest(point), zone, spacing, samples);
                }
            }
        }
        return samples;
    }

    /** The two ends, and each of some samples with one on either side of it at a third of its spacing. */
    List<BoundaryGraph.Sample> finer(List<BoundaryGraph.Sample> coarse, BitSet kept) {
        List<BoundaryGraph.Sample> samples = new ArrayList<>(coarse.subList(0, 2));
        for (int i = kept.nextSetBit(2); i >= 0; i = kept.nextSetBit(i + 1)) {
            BoundaryGraph.Sample sample = coarse.get(i);
            ZoneShape shape = shapes.get(sample.owner());
            double spacing = sample.spacing() / 3;
            add(shape.along(sample.spot(), -spacing), sample.owner(), spacing, samples);
            add(sample.spot(), sample.owner(), spacing, samples);
            add(shape.along(sample.spot(), spacing), sample.owner(), spacing, samples);
        }
        return samples;
    }

    /**
     * The points of a zone's border from which a line passes best into another zone, and which evenly spaced samples
     * would miss: where two circles cross, or where a gap is narrower than the spacing.
     */
    private static List<Point> passages(ZoneShape shape, ZoneShape other, double spacing) {
        if (shape.gapLowerBound(other) >= spacing) {
            return List.of();
        }
        ZoneShape.Segment gap = shape.shortestSegmentTo(other);
        if (gap.length() > ZoneShape.ON_BORDER) {
            return gap.length() < spacing ? List.of(gap.from()) : List.of();
        }
        return shape instanceof CircleShape one && other instanceof CircleShape two
                ? one.crossingsWith(two)
                : List.of();
    }

    /** A circle's sides are chords, whose points are put back on the circle. */
    private void sampleSide(
            int zone, int side, Point from, Point to, double spacing, List<BoundaryGraph.Sample> samples) {
        int parts = (int) Math.ceil(from.distanceTo(to) / spacing);
        List<Double> shares = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            shares.add((double) part / parts);
        }
        ZoneShape shape = shapes.get(zone);
        for (int other : neighbours[zone]) {
            if (shape instanceof PolygonShape || shapes.get(other) instanceof PolygonShape) {
                shapes.get(other).clip(from, to, (begin, end) -> Collections.addAll(shares, begin, end % 1));
            }
        }
        Collections.sort(shares);
        for (double share : shares) {
            Point point = from.towards(to, share);
            add(
                    shape instanceof CircleShape ? shape.spotNearest(point) : new ZoneShape.Spot(point, side),
                    zone,
                    spacing,
                    samples);
        }
    }

    /** Adds a sample, unless it is one of the last three, as where steps along a border stop at the same corner. */
    private void add(ZoneShape.Spot spot, int owner, double spacing, List<BoundaryGraph.Sample> samples) {
        for (int i = Math.max(0, samples.size() - 3); i < samples.size(); i++) {
            if (samples.get(i).owner() == owner && samples.get(i).point().distanceTo(spot.point()) == 0) {
                return;
            }
        }
        samples.add(new BoundaryGraph.Sample(spot, owner, spacing, holders(spot.point(), owner, neighbours[owner])));
    }

    /** A point's owner, if it has one, and those of some other candidates that contain it. */
    private int[] holders(Point point, int owner, int[] others) {
        int[] holders = owner < 0 ? new int[0] : new int[] {owner};
        for (int other : others) {
            if (shapes.get(other).contains(point)) {
                holders = Arrays.copyOf(holders, holders.length + 1);
                holders[holders.length - 1] = other;
            }
        }
        return holders;
    }

    private int[] candidatesIn(Bounds area, int except) {
        IntStream.Builder found = IntStream.builder();
        zones.forEachIn(area, number -> {
            int candidate = Arrays.binarySearch(numbers, number);
            if (candidate >= 0 && candidate != except) {
                found.add(candidate);
            }
        });
        return found.build().toArray();
    }
}
