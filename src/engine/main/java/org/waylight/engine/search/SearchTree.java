package org.waylight.engine.search;

import java.util.Arrays;

/**
 * The memory of a {@link BestFirstSearch}: the best path known to each node, and the queue. It is kept from one query
 * to the next and reset in time proportional to the nodes reached, so a small search on a large map allocates nothing.
 *
 * <p>Starting a search in a tree erases the search before it. Two that run side by side need a tree each.
 */
public final class SearchTree {
    // From its lowest bit up, a node's link holds its last arc, whether it is closed, and its parent plus one.
    private static final long CLOSED_BIT = 1L << Integer.SIZE;
    private static final int PARENT_SHIFT = Integer.SIZE + 1;

    private record Pair(SearchTree first, SearchTree second) {}

    final BucketQueue queue = new BucketQueue();

    /**
     * The cost and the link of each node, side by side. A search on a large map spends its time waiting for memory, and
     * this way a node takes one cache line. The link is valid only while the cost is finite.
     */
    private long[] labels = new long[0];

    /** The trace step that queued each node's path. Only a traced search makes room for these. */
    private int[] steps = new int[0];

    private int[] reached = new int[64];
    private int reachedCount;

    /** The tree that a run's solver keeps for its main search. */
    public static SearchTree first(Search search) {
        return pairOf(search).first;
    }

    /** The solver's other tree, for a search that runs while the main one is still needed. */
    public static SearchTree second(Search search) {
        return pairOf(search).second;
    }

    void reset(int nodeCount, long bucketWidth, boolean keepsSteps) {
        if (labels.length < 2 * nodeCount) {
            // The spare room lets a map gain a few POIs without a new array.
            labels = new long[2 * (nodeCount + nodeCount / 16)];
            Arrays.fill(labels, BestFirstSearch.INFINITE);
        } else {
            for (int i = 0; i < reachedCount; i++) {
                labels[2 * reached[i]] = BestFirstSearch.INFINITE;
            }
        }
        reachedCount = 0;
        if (keepsSteps && steps.length < nodeCount) {
            steps = new int[labels.length / 2];
        }
        queue.reset(bucketWidth);
    }

    void setPath(int node, long cost, int parent, int arc) {
        if (!isReached(node)) {
            if (reachedCount == reached.length) {
                reached = Arrays.copyOf(reached, 2 * reachedCount);
            }
            reached[reachedCount++] = node;
        }
        labels[2 * node] = cost;
        labels[2 * node + 1] = (parent + 1L) << PARENT_SHIFT | Integer.toUnsignedLong(arc);
    }

    long cost(int node) {
        return labels[2 * node];
    }

    boolean isReached(int node) {
        return cost(node) != BestFirstSearch.INFINITE;
    }

    int parent(int node) {
        return (int) (labels[2 * node + 1] >>> PARENT_SHIFT) - 1;
    }

    int arc(int node) {
        return (int) labels[2 * node + 1];
    }

    /** Whether a reached node has left the queue for good. */
    boolean isClosed(int node) {
        return (labels[2 * node + 1] & CLOSED_BIT) != 0;
    }

    void close(int node) {
        labels[2 * node + 1] |= CLOSED_BIT;
    }

    /** The nodes on the path to a reached node, from its source on. */
    int[] nodesTo(int end) {
        requireReached(end);
        int count = 0;
        for (int node = end; node != BestFirstSearch.NONE; node = parent(node)) {
            count++;
        }
        int[] nodes = new int[count];
        for (int node = end; node != BestFirstSearch.NONE; node = parent(node)) {
            nodes[--count] = node;
        }
        return nodes;
    }

    /** It still holds the paths of earlier searches for the nodes that this one has not reached. */
    void requireReached(int node) {
        if (!isReached(node)) {
            throw new IllegalArgumentException("the search has not reached node " + node);
        }
    }

    int step(int node) {
        return steps[node];
    }

    void setStep(int node, int step) {
        steps[node] = step;
    }

    private static Pair pairOf(Search search) {
        return search.scratch(Pair.class, () -> new Pair(new SearchTree(), new SearchTree()));
    }
}
