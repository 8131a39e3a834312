package org.waylight.engine.search;

/**
 * An estimate of the cost from a node to the goal, which turns a {@link BestFirstSearch} into A*.
 *
 * <p>The search is exact if the heuristic is <i>consistent</i>: 0 at a goal, and along no move falling by more than the
 * move's weight. With any other it still ends, but may settle a node by a path that is not the cheapest. An estimate
 * may rise while the search runs, as when the nearest of several goals has been found, but must never fall.
 */
@FunctionalInterface
public interface Heuristic {
    /** The estimate for a node from which no goal can be reached. Such a node is never settled. */
    long UNREACHABLE = Long.MAX_VALUE;

    /** Estimates 0 everywhere, which leaves Dijkstra's algorithm. */
    Heuristic NONE = node -> 0;

    /** In the unit of the search's {@link Weighting}. */
    long estimate(int node);
}
