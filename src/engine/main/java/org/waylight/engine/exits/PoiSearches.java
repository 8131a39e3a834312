package org.waylight.engine.exits;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Location;
import org.waylight.engine.search.Search;

/**
 * The searches from POIs toward a client that a growing region asks: one from each result that matters, and one from
 * all other POIs together. Each begins when it is first needed and goes on from where it stopped. They are counted, and
 * not traced.
 */
final class PoiSearches {
    private final Search search;
    private final TwoWayRoads roads;
    private final BoundedDijkstra fromClient;
    private final IntPredicate isResult;
    private final @Nullable NearestPoiLabels[] fromResult;
    private final NearestPoiLabels fromOthers;

    /** How many of the POIs that the client's search has found were looked at for {@link #fromOthers}. */
    private int considered;

    PoiSearches(Search search, TwoWayRoads roads, BoundedDijkstra fromClient, IntPredicate isResult) {
        this.search = search;
        this.roads = roads;
        this.fromClient = fromClient;
        this.isResult = isResult;
        fromResult = new NearestPoiLabels[roads.pois.slots()];
        fromOthers = new NearestPoiLabels(roads, search, fromClient);
    }

    /** The distance from the client to a vertex, which may be asked about once this has been called. */
    long reach(int vertex) {
        return fromClient.growToPlace(Location.atVertex(vertex), BoundedDijkstra.FAR);
    }

    boolean hasBegun(int result) {
        return fromResult[result] != null;
    }

    NearestPoiLabels from(int result) {
        NearestPoiLabels labels = fromResult[result];
        if (labels == null) {
            labels = new NearestPoiLabels(roads, search, fromClient);
            labels.add(result);
            fromResult[result] = labels;
        }
        return labels;
    }

    /** The label of the nearest POI that is no result, with a limit as in {@link NearestPoiLabels#labelAt}. */
    long otherAt(int vertex, long limit) {
        // By the triangle inequality, only a POI this near to the client can be within the limit of the vertex.
        fromClient.growTo(reach(vertex) + NearestPoiLabels.distanceMm(limit));
        List<Integer> met = fromClient.foundPois();
        for (; considered < met.size(); considered++) {
            if (!isResult.test(met.get(considered))) {
                fromOthers.add(met.get(considered));
            }
        }
        return fromOthers.labelAt(vertex, limit);
    }
}
