package org.waylight.engine.search;

import java.util.List;
import org.waylight.engine.map.Leg;

/**
 * The plain case of {@link BestFirstSearch}: Dijkstra's algorithm by length, from a query's start to the vertices and
 * POIs of a {@link SearchGraph}. It settles one node at a time, so it can be paused, asked and resumed.
 *
 * <p>A solver keeps one set of arrays for this class, so making an instance ends the use of the one before it.
 */
public final class ShortestPaths {
    /** What {@link #next} and {@link #nextPoi} return when nothing more can be reached. */
    public static final int EXHAUSTED = BestFirstSearch.NONE;

    private record Scratch(SearchTree tree) {}

    private final SearchGraph graph;
    private final BestFirstSearch paths;

    /** A search that counts toward the run's settled nodes, but leaves no trace. */
    public ShortestPaths(Search search, SearchGraph graph) {
        this(search, graph, SearchEvents.untraced(search));
    }

    public ShortestPaths(Search search, SearchGraph graph, SearchEvents events) {
        this.graph = graph;
        paths = BestFirstSearch.on(graph, Weighting.length(search.map().network()))
                .events(events)
                .build(search.scratch(Scratch.class, () -> new Scratch(new SearchTree())).tree);
        paths.addSource(graph.startNode());
    }

    /** Settles nodes until one is a POI, and returns that POI's node, or {@link #EXHAUSTED}. */
    public int nextPoi() {
        int node = paths.next();
        while (node != EXHAUSTED && !graph.isPoi(node)) {
            node = paths.next();
        }
        return node;
    }

    /** Settles the next nearest node and returns it, or {@link #EXHAUSTED}. */
    public int next() {
        return paths.next();
    }

    /** Every node nearer than this is settled. */
    public long radiusMm() {
        return paths.leastKey();
    }

    /** The length of the shortest path known so far; final if it is at most {@link #radiusMm}. */
    public long distanceMm(int node) {
        return paths.cost(node);
    }

    /** The legs of that path, for a node that has been reached. */
    public List<Leg> pathTo(int node) {
        return paths.pathTo(node);
    }
}
