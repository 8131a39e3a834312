package org.waylight.engine.safety;

import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.SearchGraph;

/**
 * The label-setting search of section 4, with rules 1, 2 and 7. The paper's algorithms differ in which moves they offer
 * it and when they stop, so each runs its own loop round {@link #next}.
 *
 * <p>Labels settle safest first. A later label at the same node is therefore no safer, and is worth keeping only if it
 * is shorter than all before it (lemma 2). So the settled labels of a node are its Pareto front, and the first valid
 * one at a POI is that POI's safest valid path. O(L log L), where L can be exponential in the size of the map.
 */
final class LabelSearch {
    /** Arrays that the solver keeps from one query to the next, so that a query does not allocate them. */
    private static final class Scratch {
        final NodeValues shortestSettled = new NodeValues();
        final NodeValues claimed = new NodeValues();
    }

    private final QueryContext context;
    private final Labels labels;
    private final SearchGraph graph;

    /** The paper's D_sh: the length of the shortest label that has settled at each node. */
    private final NodeValues shortestSettled;

    /** Set for the POIs whose safest valid path has settled. */
    private final NodeValues claimed;

    private final long pruneFromMm;
    private final boolean pruneDominated;

    /** Whether d_c exceeds the length of every path. One label for each node is then enough. */
    private final boolean isUnconstrained;

    /** The paper's s_k, as a cost; null while rule 7 has nothing to prune by. */
    private long @Nullable [] bound;

    /** Begins with the empty path at the start. */
    LabelSearch(QueryContext context) {
        this.context = context;
        labels = context.labels;
        graph = context.graph;
        Query query = context.search.query();
        pruneFromMm = query.uses(SafestNearby.TOO_LONG) ? context.limitMm : Long.MAX_VALUE;
        pruneDominated = query.uses(SafestNearby.DOMINATED);
        isUnconstrained = context.limitMm > context.search.map().network().longestPathBoundMm();
        Scratch scratch = context.search.scratch(Scratch.class, Scratch::new);
        shortestSettled = scratch.shortestSettled;
        claimed = scratch.claimed;
        shortestSettled.reset(graph.nodeCount());
        claimed.reset(graph.poiOf(graph.nodeCount()));
        labels.reset(context.costs);
        context.queue(labels.root(graph.startNode()));
    }

    /** Settles the safest queued path and returns it, or {@link Labels#NONE}. */
    int next() {
        for (int label = labels.dequeue(); label != Labels.NONE; label = labels.dequeue()) {
            int node = labels.node(label);
            if (pruneDominated) {
                // Paths leave safest first, so only a shorter one can still be of use.
                if (labels.lengthMm(label) >= shortestSettled.get(node)) {
                    context.drop(label, SafestNearby.DOMINATED);
                    continue;
                }
                shortestSettled.set(node, isUnconstrained ? 0 : labels.lengthMm(label));
            }
            context.settle(label);
            return label;
        }
        return Labels.NONE;
    }

    /** Whether a settled path is the first valid one to a POI, and so that POI's safest. True once for each POI. */
    boolean claimsPoi(int label) {
        int node = labels.node(label);
        if (!graph.isPoi(node) || labels.lengthMm(label) >= context.limitMm || claimed.isSet(graph.poiOf(node))) {
            return false;
        }
        claimed.set(graph.poiOf(node), label);
        return true;
    }

    /** Offers every move from the end of a path. */
    void expand(int label) {
        int node = labels.node(label);
        if (graph.isVertex(node)) {
            offerAll(label, graph.roads(), node);
            offerAll(label, graph.approaches(), node);
        } else if (node == graph.startNode()) {
            offerAll(label, graph.departures(), 0);
        }
    }

    void offerAll(int label, Adjacency moves, int row) {
        for (int move = moves.begin(row), end = moves.end(row); move < end; move++) {
            offer(label, moves, move);
        }
    }

    /** Extends a label by one move and queues the result, unless a rule prunes it. */
    void offer(int label, Adjacency moves, int move) {
        if (admits(label, moves, move)) {
            int longer = labels.extend(label, moves, move);
            if (bound != null && context.costs.compare(labels.values(), labels.at(longer), bound, 0) >= 0) {
                context.refuse(longer, SafestNearby.WORSE_THAN_KTH);
            } else {
                context.queue(longer);
            }
        }
    }

    /** Prunes a move by the given rule, or by rule 1 or 2 if one of those applies too. */
    void pruneIfAdmitted(int label, Adjacency moves, int move, PruningRule rule) {
        if (admits(label, moves, move)) {
            prune(label, moves, move, rule);
        }
    }

    /** From now on, prunes by rule 7 every path that is not safer than this cost. */
    void requireSaferThan(long[] cost) {
        bound = context.search.query().uses(SafestNearby.WORSE_THAN_KTH) ? cost : null;
    }

    /** Applies rules 1 and 2 to a move. Turning straight back is not counted where it can be of no use. */
    private boolean admits(int label, Adjacency moves, int move) {
        if (moves.arc(move) == (labels.arc(label) ^ 1) && !graph.needsUTurns()) {
            return false;
        }
        int next = moves.neighbour(move);
        long lengthMm = labels.lengthMm(label) + moves.lengthMm(move);
        if (lengthMm >= pruneFromMm) {
            prune(label, moves, move, SafestNearby.TOO_LONG);
            return false;
        }
        if (lengthMm >= shortestSettled.get(next)) {
            prune(label, moves, move, SafestNearby.DOMINATED);
            return false;
        }
        // Without rule 2 nothing else would stop a path from going round a block for ever.
        return pruneDominated || !labels.visits(label, next);
    }

    private void prune(int label, Adjacency moves, int move, PruningRule rule) {
        context.prune(label, moves.neighbour(move), moves.arc(move), moves.lengthMm(move), rule);
    }
}
