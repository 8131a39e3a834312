package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.Search;

/**
 * Points on the borders of the zones that a best line could touch, and Dijkstra's search among them. A hop inside one
 * zone has its true cost, and any other hop its length, which is never less.
 */
final class BorderSamples {
    static final int START = 0;
    static final int END = 1;

    /** A point of a zone's border, the spacing to its neighbours, and the candidate zones that hold it. */
    record Sample(Polish.Knot knot, int owner, double spacing, List<Integer> holders) {
        Point point() {
            return knot.point();
        }
    }

    final List<Sample> samples;

    private final Corridor corridor;
    private final List<List<Integer>> byOwner;

    /** The first two must be the start and the end. */
    BorderSamples(Corridor corridor, List<Sample> samples) {
        this.corridor = corridor;
        this.samples = samples;
        byOwner = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(corridor.zones.size())
                .toList();
        IntStream.range(END + 1, samples.size())
                .forEach(sample -> byOwner.get(samples.get(sample).owner).add(sample));
    }

    /** From one end, over the samples by way of which a line could still cost less than the limit. */
    Frontier search(Search search, Frontier scratch, int source, double limit) {
        Frontier labels = scratch.reset(samples.size());
        TracedFrontier frontier = new TracedFrontier(labels, search, 3, 4);
        TracedFrontier.Look look =
                TracedFrontier.onPlane(sample -> samples.get(sample).point());
        int goal = START + END - source;
        double[] left = samples.stream()
                .mapToDouble(sample -> sample.owner < 0 ? 0 : corridor.leastCost(sample.point(), sample.owner, goal))
                .toArray();
        double[] zoneLeft = byOwner.stream()
                .mapToDouble(own ->
                        own.stream().mapToDouble(sample -> left[sample]).min().orElse(Double.POSITIVE_INFINITY))
                .toArray();
        frontier.offer(source, 0, Frontier.NONE, Frontier.NONE, look);
        while (labels.least() != Frontier.FAR) {
            int at = frontier.settleNext();
            Sample here = samples.get(at);
            double cost = Frontier.unpack(labels.cost(at));
            if (cost + hop(here, samples.get(goal)) <= limit) {
                frontier.offer(goal, Frontier.pack(cost + hop(here, samples.get(goal))), at, Frontier.NONE, look);
            }
            for (int zone = 0; zone < byOwner.size(); zone++) {
                Region region = corridor.zones.get(zone);
                if (cost
                                + corridor.leastAlpha * (here.point().distanceTo(region.centre) - region.radius)
                                + zoneLeft[zone]
                        > limit) {
                    continue;
                }
                for (int next : byOwner.get(zone)) {
                    double room = Math.min(limit - left[next], Frontier.unpack(labels.cost(next))) - cost;
                    double hop = corridor.leastAlpha
                                            * here.point()
                                                    .distanceTo(
                                                            samples.get(next).point())
                                    < room
                            ? hop(here, samples.get(next))
                            : room;
                    if (hop < room) {
                        frontier.offer(next, Frontier.pack(cost + hop), at, Frontier.NONE, look);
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
                Region zone = corridor.zones.get(from.holders.get(i));
                cost = Math.min(
                        cost,
                        zone instanceof Disc
                                ? zone.alpha(corridor.alpha) * length
                                : corridor.field.cost(from.point(), to.point(), corridor.alpha));
            }
        }
        return cost;
    }
}
