package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private static final int USUAL_SAMPLES = 2400;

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

    CandidateZones(Search search, ZoneGraph graphAtZero, double limit) {
        zones = graphAtZero.zones;
        alpha = search.query().amount(Zones.ALPHA);
        leastAlpha = Math.min(alpha, zones.alphas(alpha).getMin());
        ends = search.query().points(search.map());
        Arrays.setAll(
                unsafeDistances, end -> ZoneGraphSearch.unsafeDistances(graphAtZero, search, ends.get(end), limit));
        numbers = IntStream.range(0, zones.size())
                .filter(zone -> zones.shape(zone).radius > 0
                        && IntStream.range(0, 2)
                                        .mapToDouble(end -> leastAlpha
                                                        * zones.shape(zone).gapLowerBound(CircleShape.at(ends.get(end)))
                                                + (1 - leastAlpha) * unsafeDistances[end][zone])
                                        .sum()
                                <= limit)
                .toArray();
        shapes = Arrays.stream(numbers).mapToObj(zones::shape).toList();
    }

    /** A lower bound on the cost from a point of a candidate to the query's end. */
    double lowerBoundToEnd(Point point, int candidate) {
        return leastAlpha * point.distanceTo(ends.get(BoundaryGraph.END))
                + (1 - leastAlpha) * unsafeDistances[BoundaryGraph.END][numbers[candidate]];
    }

    /**
     * The two ends, and for each candidate its corners, points between them, and the points where other borders cross
     * its own.
     */
    List<BoundaryGraph.Sample> firstSamples() {
        int count = Math.max(FEWEST_PER_ZONE, Math.min(MOST_PER_ZONE, USUAL_SAMPLES / Math.max(1, shapes.size())));
        List<BoundaryGraph.Sample> samples = new ArrayList<>();
        ends.forEach(end -> samples.add(sample(end, -1, 0)));
        for (int index = 0; index < shapes.size(); index++) {
            int zone = index;
            ZoneShape shape = shapes.get(zone);
            double spacing = 2 * Math.PI * shape.radius / count;
            for (List<Point> ring : shape.rings(count)) {
                for (int side = 1; side < ring.size(); side++) {
                    Point from = ring.get(side - 1);
                    Point to = ring.get(side);
                    int parts = (int) Math.ceil(from.distanceTo(to) / spacing);
                    SortedSet<Double> shares = IntStream.range(0, parts)
                            .mapToObj(part -> (double) part / parts)
                            .collect(Collectors.toCollection(TreeSet::new));
                    zones.anyAlong(from, to, other -> {
                        zones.shape(other)
                                .clip(
                                        from,
                                        to,
                                        (begin, end) -> shares.addAll(
                                                other == numbers[zone] ? List.of() : List.of(begin, end % 1)));
                        return false;
                    });
                    shares.forEach(share ->
                            samples.add(sample(shape.nearestOnBorder(from.towards(to, share)), zone, spacing)));
                }
            }
        }
        return samples;
    }

    /** A sample, and one on each side of it at a third of its spacing. */
    Stream<BoundaryGraph.Sample> finer(BoundaryGraph.Sample coarse) {
        ZoneShape shape = shapes.get(coarse.owner());
        double spacing = coarse.spacing() / 3;
        Point at = coarse.point();
        List<Point> around = new CircleShape(at, spacing, OptionalDouble.empty())
                .rings(8).get(0).stream().map(shape::nearestOnBorder).toList();
        Point one = Collections.max(around, Comparator.comparingDouble(at::distanceTo));
        Point other = Collections.max(around, Comparator.comparingDouble(one::distanceTo));
        return Stream.of(at, one, other).map(point -> sample(point, coarse.owner(), spacing));
    }

    private BoundaryGraph.Sample sample(Point point, int owner, double spacing) {
        List<Integer> holders = new ArrayList<>();
        zones.forEachIn(Bounds.around(point, ZoneShape.ON_BORDER), number -> {
            if (Arrays.binarySearch(numbers, number) >= 0 && zones.shape(number).contains(point)) {
                holders.add(Arrays.binarySearch(numbers, number));
            }
        });
        return new BoundaryGraph.Sample(
                new LineOptimiser.Corner(point, owner < 0 ? null : shapes.get(owner)), owner, spacing, holders);
    }
}
