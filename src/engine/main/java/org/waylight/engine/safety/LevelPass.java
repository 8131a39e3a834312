package org.waylight.engine.safety;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.Weighting;
import org.waylight.engine.trace.Tracer;

/**
 * Finds the least cost of a valid route to the ends of a {@link Corridor} by one part of the cost alone, such as the
 * metres on one level, and narrows the corridor to the routes that have it.
 *
 * <p>It is a search for weight-constrained shortest paths. A label has a cost and a length, and leaves the queue by its
 * cost and then by its length. So it is of use only if it is shorter than all that have settled at its state, and if
 * its shortest way on to an end stays under the limit. With one end it is A*, and adds the least cost that is left.
 * With several, that bound is nearly always 0 and is not worked out.
 *
 * <p>Every best route passes only pairs of a state and a cost that have settled: a cheaper label that is no longer
 * would make a better route. Those pairs are therefore the states of the next corridor, in which every way to an end
 * has the least cost, and which need remember nothing else of this pass. O(L log L) for L labels.
 */
final class LevelPass implements Corridor.Candidates {
    private static final int NONE = -1;

    private static final int COST = 0;
    private static final int LENGTH = 1;

    /** A label's state, and the label that settled there before it. */
    private static final int PLACE = 2;

    private static final int STEP = 3;

    /** So many labels settle for each state before the distances to the ends not yet reached are worked out again. */
    private static final int LABELS_BETWEEN_AIMS = 3;

    private final Search search;
    private final Corridor corridor;
    private final Weighting weighting;
    private final @Nullable PruningRule outOfReach;
    private final @Nullable PassTrace trace;
    private final SearchEvents events;

    private final LongRows labels;
    private final MinHeap queue;
    private final long[] leastCostLeft;
    private final long[] shortestSettledMm;
    private final int[] newestSettled;

    /** The position of each state among the corridor's ends, or {@link #NONE}. */
    private final int[] endAt;

    /** The first label that has settled at each end, or {@link #NONE}. */
    private final int[] best;

    /** A key holds the estimated cost, and below it so many of the length's highest bits as there is room for. */
    private final int keptBits;

    private final int droppedBits;

    /** The shortest way from each state to an end that was still wanted when this was worked out. */
    private long[] toEndMm;

    private int[] keptEnds = {};
    private int certainLeft;
    private int openLeft;

    /**
     * @param outOfReach the rule that prunes a path from which no end is within the limit; null if it is turned off
     * @param trace null if the labels are only counted
     */
    LevelPass(
            Search search,
            Corridor corridor,
            Weighting weighting,
            @Nullable PruningRule outOfReach,
            @Nullable PassTrace trace) {
        this.search = search;
        this.corridor = corridor;
        this.weighting = weighting;
        this.outOfReach = outOfReach;
        this.trace = trace;
        events = trace != null ? trace.events() : SearchEvents.untraced(search);
        labels = new LongRows(trace != null ? STEP + 1 : STEP);
        int states = corridor.nodes.length;
        leastCostLeft = corridor.ends.length == 1
                ? corridor.leastCostsTo(Arrays.stream(corridor.ends), weighting, search)
                : new long[states];
        toEndMm = corridor.toEndMm;
        shortestSettledMm = new long[states];
        Arrays.fill(shortestSettledMm, corridor.limitMm);
        newestSettled = new int[states];
        Arrays.fill(newestSettled, NONE);
        endAt = newestSettled.clone();
        best = new int[corridor.ends.length];
        for (int end = 0; end < best.length; end++) {
            endAt[corridor.ends[end]] = end;
            best[end] = NONE;
        }
        int lengthBits = Long.SIZE - Long.numberOfLeadingZeros(corridor.limitMm);
        keptBits = Math.min(lengthBits, Long.numberOfLeadingZeros(totalCost(corridor, weighting)) - 3);
        droppedBits = lengthBits - keptBits;
        queue = droppedBits == 0
                ? new MinHeap()
                : new MinHeap((one, other) -> Long.compare(labels.get(one, LENGTH), labels.get(other, LENGTH)));
    }

    /** The cost of all of a corridor's moves together. If it is 0, a pass would decide nothing. */
    static long totalCost(Corridor corridor, Weighting weighting) {
        long total = 0;
        for (int move = 0; move < corridor.moveCount(); move++) {
            total += weighting.weight(corridor.outgoing.arc(move), corridor.outgoing.lengthMm(move), 0);
        }
        return total;
    }

    /** Settles every label that can lie on a best route to an end within the quota, or to one that ties with it. */
    void run(Quota quota) {
        int root = enqueue(corridor.start, 0, 0);
        if (trace != null) {
            labels.set(root, STEP, trace.queued(Tracer.NONE, trace.start(), 0, 0, leastCostLeft[corridor.start]));
        }
        certainLeft = quota.certain();
        openLeft = quota.open();
        int leftAtLastAim = certainLeft + openLeft;
        long settledSinceAim = 0;
        while (!queue.isEmpty() && (certainLeft > 0 || openLeft > 0)) {
            if (certainLeft + openLeft < leftAtLastAim
                    && settledSinceAim >= (long) LABELS_BETWEEN_AIMS * corridor.nodes.length) {
                aimAtEndsLeft(quota);
                leftAtLastAim = certainLeft + openLeft;
                settledSinceAim = 0;
            }
            long cost = queue.topKey() >> keptBits;
            while (!queue.isEmpty() && queue.topKey() >> keptBits == cost) {
                settledSinceAim += settleNext(quota) ? 1 : 0;
            }
        }
    }

