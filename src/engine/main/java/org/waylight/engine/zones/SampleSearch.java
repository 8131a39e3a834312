package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.trace.Tracer;

/**
 * A* over a {@link BoundaryGraph}, in the form for dense graphs. A sample's path is improved dozens of times before it
 * is settled, so there is no heap: each block of samples knows its least key, and the search scans the blocks.
 *
 * <p>Most edges are never looked at. By the triangle inequality, a path that came over open ground gains nothing by
 * going on over open ground, nor one that came through a zone by going on through it, except round a reflex corner. And
 * a block is passed over if even its nearest point is too far to improve any of its samples. A search takes O(n²) in
 * the samples at worst.
 */
final class SampleSearch {
    private static final int NONE = -1;

    /** In place of a zone's number, for an edge that is priced at its length. */
    private static final int OPEN_GROUND = -2;

    private static final double INFINITE = Double.POSITIVE_INFINITY;

    private final BoundaryGraph graph;
    private final SearchEvents events;
    private final double[] estimates;

    /** The cost of each settled sample; infinite for the others. */
    private final double[] costs;

    /** The cost that a new path to each sample must be below; minus infinity once it is settled. */
    private final double[] toBeat;

    /** The cost plus the estimate of each queued sample; infinite for the others. */
    private final double[] keys;

    private final int[] parents;

    /** The zone through which each sample's last edge runs, or {@link #OPEN_GROUND}. */
    private final int[] grounds;

    /** The trace step that queued each sample's path. */
    private final int[] steps;

    /** For each block: the least key of its samples, and at least the greatest of their costs to beat. */
    private final double[] leastKeys;

    private final double[] mostToBeat;

    private final BitSet settled = new BitSet();
    private int settledCount;

    /**
     * Queues the source.
     *
     * @param estimates a consistent lower bound on the cost from each sample to the goal
     * @param limit no path is queued whose cost plus estimate would reach this
     */
    SampleSearch(BoundaryGraph graph, int source, double[] estimates, double limit, SearchEvents events) {
        this.graph = graph;
        this.events = events;
        this.estimates = estimates;
        int count = graph.samples.size();
        costs = filled(count, INFINITE);
        keys = filled(count, INFINITE);
        toBeat = new double[count];
        parents = new int[count];
        grounds = new int[count];
        steps = new int[count];
        leastKeys = filled(graph.blockRadii.length, INFINITE);
        mostToBeat = new double[leastKeys.length];
        for (int sample = 0; sample < count; sample++) {
            int block = graph.blockOf[sample];
            toBeat[sample] = limit - estimates[sample];
            mostToBeat[block] = Math.max(mostToBeat[block], toBeat[sample]);
        }
        queue(NONE, source, NONE, 0);
    }

    /** Searches until a sample is settled, and returns false if it cannot be reached within the limit. */
    boolean settle(int goal) {
        boolean goesOn = true;
        while (goesOn && !settled.get(goal)) {
            goesOn = settleNext(Double.MAX_VALUE);
        }
        return settled.get(goal);
    }

    /** Settles the samples whose keys are at most a limit, until so many are settled in all. */
    void settleUpTo(double limit, int most) {
        boolean goesOn = true;
        while (goesOn && settledCount < most) {
            goesOn = settleNext(limit);
        }
    }

    BitSet settled() {
        return settled;
    }

    /** The least cost of each settled sample; infinite for the others. */
    double[] costs() {
        return costs;
    }

    double cost(int sample) {
        return costs[sample];
    }

    /** The path to a settled sample, from the source on. */
    List<LineOptimiser.Corner> lineTo(int end) {
        List<LineOptimiser.Corner> line = new ArrayList<>();
        for (int sample = end; sample != NONE; sample = parents[sample]) {
            line.add(graph.corner(sample));
        }
        Collections.reverse(line);
        return line;
    }

