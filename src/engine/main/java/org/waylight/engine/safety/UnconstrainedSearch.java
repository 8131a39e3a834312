package org.waylight.engine.safety;

import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.search.NodeValues;

/**
 * Finds unconstrained safest paths (section 6.1): Dijkstra's algorithm ordered by safety, with one label for each node,
 * however long its path. The caller chooses which moves and shortcuts to offer.
 *
 * <p>A settled label is the safest path to its node, so if it happens to be under d_c it is also the safest valid one.
 * O(m log m).
 */
final class UnconstrainedSearch {
    /** Arrays that the solver keeps from one query to the next, so that a query does not allocate them. */
    private static final class Scratch {
        final NodeValues best = new NodeValues();
    }

    final QueryContext context;

    private final Labels labels;

    /** Each node's best label so far. Once that has settled, its bitwise complement is stored, which is negative. */
    private final NodeValues best;

    private final @Nullable RangeFilter range;

    /**
     * Starts the search with the empty path.
     *
     * @param staysInRange whether to apply rule 8, and skip the nodes that no valid path can reach
     */
    UnconstrainedSearch(QueryContext context, boolean staysInRange) {
        this.context = context;
        labels = context.labels;
        range = staysInRange ? new RangeFilter(context) : null;
        best = context.search.scratch(Scratch.class, Scratch::new).best;
        best.reset(context.graph.nodeCount());
        consider(labels.root(context.graph.startNode()));
    }

    /** Settles the next node and returns its path, or {@link Labels#NONE}. */
    int next() {
        for (int label = labels.dequeue(); label != Labels.NONE; label = labels.dequeue()) {
            if (best.get(labels.node(label)) == label) {
                best.set(labels.node(label), ~label);
                context.settle(label);
                return label;
            }
        }
        return Labels.NONE;
    }

    private boolean isSettled(int node) {
        return best.get(node) < 0;
    }

    void expand(int label) {
        int node = labels.node(label);
        if (context.graph.isVertex(node)) {
            offerAll(label, context.graph.roads(), node);
            offerAll(label, context.graph.approaches(), node);
        } else if (node == context.graph.startNode()) {
            offerAll(label, context.graph.departures(), 0);
        }
    }

    void offerAll(int label, Adjacency moves, int row) {
        for (int move = moves.begin(row), end = moves.end(row); move < end; move++) {
            offer(label, moves, move);
        }
    }

    void offer(int label, Adjacency moves, int move) {
        if (!isSettled(moves.neighbour(move))) {
            consider(labels.extend(label, moves, move));
        }
    }

    void offerAll(int label, ShortcutList row) {
        for (int shortcut = 0; shortcut < row.size(); shortcut++) {
            if (!isSettled(row.targets[shortcut])) {
                consider(labels.extend(label, row, shortcut));
            }
        }
    }

    /** Queues the newest label if it is the best so far at its node, and discards it otherwise. */
    private void consider(int label) {
        int node = labels.node(label);
        if (best.isSet(node) && labels.compare(label, (int) best.get(node)) >= 0) {
            context.refuse(label, null);
        } else if (range != null && labels.lengthMm(label) >= context.limitMm && !range.isInRange(node)) {
            context.refuse(label, SafestNearby.OUT_OF_REACH);
        } else {
            if (best.isSet(node)) {
                context.replace((int) best.get(node));
            }
            best.set(node, label);
            context.queue(label);
        }
    }
}
