package org.waylight.engine.zones;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.Search;

/**
 * A search over a {@link ZoneGraph} from a point. Inside each zone it pays for the straight way from where it came in
 * to where it leaves; at alpha 0 that is exact. A zone's label is its cost plus a bound on what is left.
 */
final class ZoneGraphSearch {
    private final ZoneGraph graph;
    private final ZoneIndex field;
    private final Frontier labels;
    private final TracedFrontier frontier;
    private final TracedFrontier.Look look;
    private final Point from;
    private final BitSet settled = new BitSet();
    private IntToDoubleFunction left = zone -> 0;

    ZoneGraphSearch(ZoneGraph graph, Search search, Frontier scratch, Point from) {
        this.graph = graph;
        this.from = from;
        field = graph.field;
        labels = scratch.reset(field.size());
        frontier = new TracedFrontier(labels, search, 3, 4);
        look = TracedFrontier.onPlane(zone -> field.shape(zone).centre, zone -> left.applyAsDouble(zone));
    }

    /** The zones on the best way to a point, in order; none if the straight line is as good. */
    List<ZoneShape> zonesTo(Point to, double alpha) {
        ZoneGraph.Row last = graph.edgesOf(to);
        BitSet joined = new BitSet();
        Arrays.stream(last.heads, 0, last.size).forEach(joined::set);
        left = graph.landmarks.toward(last);
        begin();
        double best = from.distanceTo(to);
        int end = Frontier.NONE;
        while (Frontier.unpack(labels.least()) < best) {
            int zone = frontier.settleNext();
            ZoneShape shape = field.shape(zone);
            double weight = shape.alpha(alpha);
            Point entry = weight == 0
                    ? from
                    : (labels.before(zone) == Frontier.NONE ? CircleShape.at(from) : field.shape(labels.before(zone)))
                            .bridge(shape)
                            .to();
            expand(zone, weight, entry);
            double cost = joined.get(zone)
                    ? costTo(zone)
                            + weight * entry.distanceTo(shape.nearest(to))
                            + shape.nearest(to).distanceTo(to)
                    : best;
            end = cost < best ? zone : end;
            best = Math.min(best, cost);
        }
        return labels.nodesTo(end).stream().map(field::shape).toList();
    }

    /** By zone, the least length outside zones on any way to it; infinite past the limit. */
    double[] exposuresUpTo(double limit) {
        double[] exposures = new double[field.size()];
        Arrays.fill(exposures, Double.POSITIVE_INFINITY);
        begin();
        while (Frontier.unpack(labels.least()) <= limit) {
            int zone = frontier.settleNext();
            exposures[zone] = costTo(zone);
            expand(zone, 0, from);
        }
        return exposures;
    }

    private void begin() {
        ZoneGraph.Row first = graph.edgesOf(from);
        for (int i = 0; i < first.size; i++) {
            frontier.offer(
                    first.heads[i],
                    Frontier.pack(first.gaps[i] + left.applyAsDouble(first.heads[i])),
                    Frontier.NONE,
                    Frontier.NONE,
                    look);
        }
    }

    private double costTo(int zone) {
        return Math.max(0, Frontier.unpack(labels.cost(zone)) - left.applyAsDouble(zone));
    }

    private void expand(int zone, double weight, Point entry) {
        ZoneGraph.Row row = graph.rows[zone];
        double cost = costTo(zone);
        settled.set(zone);
        for (int i = 0; i < row.kept; i++) {
            int head = row.heads[i];
            double total = settled.get(head) ? Double.POSITIVE_INFINITY : cost + row.gaps[i] + left.applyAsDouble(head);
            if (total < Frontier.unpack(labels.cost(head))) {
                total += weight == 0
                        ? 0
                        : weight
                                * entry.distanceTo(field.shape(zone)
                                        .bridge(field.shape(head))
                                        .from());
                frontier.offer(head, Frontier.pack(total), zone, i, look);
            }
        }
    }
}
