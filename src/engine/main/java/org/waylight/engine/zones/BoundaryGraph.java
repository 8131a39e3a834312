package org.waylight.engine.zones;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Graph;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.trace.Tracer;

/**
 * The complete graph on some sample points of the zones' borders, for one round of {@link BoundarySearch}.
 *
 * <p>An edge between two points of one zone has its true cost. Any other edge is priced at its length, which is never
 * less than its true cost, so no line costs more than its path in this graph. The edges are not stored. A search
 * takes O(n²) time in the samples, less those that its limit rules out.
 */
final class BoundaryGraph {
    /** The numbers of the two samples that are the query's ends. */
    static final int START = 0;

    static final int END = 1;

    /**
     * A point of a zone's border. Zones are named by their place among the {@link CandidateZones}.
     *
     * @param owner the zone on whose border it lies; -1 for an end of the query
     * @param spacing about how far it is from its neighbours on that border
     * @param holders all the zones that contain it
     */
    record Sample(LineOptimiser.Corner corner, int owner, double spacing, List<Integer> holders) {
        Point point() {
            return corner.point();
        }
    }

    final List<Sample> samples;
    private final CandidateZones candidates;

    // Every sample is compared with every other, so what the inner loop reads lies in flat arrays.
    private final double[] xs;
    private final double[] ys;

    /** A bit for each holder, modulo 64: two samples with no bit in common share no zone. */
    private final long[] holderBits;

    /** The first two samples must be the start and the end. */
    BoundaryGraph(CandidateZones candidates, List<Sample> samples) {
        this.candidates = candidates;
        this.samples = samples;
        xs = samples.stream().mapToDouble(sample -> sample.point().x()).toArray();
        ys = samples.stream().mapToDouble(sample -> sample.point().y()).toArray();
        holderBits = samples.stream()
                .mapToLong(sample ->
                        sample.holders.stream().mapToLong(zone -> 1L << zone).reduce(0, (one, other) -> one | other))
                .toArray();
    }

    /** A lower bound on the cost from a sample to the end. */
    double lowerBoundToEnd(int sample) {
        return sample <= END
                ? 0
                : candidates.lowerBoundToEnd(samples.get(sample).point(), samples.get(sample).owner);
    }

    /**
     * Settles, from one end, every sample through which a line could still cost less than a limit.
     *
     * @param costLeft a lower bound on the cost from each sample to the other end
     */
    BestFirstSearch search(
            int source, IntToDoubleFunction costLeft, double limit, SearchEvents events, SearchTree tree) {
        BestFirstSearch paths = BestFirstSearch.on(new Edges(source, costLeft, limit), PlaneCosts.WEIGHTING)
                .events(events)
                .build(tree);
        paths.addSource(source);
        paths.settleAll();
        return paths;
    }

    /** The least that an edge costs in any zone that holds both its ends; its length if there is none. */
    private double edgeCost(Sample from, Sample to) {
        double length = from.point().distanceTo(to.point());
        double cost = length;
        for (int i = 0; i < from.holders.size(); i++) {
            if (to.holders.contains(from.holders.get(i))) {
                ZoneShape zone = candidates.shapes.get(from.holders.get(i));
                // A chord of a circle stays inside it, but that of a polygon may not.
                cost = Math.min(
                        cost,
                        zone instanceof CircleShape
                                ? zone.alpha(candidates.alpha) * length
                                : candidates.zones.cost(from.point(), to.point(), candidates.alpha));
            }
        }
        return cost;
    }

    /** The edges as one search sees them: only those that could give a sample a better path. */
    private final class Edges implements Graph {
        /** For each sample, the cost that a new path to it must be below. */
        private final double[] toBeat;

        /** The samples whose cost to beat is still above that of the paths being settled. */
        private final int[] open;

        private int openCount;

        Edges(int source, IntToDoubleFunction costLeft, double limit) {
            toBeat = IntStream.range(0, samples.size())
                    .mapToDouble(sample -> limit - costLeft.applyAsDouble(sample))
                    .toArray();
            open = IntStream.range(0, samples.size())
                    .filter(sample -> sample != source && toBeat[sample] > 0)
                    .toArray();
            openCount = open.length;
        }

        @Override
        public int nodeCount() {
            return samples.size();
        }

        @Override
        public void expand(int from, BestFirstSearch search) {
            double cost = PlaneCosts.toUnits(search.cost(from));
            double leastAlphaSquared = candidates.leastAlpha * candidates.leastAlpha;
            for (int i = openCount - 1; i >= 0; i--) {
                int to = open[i];
                double room = toBeat[to] - cost;
                double dx = xs[to] - xs[from];
                double dy = ys[to] - ys[from];
                double squared = dx * dx + dy * dy;
                boolean mayShareZone = (holderBits[from] & holderBits[to]) != 0;
                if (room <= 0) {
                    open[i] = open[--openCount];
                } else if (squared * (mayShareZone ? leastAlphaSquared : 1) < room * room) {
                    double total =
                            cost + (mayShareZone ? edgeCost(samples.get(from), samples.get(to)) : Math.sqrt(squared));
                    if (total < toBeat[to]) {
                        toBeat[to] = total;
                        search.offer(from, to, Adjacency.NO_ARC, PlaneCosts.of(total));
                    }
                }
            }
        }

        @Override
        public Leg leg(int fromNode, int toNode, int arc) {
            return Tracer.spot(samples.get(toNode).point());
        }
    }
}
