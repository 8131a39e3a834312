package org.waylight.engine.route;

import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Heuristic;
import org.waylight.engine.search.ImmutableIndex;
import org.waylight.engine.search.QueueOrder;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Weighting;

/**
 * ALT (Goldberg and Harrelson, 2005): A* whose lower bound comes from {@link Landmarks} and the triangle inequality.
 *
 * <p>Unlike the straight line, the bound knows of rivers and one-way roads, so far fewer junctions have an f below the
 * route's length. It is consistent, so the search is exact. The run keeps its {@link LandmarkBounds} as a finding.
 */
final class Alt extends RouteSearch {
    /** The landmarks by length. An edit of a road builds them anew. */
    private record Index(Network network, Landmarks landmarks) implements ImmutableIndex {
        @Override
        public boolean catchUp(RoadMap map) {
            return map.network() == network;
        }
    }

    Alt() {
        super(
                "alt",
                "Landmarks (ALT)",
                AStar.listing()
                        .line("h(v) is the most, for any L, of")
                        .line("  d(L, B) − d(L, v)")
                        .line("  and d(v, L) − d(B, L)"),
                QueueOrder.LEAST_TOTAL);
    }

    @Override
    Heuristic heuristic(Search search, RouteGraph graph) {
        Network network = graph.network();
        Index index = search.solver()
                .index(
                        search.map(),
                        Index.class,
                        "",
                        () -> new Index(network, new Landmarks(network, Weighting.length(network))));
        LandmarkBounds bounds = new LandmarkBounds(index.landmarks, graph);
        search.conclude(bounds);
        return bounds;
    }
}
