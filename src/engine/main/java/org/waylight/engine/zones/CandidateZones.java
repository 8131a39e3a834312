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
 * The zones that a line below some cost could touch. Any line costs at least the lowest alpha times its length, plus
 * the rest times its length outside zones, and the graph for alpha 0 knows the least that that can be.
 */
final class CandidateZones {
    /** Samples in all, as far as that gives each zone between the fewest and the most. */
    private static final int USUAL_SAMPLES = 2400;

    private static final int FEWEST_PER_ZONE = 12;
    private static final int MOST_PER_ZONE = 48;

    final ZoneIndex field;
    final double alpha;
    final double leastAlpha;
    final List<ZoneShape> zones;

    private final List<Point> ends;
    /** By end, then by the field's number. */
    private final double[][] exposures = new double[2][];

    private final int[] numbers;

    CandidateZones(Search search, ZoneGraph free, double limit) {
        field = free.field;
        alpha = search.query().amount(Zones.ALPHA);
        leastAlpha = Math.min(alpha, field.alphas(alpha).getMin());
        ends = search.query().points(search.map());
        Arrays.setAll(exposures, end -> new ZoneGraphSearch(
                        free, search.aside(), Frontier.Pair.of(search).first(), ends.get(end))
                .exposuresUpTo(limit));
        numbers = IntStream.range(0, field.size())
                .filter(zone -> field.shape(zone).radius > 0
                        && IntStream.range(0, 2)
                                        .mapToDouble(end ->
                                                leastAlpha * field.shape(zone).leastGap(CircleShape.at(ends.get(end)))
                                                        + (1 - leastAlpha) * exposures[end][zone])
                                        .sum()
                                <= limit)
                .toArray();
        zones = Arrays.stream(numbers).mapToObj(field::shape).toList();
    }

    /** From a point of one of its zones to the start or the end. */
    double leastCost(Point point, int zone, int end) {
        return leastAlpha * point.distanceTo(ends.get(end)) + (1 - leastAlpha) * exposures[end][numbers[zone]];
    }

    /** The two ends, then for each zone its corners, points between them, and where other borders cross its own. */
    List<BoundaryGraph.Sample> firstSamples() {
        int count = Math.max(FEWEST_PER_ZONE, Math.min(MOST_PER_ZONE, USUAL_SAMPLES / Math.max(1, zones.size())));
        List<BoundaryGraph.Sample> samples = new ArrayList<>();
        ends.forEach(end -> samples.add(sample(end, -1, 0)));
        for (int index = 0; index < zones.size(); index++) {
            int zone = index;
            ZoneShape shape = zones.get(zone);
            double spacing = 2 * Math.PI * shape.radius / count;
            for (List<Point> ring : shape.rings(count)) {
                for (int side = 1; side < ring.size(); side++) {
                    Point from = ring.get(side - 1);
                    Point to = ring.get(side);
                    int parts = (int) Math.ceil(from.distanceTo(to) / spacing);
                    SortedSet<Double> shares = IntStream.range(0, parts)
                            .mapToObj(part -> (double) part / parts)
                            .collect(Collectors.toCollection(TreeSet::new));
                    field.anyAlong(from, to, other -> {
                        field.shape(other)
                                .cut(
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
        ZoneShape shape = zones.get(coarse.owner());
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
        field.forEachIn(Bounds.around(point, ZoneShape.ON_BORDER), number -> {
            if (Arrays.binarySearch(numbers, number) >= 0 && field.shape(number).contains(point)) {
                holders.add(Arrays.binarySearch(numbers, number));
            }
        });
        return new BoundaryGraph.Sample(
                new LineOptimiser.Knot(point, owner < 0 ? null : zones.get(owner)), owner, spacing, holders);
    }
}
