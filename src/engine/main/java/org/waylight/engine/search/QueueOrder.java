package org.waylight.engine.search;

/** The order in which a {@link BestFirstSearch} takes nodes from its queue. Only the first finds cheapest paths. */
public enum QueueOrder {
    /** The least cost so far plus estimate: Dijkstra's algorithm and A*. */
    LEAST_TOTAL,
    /** The least estimate, whatever the cost so far: greedy best-first search. */
    LEAST_ESTIMATE,
    /** The first that was reached, by the path that reached it first: breadth-first search. */
    FIRST_REACHED
}
