package org.waylight.engine.search;

import org.waylight.engine.map.Leg;
import org.waylight.engine.trace.Tracer;

/**
 * What a {@link BestFirstSearch} runs on: nodes numbered from 0, and the moves that leave each. The moves need not be
 * stored, since they are asked for only when their node is settled.
 *
 * @see SearchGraph
 * @see RouteGraph
 */
public interface Graph {
    int nodeCount();

    /** Whether turning straight back can be part of a cheapest path, as it can to get round a forbidden turn. */
    default boolean needsUTurns() {
        return false;
    }

    /**
     * Hands each move from a node that has just been settled to {@link BestFirstSearch#relax}, {@link
     * BestFirstSearch#relaxAll} or {@link BestFirstSearch#offer}.
     */
    void expand(int node, BestFirstSearch search);

    /**
     * The stretch of road that a move covers, or a {@link Tracer#spot} at its end if it follows no road.
     *
     * @param fromNode {@link BestFirstSearch#NONE} for the way into a source
     */
    Leg leg(int fromNode, int toNode, int arc);

    /**
     * The same for a move whose length is known. A graph that can tell the leg from that spares a traced search one
     * read from memory for each event, which is much of what tracing costs.
     */
    default Leg leg(int fromNode, int toNode, int arc, int lengthMm) {
        return leg(fromNode, toNode, arc);
    }
}