    /** The least cost of a valid route to an end, given by its position; the greatest long if it was not reached. */
    long leastCost(int end) {
        return best[end] == NONE ? Long.MAX_VALUE : labels.get(best[end], COST);
    }

    /** The corridor of the routes that have the least cost to some ends that were reached, given by position. */
    Corridor narrowed(int... ends) {
        keptEnds = Arrays.stream(ends).map(end -> best[end]).toArray();
        return Corridor.gather(search, corridor.counted, corridor.limitMm, this);
    }

    @Override
    public int count() {
        return labels.size();
    }

    @Override
    public int start() {
        return 0;
    }

    @Override
    public int[] ends() {
        return keptEnds;
    }

    @Override
    public int nodeOf(int label) {
        return corridor.nodes[labels.first(label, PLACE)];
    }

    @Override
    public long fromStartMm(int label) {
        return labels.get(label, LENGTH);
    }

    @Override
    public void listMovesInto(int label, Adjacency.Sink sink) {
        Adjacency moves = corridor.incoming;
        int state = labels.first(label, PLACE);
        for (int move = moves.begin(state); move < moves.end(state); move++) {
            long costBefore = labels.get(label, COST) - weighting.weight(moves.arc(move), moves.lengthMm(move), 0);
            int before = newestSettled[moves.neighbour(move)];
            while (before != NONE && labels.get(before, COST) > costBefore) {
                before = labels.second(before, PLACE);
            }
            if (before != NONE && labels.get(before, COST) == costBefore) {
                sink.add(label, before, moves.lengthMm(move), moves.arc(move));
            }
        }
    }

    private void aimAtEndsLeft(Quota quota) {
        IntStream left = IntStream.range(0, openLeft > 0 ? best.length : quota.certain())
                .filter(end -> best[end] == NONE)
                .map(end -> corridor.ends[end]);
        toEndMm = corridor.leastCostsTo(left, Weighting.length(search.map().network()), search);
    }

    /** Takes a label from the queue, and says whether it settled. */
    private boolean settleNext(Quota quota) {
        int label = queue.pop();
        int state = labels.first(label, PLACE);
        long lengthMm = labels.get(label, LENGTH);
        if (lengthMm >= shortestSettledMm[state]) {
            events.dropped(null, stepOf(label));
            return false;
        }
        if (isOutOfReach(state, lengthMm)) {
            events.dropped(outOfReach, stepOf(label));
            return false;
        }
        events.settled(stepOf(label));
        shortestSettledMm[state] = lengthMm;
        labels.setPair(label, PLACE, state, newestSettled[state]);
        newestSettled[state] = label;
        int end = endAt[state];
        if (end != NONE && best[end] == NONE) {
            best[end] = label;
            if (end < quota.certain()) {
                certainLeft--;
            } else {
                openLeft--;
            }
        }
        expand(label, state);
        search.checkLabels(labels.size());
        return true;
    }

    private boolean isOutOfReach(int state, long lengthMm) {
        return outOfReach != null && toEndMm[state] >= corridor.limitMm - lengthMm;
    }

    private void expand(int label, int state) {
        Adjacency moves = corridor.outgoing;
        for (int move = moves.begin(state), end = moves.end(state); move < end; move++) {
            int next = moves.neighbour(move);
            long lengthMm = labels.get(label, LENGTH) + moves.lengthMm(move);
            if (lengthMm >= shortestSettledMm[next]) {
                continue;
            }
            if (isOutOfReach(next, lengthMm)) {
                if (trace != null) {
                    events.pruned(outOfReach, stepOf(label), corridor.legOf(trace.graph(), state, move), lengthMm);
                } else {
                    events.countPruned(outOfReach);
                }
                continue;
            }
            long cost = labels.get(label, COST) + weighting.weight(moves.arc(move), moves.lengthMm(move), 0);
            int longer = enqueue(next, cost, lengthMm);
            if (trace != null) {
                Leg leg = corridor.legOf(trace.graph(), state, move);
                labels.set(longer, STEP, trace.queued(stepOf(label), leg, lengthMm, cost, leastCostLeft[next]));
            }
        }
    }

    private int enqueue(int state, long cost, long lengthMm) {
        int label = labels.add();
        labels.set(label, COST, cost);
        labels.set(label, LENGTH, lengthMm);
        labels.setPair(label, PLACE, state, NONE);
        queue.push((cost + leastCostLeft[state]) << keptBits | lengthMm >> droppedBits, label);
        return label;
    }

    private int stepOf(int label) {
        return trace != null ? (int) labels.get(label, STEP) : Tracer.NONE;
    }
}
