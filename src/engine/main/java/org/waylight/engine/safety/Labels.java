package org.waylight.engine.safety;

import java.util.Arrays;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.search.MinHeap;

/**
 * The labels of one search and their priority queue, ordered safest first and then shortest first.
 *
 * <p>A label is a path, stored as its parent label plus one move or shortcut, and known by its index. A vertex may have
 * many, since a less safe but shorter path can be the only one that stays under d_c. A hard query makes millions, so
 * they are kept in parallel arrays that are reused from one query to the next.
 */
final class Labels {
    static final int NONE = -1;

    /** A label that ends in shortcut i has this less i in place of an arc, which no real arc can be. */
    private static final int FIRST_SHORTCUT = -2;

    private final MinHeap queue = new MinHeap(this::compare);
    private int[] nodes = new int[256];
    private int[] parents = new int[256];
    private int[] arcs = new int[256];
    private int[] steps = new int[256];
    private int[] tags = new int[256];
    private long[] lengthsMm = new long[256];
    private long[] values;
    private Costs costs;
    private int size;

    Labels(Costs costs) {
        this.costs = costs;
        values = new long[nodes.length * costs.width];
    }

    void reset(Costs measure) {
        costs = measure;
        size = 0;
        queue.clear();
        if (values.length < nodes.length * costs.width) {
            values = new long[nodes.length * costs.width];
        }
    }

    /** The empty path at a node. */
    int root(int node) {
        int label = add(NONE, node, Adjacency.NO_ARC, 0);
        Arrays.fill(values, at(label), at(label + 1), 0);
        return label;
    }

    /** A path that is known only by its end, its length and its cost. */
    int root(int node, int tag, long lengthMm, long[] cost, int costAt) {
        int label = add(NONE, node, Adjacency.NO_ARC, lengthMm);
        tags[label] = tag;
        costs.copy(cost, costAt, values, at(label));
        return label;
    }

    /** Extends a label by one of its vertex's shortcuts. */
    int extend(int parent, ShortcutList row, int shortcut) {
        int label = add(
                parent, row.targets[shortcut], FIRST_SHORTCUT - shortcut, lengthsMm[parent] + row.lengthsMm[shortcut]);
        for (int part = 0; part < costs.width; part++) {
            values[at(label) + part] = values[at(parent) + part] + row.costs[shortcut * costs.width + part];
        }
        return label;
    }

    boolean endsInShortcut(int label) {
        return arcs[label] <= FIRST_SHORTCUT;
    }

    int shortcutOf(int label) {
        return FIRST_SHORTCUT - arcs[label];
    }

    int extend(int parent, Adjacency moves, int move) {
        return extend(parent, moves.neighbour(move), moves.arc(move), moves.lengthMm(move));
    }

    int extend(int parent, int node, int arc, int lengthMm) {
        int label = add(parent, node, arc, lengthsMm[parent] + lengthMm);
        costs.copy(values, at(parent), values, at(label));
        costs.add(values, at(label), arc, lengthMm);
        return label;
    }

    /** Forgets the newest path, which must not be queued. */
    void discardNewest() {
        size--;
    }

    void enqueue(int label) {
        queue.push(costs.width == 0 ? lengthsMm[label] : costs.key(values, at(label)), label);
    }

    /** Takes the safest path from the queue, or returns {@link #NONE}. */
    int dequeue() {
        return queue.isEmpty() ? NONE : queue.pop();
    }

    int size() {
        return size;
    }

    int node(int label) {
        return nodes[label];
    }

    int parent(int label) {
        return parents[label];
    }

    int arc(int label) {
        return arcs[label];
    }

    long lengthMm(int label) {
        return lengthsMm[label];
    }

    void setTag(int label, int tag) {
        tags[label] = tag;
    }

    /**
     * A number that the search may use as it likes, such as the source of the path. A new label inherits it from its
     * parent.
     */
    int tag(int label) {
        return tags[label];
    }

    /** The arcs of a label's path, from first to last. */
    int[] arcsOf(int end) {
        int count = 0;
        for (int label = end; parents[label] != NONE; label = parents[label]) {
            count++;
        }
        int[] path = new int[count];
        for (int label = end; count > 0; label = parents[label]) {
            path[--count] = arcs[label];
        }
        return path;
    }

    /** The trace step that queued the path. */
    int step(int label) {
        return steps[label];
    }

    void setStep(int label, int step) {
        steps[label] = step;
    }

    /** The array that holds the costs of all labels. It is replaced when it grows, so do not keep it. */
    long[] values() {
        return values;
    }

    /** Where a path's cost begins in {@link #values}. */
    int at(int label) {
        return label * costs.width;
    }

    long[] costOf(int label) {
        return Arrays.copyOfRange(values, at(label), at(label + 1));
    }

    int compare(int a, int b) {
        int order = costs.compare(values, at(a), values, at(b));
        return order != 0 ? order : Long.compare(lengthsMm[a], lengthsMm[b]);
    }

    /** Whether a label's path passes a node, in time proportional to the path's length. */
    boolean visits(int end, int node) {
        for (int label = end; label != NONE; label = parents[label]) {
            if (nodes[label] == node) {
                return true;
            }
        }
        return false;
    }

    private int add(int parent, int node, int arc, long lengthMm) {
        if (size == nodes.length) {
            int capacity = 2 * size;
            values = Arrays.copyOf(values, Math.max(values.length, capacity * costs.width));
            parents = Arrays.copyOf(parents, capacity);
            arcs = Arrays.copyOf(arcs, capacity);
            steps = Arrays.copyOf(steps, capacity);
            tags = Arrays.copyOf(tags, capacity);
            lengthsMm = Arrays.copyOf(lengthsMm, capacity);
            nodes = Arrays.copyOf(nodes, capacity);
        }
        nodes[size] = node;
        parents[size] = parent;
        tags[size] = parent == NONE ? 0 : tags[parent];
        arcs[size] = arc;
        lengthsMm[size] = lengthMm;
        return size++;
    }
}
