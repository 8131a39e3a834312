package org.waylight.engine.search;

import org.jspecify.annotations.Nullable;

/**
 * Applies an algorithm's {@link PruningRule}s inside a {@link BestFirstSearch}. Each method returns the rule by which
 * a path is given up, or null to keep it; the search does the counting and tracing.
 */
public interface Pruning {
    Pruning NONE = new Pruning() {};

    /** Asked about each move that gives a node a cheaper path than it has. The path is queued unless a rule objects. */
    default @Nullable PruningRule beforeQueueing(int node, int arc, long cost) {
        return null;
    }

    /** Asked when a node's best path leaves the queue. If a rule objects, the node is closed but not expanded. */
    default @Nullable PruningRule beforeSettling(int node, long cost) {
        return null;
    }
}