    /** Returns false, and does nothing, if the least key is above the limit. */
    private boolean settleNext(double limit) {
        int block = leastOf(leastKeys, 0, leastKeys.length);
        if (leastKeys[block] > limit) {
            return false;
        }
        Search.stopIfCancelled();
        int first = graph.blockStarts[block];
        int end = graph.blockStarts[block + 1];
        int sample = leastOf(keys, first, end);
        costs[sample] = toBeat[sample];
        toBeat[sample] = -INFINITE;
        keys[sample] = INFINITE;
        leastKeys[block] = keys[leastOf(keys, first, end)];
        settled.set(sample);
        settledCount++;
        events.settled(steps[sample]);
        BoundaryGraph.Sample from = graph.samples.get(sample);
        for (int zone : from.holders()) {
            if (zone != grounds[sample]
                    || (zone == from.owner()
                            && graph.candidates.shapes.get(zone).isReflex(from.spot()))) {
                crossZone(sample, zone);
            }
        }
        if (grounds[sample] != OPEN_GROUND) {
            crossOpenGround(sample);
        }
        return true;
    }

    private void crossZone(int from, int zone) {
        ZoneShape shape = graph.candidates.shapes.get(zone);
        double alpha = shape.alpha(graph.candidates.alpha);
        for (int to : graph.members[zone]) {
            double room = toBeat[to] - costs[from];
            double dx = graph.xs[to] - graph.xs[from];
            double dy = graph.ys[to] - graph.ys[from];
            double squared = alpha * alpha * (dx * dx + dy * dy);
            if (room > 0
                    && squared < room * room
                    && shape.containsSegment(
                            graph.samples.get(from).point(),
                            graph.samples.get(to).point())) {
                queue(from, to, zone, costs[from] + Math.sqrt(squared));
            }
        }
    }

    private void crossOpenGround(int from) {
        double x = graph.xs[from];
        double y = graph.ys[from];
        double cost = costs[from];
        for (int block = 0; block < mostToBeat.length; block++) {
            double dx = graph.blockXs[block] - x;
            double dy = graph.blockYs[block] - y;
            double reach = mostToBeat[block] - cost + graph.blockRadii[block];
            if (dx * dx + dy * dy < reach * Math.abs(reach)) {
                crossOpenGround(from, block);
            }
        }
    }

    private void crossOpenGround(int from, int block) {
        double x = graph.xs[from];
        double y = graph.ys[from];
        double cost = costs[from];
        double most = -INFINITE;
        for (int to = graph.blockStarts[block], end = graph.blockStarts[block + 1]; to < end; to++) {
            double room = toBeat[to] - cost;
            double dx = graph.xs[to] - x;
            double dy = graph.ys[to] - y;
            if (dx * dx + dy * dy < room * Math.abs(room)) {
                queue(from, to, OPEN_GROUND, cost + Math.sqrt(dx * dx + dy * dy));
            }
            most = toBeat[to] > most ? toBeat[to] : most;
        }
        mostToBeat[block] = most;
    }

    private void queue(int from, int to, int ground, double cost) {
        double key = cost + estimates[to];
        if (events.isTracing()) {
            trace(from, to, Units.millimetres(cost), Units.millimetres(key));
        }
        toBeat[to] = cost;
        keys[to] = key;
        parents[to] = from;
        grounds[to] = ground;
        if (key < leastKeys[graph.blockOf[to]]) {
            leastKeys[graph.blockOf[to]] = key;
        }
    }

    private void trace(int from, int to, long costMm, long keyMm) {
        if (keys[to] < INFINITE) {
            events.replaced(steps[to]);
        }
        steps[to] = events.queued(
                from == NONE ? Tracer.NONE : steps[from],
                Tracer.spot(graph.samples.get(to).point()),
                costMm,
                keyMm - costMm);
    }

    /** The position of the least value in a range that is not empty. */
    private static int leastOf(double[] values, int first, int end) {
        int position = first;
        double least = values[first];
        for (int i = first + 1; i < end; i++) {
            if (values[i] < least) {
                least = values[i];
                position = i;
            }
        }
        return position;
    }

    private static double[] filled(int count, double value) {
        double[] values = new double[count];
        Arrays.fill(values, value);
        return values;
    }
}
