package org.waylight.engine.search;

/**
 * The memory of a {@link BestFirstSearch}: the best path known to each node, and the queue. It is kept from one query
 * to the next and reset in time proportional to the nodes reached, so a small search on a large map allocates nothing.
 *
 * <p>Starting a search in a tree erases the search before it. Two that run side by side need a tree each.
 */
public final class SearchTree {
    // A node's four ints lie side by side, so that they share a cache line.
    private static final int PARENT = 0;
    private static final int ARC = 1;
    private static final int STEP = 2;
    private static final int CLOSED = 3;
    private static final int FIELDS = 4;

    private record Pair(SearchTree first, SearchTree second) {}

    final NodeValues costs = new NodeValues();
    final BucketQueue queue = new BucketQueue();

    /** Valid only for the nodes that have a cost. */
    private int[] fields = new int[0];

    /** The tree that a run's solver keeps for its main search. */
    public static SearchTree first(Search search) {
        return pairOf(search).first;
    }

    /** The solver's other tree, for a search that runs while the main one is still needed. */
    public static SearchTree second(Search search) {
        return pairOf(search).second;
    }

    void reset(int nodeCount, long typicalWeight) {
        costs.reset(nodeCount);
        queue.reset(typicalWeight);
        if (fields.length < FIELDS * nodeCount) {
            // The spare room lets a map gain a few POIs without a new array.
            fields = new int[FIELDS * (nodeCount + nodeCount / 16)];
        }
    }

    void setPath(int node, long cost, int parent, int arc, int step) {
        costs.set(node, cost);
        fields[FIELDS * node + PARENT] = parent;
        fields[FIELDS * node + ARC] = arc;
        fields[FIELDS * node + STEP] = step;
        fields[FIELDS * node + CLOSED] = 0;
    }

    int parent(int node) {
        return fields[FIELDS * node + PARENT];
    }

    int arc(int node) {
        return fields[FIELDS * node + ARC];
    }

    int step(int node) {
        return fields[FIELDS * node + STEP];
    }

    /** Whether a node that has a cost has left the queue for good. */
    boolean isClosed(int node) {
        return fields[FIELDS * node + CLOSED] != 0;
    }

    void close(int node) {
        fields[FIELDS * node + CLOSED] = 1;
    }

    private static Pair pairOf(Search search) {
        return search.scratch(Pair.class, () -> new Pair(new SearchTree(), new SearchTree()));
    }
}
