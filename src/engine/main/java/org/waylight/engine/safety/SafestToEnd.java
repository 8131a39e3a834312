package org.waylight.engine.safety;

import org.waylight.engine.map.Adjacency;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;

/**
 * A lower bound on the cost from each node to B, from one Dijkstra search back from B by safety, of any length. It
 * stops at A, whose cost is then the bound of every node that it has not settled. O(m log m).
 */
final class SafestToEnd implements Adjacency.Sink {
    /** Arrays that the solver keeps from one query to the next, so that a query does not allocate them. */
    private record Scratch(Labels labels, NodeValues settled) {}

    private final Costs costs;
    private final Labels labels;
    private final NodeValues settled;
    private final int ofStart;
    private int current;

    /** A road must lead from A to B. */
    SafestToEnd(Search search, RouteGraph graph, Costs costs) {
        this.costs = costs;
        Scratch scratch = search.scratch(Scratch.class, () -> new Scratch(new Labels(costs), new NodeValues()));
        labels = scratch.labels;
        labels.reset(costs);
        settled = scratch.settled;
        settled.reset(graph.nodeCount());
        labels.enqueue(labels.root(graph.destinationNode()));
        while (!settled.isSet(graph.startNode())) {
            current = labels.dequeue();
            if (!settled.isSet(labels.node(current))) {
                search.countSettled();
                settled.set(labels.node(current), current);
                graph.listMovesInto(labels.node(current), this);
            }
        }
        ofStart = (int) settled.get(graph.startNode());
    }

    /** The length of the safest path from A to B. */
    long lengthMm() {
        return labels.lengthMm(ofStart);
    }

    /** Whether a label's path could go on to B and be safer than another label's. */
    boolean mayBeat(Labels paths, int label, int rival) {
        int node = paths.node(label);
        int rest = settled.isSet(node) ? (int) settled.get(node) : ofStart;
        for (int part = 0; part < costs.width; part++) {
            long least = costs.join(paths.values()[paths.at(label) + part], labels.values()[labels.at(rest) + part]);
            long rivals = paths.values()[paths.at(rival) + part];
            if (least != rivals) {
                return least < rivals;
            }
        }
        return false;
    }

    @Override
    public void add(int head, int tail, int lengthMm, int arc) {
        if (!settled.isSet(tail)) {
            labels.enqueue(labels.extend(current, tail, arc, lengthMm));
        }
    }
}
