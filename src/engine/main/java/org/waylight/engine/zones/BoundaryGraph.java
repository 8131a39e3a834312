package org.waylight.engine.zones;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.Search;

/**
 * Points on the borders of the zones that a best line could touch, and Dijkstra's search among them. A hop inside one
 * zone has its true cost, and any other hop its length, which is never less.
 */
final class BoundaryGraph {
    static final int START = 0;
    static final int END = 1;

    /** A point of a zone's border, the spacing to its neighbours, and the candidate zones that hold it. */
    record Sample(LineOptimiser.Knot knot, int owner, double spacing, List<Integer> holders) {
        Point point() {
            return knot.point();
        }
    }

    final List<Sample> samples;
    private final CandidateZones corridor;
    // Every sample looks at every other, so what it reads of them lies in flat arrays.
    private final double[] xs;
    private final double[] ys;
    /** A bit for each holder, modulo 64: two samples with no bit in common share no zone. */
    private final long[] holderBits;

    /** The first two must be the start and the end. */
    BoundaryGraph(CandidateZones corridor, List<Sample> samples) {
        this.corridor = corridor;
        this.samples = samples;
        xs = samples.stream().mapToDouble(sample -> sample.point().x()).toArray();
        ys = samples.stream().mapToDouble(sample -> sample.point().y()).toArray();
        holderBits = samples.stream()
                .mapToLong(sample ->
                        sample.holders.stream().mapToLong(zone -> 1L << zone).reduce(0, (one, other) -> one | other))
                .toArray();
    }

    /** A bound from below on the cost from a sample to the end. */
    double leastToEnd(int sample) {
        return sample <= END ? 0 : corridor.leastCost(samples.get(sample).point(), samples.get(sample).owner, END);
    }

    /** From one end, over the samples by way of which a line could still cost less than the limit. */
    Frontier search(Search search, Frontier scratch, int source, IntToDoubleFunction left, double limit) {
        Frontier labels = scratch.reset(samples.size());
        TracedFrontier frontier = new TracedFrontier(labels, search, 3, 4);
        TracedFrontier.Look look =
                TracedFrontier.onPlane(sample -> samples.get(sample).point(), sample -> 0);
        double[] toBeat = IntStream.range(0, samples.size())
                .mapToDouble(sample -> limit - left.applyAsDouble(sample))
                .toArray();
        int[] open = IntStream.range(0, samples.size())
                .filter(sample -> sample != source && toBeat[sample] > 0)
                .toArray();
        int openCount = open.length;
        frontier.offer(source, 0, Frontier.NONE, Frontier.NONE, look);
        while (labels.least() != Frontier.FAR) {
            int at = frontier.settleNext();
            double cost = Frontier.unpack(labels.cost(at));
            for (int i = openCount - 1; i >= 0; i--) {
                int next = open[i];
                double room = toBeat[next] - cost;
                double squared = (xs[next] - xs[at]) * (xs[next] - xs[at]) + (ys[next] - ys[at]) * (ys[next] - ys[at]);
                boolean mayShare = (holderBits[at] & holderBits[next]) != 0;
                if (room <= 0) {
                    open[i] = open[--openCount];
                } else if (squared * (mayShare ? corridor.leastAlpha * corridor.leastAlpha : 1) < room * room) {
                    double total = cost + (mayShare ? hop(samples.get(at), samples.get(next)) : Math.sqrt(squared));
                    if (total < toBeat[next]) {
                        toBeat[next] = total;
                        frontier.offer(next, Frontier.pack(total), at, Frontier.NONE, look);
                    }
                }
            }
        }
        return labels;
    }

    private double hop(Sample from, Sample to) {
        double length = from.point().distanceTo(to.point());
        double cost = length;
        for (int i = 0; i < from.holders.size(); i++) {
            if (to.holders.contains(from.holders.get(i))) {
                ZoneShape zone = corridor.zones.get(from.holders.get(i));
                cost = Math.min(
                        cost,
                        zone instanceof CircleShape
                                ? zone.alpha(corridor.alpha) * length
                                : corridor.field.cost(from.point(), to.point(), corridor.alpha));
            }
        }
        return cost;
    }
}
