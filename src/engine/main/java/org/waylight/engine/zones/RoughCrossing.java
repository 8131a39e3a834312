package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Graph;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.trace.Tracer;

/**
 * A quick guess at the cheapest line across open ground, which needs no {@link ZoneGraph}. It is Dijkstra's algorithm
 * over the few zones nearest to a trip, in which a line leaves each zone at the point nearest to the next one's centre.
 */
final class RoughCrossing implements Graph {
    private static final int MOST_ZONES = 24;
    private static final int START = 0;
    private static final int END = 1;

    private final double alpha;

    /** The two ends, as circles of no size, and then the zones. */
    private final List<ZoneShape> shapes = new ArrayList<>();

    /** For each shape, where the best line so far leaves the shape before it, and where it enters this one. */
    private final ZoneShape.Segment[] gaps;

    RoughCrossing(ZoneIndex zones, double alpha, Point start, Point end) {
        this.alpha = alpha;
        List<ZoneShape> near = new ArrayList<>();
        zones.forEachIn(
                Bounds.around(start.towards(end, 0.5), 0.7 * start.distanceTo(end)),
                zone -> near.add(zones.shape(zone)));
        near.sort(Comparator.comparingDouble(
                shape -> shape.centre.distanceTo(start) + shape.centre.distanceTo(end) - 2 * shape.radius));
        shapes.addAll(List.of(CircleShape.at(start), CircleShape.at(end)));
        shapes.addAll(near.subList(0, Math.min(MOST_ZONES, near.size())));
        gaps = new ZoneShape.Segment[shapes.size()];
        gaps[START] = new ZoneShape.Segment(start, start);
    }

    /** Its corners, from the start to the end. */
    List<Point> line() {
        BestFirstSearch paths = BestFirstSearch.on(this, PlaneCosts.WEIGHTING).build(new SearchTree());
        paths.addSource(START);
        paths.settle(END);
        return Arrays.stream(paths.nodesTo(END))
                .boxed()
                .flatMap(node -> Stream.of(gaps[node].from(), gaps[node].to()))
                .distinct()
                .toList();
    }

    @Override
    public int nodeCount() {
        return shapes.size();
    }

    @Override
    public void expand(int node, BestFirstSearch search) {
        ZoneShape shape = shapes.get(node);
        double cost = PlaneCosts.toUnits(search.cost(node));
        for (int next = END; next < shapes.size(); next++) {
            ZoneShape other = shapes.get(next);
            if (PlaneCosts.of(cost + shape.gapLowerBound(other)) < Math.min(search.cost(next), search.cost(END))) {
                Point exit = shape.nearest(other.centre);
                ZoneShape.Segment gap = new ZoneShape.Segment(exit, other.nearest(exit));
                double total = cost + shape.alpha(alpha) * gaps[node].to().distanceTo(exit) + gap.length();
                if (search.offer(node, next, next, PlaneCosts.of(total))) {
                    gaps[next] = gap;
                }
            }
        }
    }

    @Override
    public Leg leg(int fromNode, int toNode, int arc) {
        return Tracer.spot(shapes.get(toNode).centre);
    }
}
