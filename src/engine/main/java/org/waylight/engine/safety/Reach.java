package org.waylight.engine.safety;

import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.StraightLineHeuristic;
import org.waylight.engine.search.Weighting;

/**
 * The distance from A of every node that a route under the limit could pass, as far as the straight line to B can tell.
 * One A* search finds the shortest route, and then goes on until its least key reaches the limit.
 */
final class Reach {
    final RouteGraph graph;
    final long shortestMm;
    final long limitMm;

    private final Search search;
    private final BestFirstSearch paths;
    private @Nullable Corridor corridor;

    private Reach(Search search, RouteGraph graph, BestFirstSearch paths, LongUnaryOperator limitOfShortest) {
        this.search = search;
        this.graph = graph;
        this.paths = paths;
        shortestMm = paths.cost(graph.destinationNode());
        limitMm = limitOfShortest.applyAsLong(shortestMm);
    }

    /** Empty if no road joins the ends. It holds the solver's second {@link SearchTree} while it is in use. */
    static Optional<Reach> of(Search search, LongUnaryOperator limitOfShortest) {
        RouteGraph graph = RouteGraph.of(search);
        BestFirstSearch paths = BestFirstSearch.on(graph, Weighting.length(graph.network()))
                .heuristic(search.untimed(() -> new StraightLineHeuristic(graph)))
                .events(SearchEvents.untraced(search))
                .build(SearchTree.second(search));
        paths.addSource(graph.startNode());
        return paths.settle(graph.destinationNode())
                ? Optional.of(new Reach(search, graph, paths, limitOfShortest))
                : Optional.empty();
    }

    /** All that a route under the limit can use. The shortest route must be under it. */
    Corridor corridor() {
        if (corridor == null) {
            while (paths.leastKey() < limitMm) {
                paths.next();
            }
            corridor = Corridor.gather(search, SearchEvents.NONE, limitMm, new Corridor.Candidates() {
                @Override
                public int count() {
                    return graph.nodeCount();
                }

                @Override
                public int start() {
                    return graph.startNode();
                }

                @Override
                public int[] ends() {
                    return new int[] {graph.destinationNode()};
                }

                @Override
                public int nodeOf(int candidate) {
                    return candidate;
                }

                @Override
                public long fromStartMm(int candidate) {
                    return paths.cost(candidate);
                }

                @Override
                public void listMovesInto(int candidate, Adjacency.Sink sink) {
                    graph.listMovesInto(candidate, sink);
                }
            });
        }
        return corridor;
    }
}
