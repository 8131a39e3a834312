package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.Search;

/** The labels of one Dijkstra's search: a cost for each node, and how it was reached. The arrays outlive a query. */
final class Frontier {
    static final int NONE = -1;
    static final long FAR = NodeValues.UNSET;

    /** Those of a solver. */
    record Pair(Frontier first, Frontier second) {
        static Pair of(Search search) {
            return search.scratch(Pair.class, () -> new Pair(new Frontier(), new Frontier()));
        }
    }

    private final NodeValues costs = new NodeValues();
    private final MinHeap queue = new MinHeap();
    /** Three for each node: the node before it, the way from there, and a mark of the search's own. */
    private int[] trail = new int[0];

    Frontier reset(int size) {
        costs.reset(size);
        queue.clear();
        trail = trail.length < 3 * size ? new int[3 * size] : trail;
        return this;
    }

    /** Returns whether that is better than what was known. */
    boolean offer(int node, long cost, int before, int way) {
        if (cost >= costs.get(node)) {
            return false;
        }
        costs.set(node, cost);
        trail[3 * node] = before;
        trail[3 * node + 1] = way;
        queue.push(cost, node);
        return true;
    }

    /** The least cost in the queue, or {@link #FAR}. */
    long least() {
        while (!queue.isEmpty() && queue.topKey() > costs.get(queue.top())) {
            queue.pop();
        }
        return queue.isEmpty() ? FAR : queue.topKey();
    }

    /** After {@link #least} has said that there is one. */
    int pop() {
        return queue.pop();
    }

    long cost(int node) {
        return costs.get(node);
    }

    boolean has(int node) {
        return costs.isSet(node);
    }

    int before(int node) {
        return trail[3 * node];
    }

    int way(int node) {
        return trail[3 * node + 1];
    }

    int mark(int node) {
        return trail[3 * node + 2];
    }

    void setMark(int node, int mark) {
        trail[3 * node + 2] = mark;
    }

    /** The nodes from the first to this one. */
    List<Integer> nodesTo(int end) {
        List<Integer> nodes = new ArrayList<>();
        for (int node = end; node != NONE; node = before(node)) {
            nodes.add(node);
        }
        Collections.reverse(nodes);
        return nodes;
    }

    /** Doubles from 0 up keep their order as longs. */
    static long pack(double cost) {
        return Double.doubleToRawLongBits(cost);
    }

    static double unpack(long cost) {
        return cost == FAR ? Double.POSITIVE_INFINITY : Double.longBitsToDouble(cost);
    }
}
