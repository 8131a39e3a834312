package org.waylight.engine.safety;

import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.search.NodeValues;

/**
 * Dijkstra's search by safety: one path for each node, however long. No path under d_c is safer, so its cost is a
 * lower bound, and if it happens to be under d_c it is the answer for that node.
 */
final class UnconstrainedSearch {
    /** Arrays that outlive the query. */
    private static final class Scratch {
        final NodeValues best = new NodeValues();
    }

    final QueryContext context;

    private final Labels labels;
    /** The best path to each node so far; once it is settled, its complement. */
    private final NodeValues best;

    private final @Nullable RangeFilter range;

    /** A tree that stays in reach is under rule 8. */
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

    /** Queues or refuses the newest path. */
    private void consider(int label) {
        int node = labels.node(label);
        if (best.isSet(node) && labels.compare(label, (int) best.get(node)) >= 0) {
            context.refuse(label, null);
        } else if (range != null && labels.lengthMm(label) >= context.limitMm && !range.isInRange(node)) {
            context.refuse(label, SafestNearby.OUT_OF_REACH);
        } else {
            if (best.isSet(node)) {
                context.drop((int) best.get(node), null);
            }
            best.set(node, label);
            context.queue(label);
        }
    }
}
