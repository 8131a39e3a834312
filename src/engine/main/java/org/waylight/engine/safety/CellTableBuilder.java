package org.waylight.engine.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Network;
import org.waylight.engine.search.NodeValues;

/** Works out the rows of a cell's table: the safest ways inside it from one gate to the others that pass no third. */
final class CellTableBuilder {
    private final Adjacency roads;
    private final int vertexCount;
    private final IntPredicate isGate;
    private final int[] owners;
    private final Costs costs;
    private final Labels labels;
    private final NodeValues best;

    CellTableBuilder(Network network, Costs costs, int[] owners, IntPredicate isGate, NodeValues scratch) {
        this.costs = costs;
        this.owners = owners;
        this.isGate = isGate;
        roads = network.outgoing();
        vertexCount = network.vertexCount();
        labels = new Labels(costs);
        best = scratch;
    }

    /** Dijkstra's search inside the cell, which goes no further from any other gate. */
    ShortcutList shortcutsFrom(int gate) {
        labels.reset(costs);
        best.reset(vertexCount);
        List<Integer> ends = new ArrayList<>();
        int root = labels.root(gate);
        best.set(gate, root);
        for (int label = root; label != Labels.NONE; label = labels.dequeue()) {
            int vertex = labels.node(label);
            if (best.get(vertex) == label && vertex != gate && isGate.test(vertex)) {
                ends.add(label);
            } else if (best.get(vertex) == label) {
                expand(label, vertex);
            }
        }
        return rowEndingAt(ends);
    }

    private void expand(int label, int vertex) {
        for (int move = roads.begin(vertex); move < roads.end(vertex); move++) {
            int next = roads.neighbour(move);
            if (owners[next] == owners[vertex] && roads.arc(move) != (labels.arc(label) ^ 1)) {
                int longer = labels.extend(label, roads, move);
                if (best.isSet(next) && labels.compare(longer, (int) best.get(next)) >= 0) {
                    labels.discardNewest();
                } else {
                    best.set(next, longer);
                    labels.enqueue(longer);
                }
            }
        }
    }

    private ShortcutList rowEndingAt(List<Integer> ends) {
        ShortcutList row = ShortcutList.ofSize(ends.size(), costs.width);
        for (int shortcut = 0; shortcut < ends.size(); shortcut++) {
            int end = ends.get(shortcut);
            row.set(shortcut, labels.node(end), labels.lengthMm(end), labels.costOf(end), labels.arcsOf(end));
        }
        return row;
    }
}
