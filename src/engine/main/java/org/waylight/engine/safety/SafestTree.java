package org.waylight.engine.safety;

import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.search.NodeValues;

/**
 * Dijkstra's search by safety: one path for each node, however long. No path under d_c is safer, so its cost is a
 * lower bound, and if it happens to be under d_c it is the answer for that node.
 */
final class SafestTree {
    /** Arrays that outlive the query. */
    private static final class Space {
        final NodeValues best = new NodeValues();
    }

    final Walk walk;

    private final Labels labels;
    /** The best path to each node so far; once it is settled, its complement. */
    private final NodeValues best;

    private final @Nullable Reach reach;

    /** A tree that stays in reach is under rule 8. */
    SafestTree(Walk walk, boolean staysInReach) {
        this.walk = walk;
        labels = walk.labels;
        reach = staysInReach ? new Reach(walk) : null;
        best = walk.search.scratch(Space.class, Space::new).best;
        best.reset(walk.graph.nodeCount());
        consider(labels.root(walk.graph.startNode()));
    }

    /** Settles the next node and returns its path, or {@link Labels#NONE}. */
    int next() {
        for (int label = labels.dequeue(); label != Labels.NONE; label = labels.dequeue()) {
            if (best.get(labels.node(label)) == label) {
                best.set(labels.node(label), ~label);
                walk.settle(label);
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
        if (walk.graph.isVertex(node)) {
            offerAll(label, walk.graph.roads(), node);
            offerAll(label, walk.graph.approaches(), node);
        } else if (node == walk.graph.startNode()) {
            offerAll(label, walk.graph.departures(), 0);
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

    void offerAll(int label, Hops row) {
        for (int hop = 0; hop < row.size(); hop++) {
            if (!isSettled(row.targets[hop])) {
                consider(labels.hop(label, row, hop));
            }
        }
    }

    /** Queues or refuses the newest path. */
    private void consider(int label) {
        int node = labels.node(label);
        if (best.isSet(node) && labels.compare(label, (int) best.get(node)) >= 0) {
            walk.refuse(label, null);
        } else if (reach != null && labels.lengthMm(label) >= walk.limitMm && !reach.holds(node)) {
            walk.refuse(label, SafestNearby.OUT_OF_REACH);
        } else {
            if (best.isSet(node)) {
                walk.drop((int) best.get(node), null);
            }
            best.set(node, label);
            walk.queue(label);
        }
    }
}
