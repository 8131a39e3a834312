package org.waylight.engine.safety;

import java.util.Arrays;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.AdjacencyGraph;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.Weighting;
import org.waylight.engine.trace.Tracer;

/**
 * Finds the least cost of a valid route through a {@link Corridor} by one part of the cost alone, such as the metres on
 * one level, and narrows the corridor to the routes that have it.
 *
 * <p>It is A* for a weight-constrained shortest path. A label has a cost and a length, and leaves the queue by its cost
 * plus the least cost that is left, and then by its length. So it is of use only if it is shorter than all that have
 * settled at its state, and if its shortest way on to B stays under the limit.
 *
 * <p>Every best route passes only pairs of a state and a cost that have settled: a cheaper label that is no longer
 * would make a better route. Those pairs are therefore the states of the next corridor, in which every way from A to B
 * has the least cost, and which need remember nothing else of this pass. O(L log L) for L labels.
 */
final class LevelPass implements Corridor.Candidates {
    private static final int NONE = -1;

    private static final int COST = 0;
    private static final int LENGTH = 1;

    /** A label's state, and the label that settled there before it. */
    private static final int PLACE = 2;

    private static final int STEP = 3;

    private final Search search;
    private final Corridor corridor;
    private final Weighting weighting;
    private final int level;
    private final SearchEvents events;
    private final boolean looksAhead;
    private final LongRows labels;
    private final MinHeap queue;
    private final long[] leastCostLeft;
    private final long[] shortestSettledMm;
    private final int[] newestSettled;

    /** A key holds the estimated cost, and below it so many of the length's highest bits as there is room for. */
    private final int keptBits;

    private final int droppedBits;

    /** The label at B, once it has settled. */
    private int best = NONE;

    /**
     * @param level whose metres the weighting counts, for the trace; 0 if it counts something else
     * @param looksAhead whether to prune by rule 9
     */
    LevelPass(
            Search search, Corridor corridor, Weighting weighting, int level, SearchEvents events, boolean looksAhead) {
        this.search = search;
        this.corridor = corridor;
        this.weighting = weighting;
        this.level = level;
        this.events = events;
        this.looksAhead = looksAhead;
        labels = new LongRows(events.isTracing() ? STEP + 1 : STEP);
        int states = corridor.nodes.length;
        BestFirstSearch backward = BestFirstSearch.on(new AdjacencyGraph(states, corridor.incoming), weighting)
                .build(SearchTree.first(search));
        backward.addSource(Corridor.END);
        backward.settleAll();
        leastCostLeft = new long[states];
        Arrays.setAll(leastCostLeft, backward::cost);
        shortestSettledMm = new long[states];
        Arrays.fill(shortestSettledMm, corridor.limitMm);
        newestSettled = new int[states];
        Arrays.fill(newestSettled, NONE);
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

    /** Settles every label that can lie on a best route, and returns the least cost. */
    long run() {
        int root = enqueue(corridor.start, 0, 0);
        if (events.isTracing()) {
            trace(root, Tracer.NONE, Tracer.spot(corridor.graph.location(nodeOf(root))));
        }
        while (!queue.isEmpty() && (best == NONE || queue.topKey() >> keptBits == labels.get(best, COST))) {
            int label = queue.pop();
            int state = labels.first(label, PLACE);
            if (labels.get(label, LENGTH) >= shortestSettledMm[state]) {
                events.dropped(null, stepOf(label));
                continue;
            }
            events.settled(stepOf(label));
            shortestSettledMm[state] = labels.get(label, LENGTH);
            labels.setPair(label, PLACE, state, newestSettled[state]);
            newestSettled[state] = label;
            best = state == Corridor.END ? label : best;
            expand(label, state);
            search.checkLabels(labels.size());
        }
        return labels.get(best, COST);
    }

    /** The corridor of the routes that have the least cost. */
    Corridor narrowed() {
        return Corridor.gather(search, corridor.graph, corridor.limitMm, this);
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
    public int end() {
        return best;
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

    private void expand(int label, int state) {
        Adjacency moves = corridor.outgoing;
        for (int move = moves.begin(state), end = moves.end(state); move < end; move++) {
            int next = moves.neighbour(move);
            long lengthMm = labels.get(label, LENGTH) + moves.lengthMm(move);
            if (lengthMm >= shortestSettledMm[next]) {
                continue;
            }
            if (looksAhead && lengthMm + corridor.toEndMm[next] >= corridor.limitMm) {
                if (events.isTracing()) {
                    events.pruned(GuidedRouteSearch.OUT_OF_REACH, stepOf(label), corridor.legOf(state, move), lengthMm);
                } else {
                    events.countPruned(GuidedRouteSearch.OUT_OF_REACH);
                }
                continue;
            }
            long cost = labels.get(label, COST) + weighting.weight(moves.arc(move), moves.lengthMm(move), 0);
            int longer = enqueue(next, cost, lengthMm);
            if (events.isTracing()) {
                trace(longer, stepOf(label), corridor.legOf(state, move));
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

    private void trace(int label, int parentStep, Leg leg) {
        int step = events.queued(parentStep, leg, labels.get(label, LENGTH));
        labels.set(label, STEP, step);
        events.keyed(step, Units.metres(labels.get(label, COST) + leastCostLeft[labels.first(label, PLACE)]));
        if (level > 0) {
            search.tracer().worst(step, level, labels.get(label, COST));
        }
    }

    private int stepOf(int label) {
        return events.isTracing() ? (int) labels.get(label, STEP) : Tracer.NONE;
    }
}
