package org.waylight.engine.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Network;
import org.waylight.engine.search.NodeValues;

/**
 * Computes the table of one cell of the {@link Snvd} (section 6.2): the unconstrained safest paths inside the cell from
 * each gate to the other gates.
 *
 * <p>A path through a third gate is left out, since it is two entries end to end. Each gate takes one Dijkstra search
 * of its cell.
 */
final class CellTableBuilder {
    private final Adjacency roads;
    private final int vertexCount;
    private final boolean needsUTurns;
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
        needsUTurns = network.restrictsTurns();
        labels = new Labels(costs);
        best = scratch;
    }

    /** One gate's row of the table. */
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
            if (owners[next] == owners[vertex] && (needsUTurns || roads.arc(move) != (labels.arc(label) ^ 1))) {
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
