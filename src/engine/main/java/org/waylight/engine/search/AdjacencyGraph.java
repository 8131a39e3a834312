package org.waylight.engine.search;

import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;

/** Stored moves as a {@link Graph}, for a search that wants only costs: it has no legs, so it cannot be traced. */
public record AdjacencyGraph(int nodeCount, Adjacency moves) implements Graph {
    @Override
    public boolean needsUTurns() {
        return true;
    }

    @Override
    public void expand(int node, BestFirstSearch search) {
        search.relaxAll(node, moves, node);
    }

    @Override
    public Leg leg(int fromNode, int toNode, int arc) {
        throw new UnsupportedOperationException("a search for costs alone has no paths");
    }
}
