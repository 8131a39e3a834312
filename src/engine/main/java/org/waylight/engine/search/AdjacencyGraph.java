package org.waylight.engine.search;

import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;

/** Stored moves as a {@link Graph}. */
public record AdjacencyGraph(int nodeCount, Adjacency moves, Legs legs) implements Graph {
    /** Gives the leg of the move to a node by an arc. */
    public interface Legs {
        Leg of(int toNode, int arc);
    }

    /** For a search that wants only costs. It has no legs, so it cannot be traced. */
    public AdjacencyGraph(int nodeCount, Adjacency moves) {
        this(nodeCount, moves, (toNode, arc) -> {
            throw new UnsupportedOperationException("a search for costs alone has no paths");
        });
    }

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
        return legs.of(toNode, arc);
    }
}
