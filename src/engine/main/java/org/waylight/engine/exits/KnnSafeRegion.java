package org.waylight.engine.exits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waylight.engine.map.Location;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;

/**
 * The safe region of a query for the k nearest POIs, as {@link SafeExitSearch} finds it. Yung, Yiu and Lo leave this
 * open, and the method is Waylight's own. The region grows from the client road by road. {@link NearestResults} gives
 * the part of each road, from labels that this class searches for.
 */
final class KnnSafeRegion {
    /** The lines that its notes point at. */
    enum Line implements PseudoCode.Name {
        SHARE_SEARCHES
    }

    private final Search search;
    private final TwoWayRoads roads;
    private final BoundedDijkstra fromClient;
    private final List<Integer> results;
    private final SearchEvents events;
    private final boolean sharesSearches;

    /** The rival's index in an array of labels. */
    private final int rival;

    private final NearestResults nearest;
    private final Map<Integer, long[]> labelsOfVertex = new HashMap<>();

    /** A search from each result, and last one from all the other POIs. Empty until they are needed. */
    private final List<NearestPoiLabels> fromPois = new ArrayList<>();

    /** How many of the POIs that the client's search has found were considered as rivals. */
    private int poisConsidered;

    private final RegionNotes notes;

    /** If it shares searches, the vertices of a large region get their labels from one search for each result. */
    KnnSafeRegion(
            Search search, TwoWayRoads roads, PollingQuery.Results found, PseudoCode code, boolean sharesSearches) {
        this.search = search;
        this.roads = roads;
        this.sharesSearches = sharesSearches;
        fromClient = found.fromClient();
        results = found.pois();
        events = SearchEvents.of(search, code);
        rival = results.size();
        nearest = new NearestResults(roads, results);
        notes = new RegionNotes(search, code);
    }

    /** The part of the region that is connected to the client. */
    SegmentSet compute() {
        fromClient.growToPois(results.size() + 1);
        boolean hasRival = fromClient.foundPois().size() > results.size();
        Location client = roads.network.normalised(search.query().from());
        return SegmentSet.connected(roads, client, hasRival ? this::safePartOf : roads::whole);
    }

    private IntervalSet safePartOf(int road) {
        IntervalSet safe =
                nearest.safePartOf(road, labelsAt(roads.network.from(road)), labelsAt(roads.network.to(road)));
        notes.add(road, safe, () -> "The places nearest to a road's two ends say how much of it keeps the answer.");
        return safe;
    }

    /** A search from each vertex is the cheaper for a small region, and one from each result for a large one. */
    private long[] labelsAt(int vertex) {
        boolean isLarge = sharesSearches && labelsOfVertex.size() > results.size() / 2;
        return labelsOfVertex.computeIfAbsent(vertex, key -> isLarge ? searchFromPois(key) : searchFromVertex(key));
    }

    private long[] searchFromVertex(int vertex) {
        BoundedDijkstra near = BoundedDijkstra.fromVertex(search, roads, vertex, events);
        long furthestResultMm = 0;
        for (int poi : results) {
            furthestResultMm = Math.max(furthestResultMm, near.growToPlace(roads.locationOf(poi), BoundedDijkstra.FAR));
        }
        near.growTo(furthestResultMm);
        long[] labels = new long[rival + 1];
        Arrays.fill(labels, NearestPoiLabels.NONE);
        for (int poi : near.foundPois()) {
            int slot = nearest.slotOf(poi);
            labels[slot] = Math.min(labels[slot], NearestPoiLabels.label(near.poiMm(poi), poi));
        }
        return labels;
    }

    private long[] searchFromPois(int vertex) {
        if (fromPois.isEmpty()) {
            events.note(
                    Line.SHARE_SEARCHES,
                    () -> "From here on, one search from each result serves all roads. Those are not traced.");
            for (int slot = 0; slot <= rival; slot++) {
                fromPois.add(new NearestPoiLabels(roads, search));
            }
            results.forEach(poi -> fromPois.get(nearest.slotOf(poi)).add(poi));
        }
        long[] labels = new long[rival + 1];
        long worst = 0;
        for (int rank = 0; rank < rival; rank++) {
            labels[rank] = fromPois.get(rank).labelAt(vertex, NearestPoiLabels.NONE);
            worst = Math.max(worst, labels[rank]);
        }
        // By the triangle inequality, only a POI this near to the client can be nearer to the vertex than a result.
        long vertexMm = fromClient.growToPlace(Location.atVertex(vertex), BoundedDijkstra.FAR);
        fromClient.growTo(vertexMm + NearestPoiLabels.distanceMm(worst));
        List<Integer> met = fromClient.foundPois();
        for (; poisConsidered < met.size(); poisConsidered++) {
            if (nearest.slotOf(met.get(poisConsidered)) == rival) {
                fromPois.get(rival).add(met.get(poisConsidered));
            }
        }
        labels[rival] = fromPois.get(rival).labelAt(vertex, worst);
        return labels;
    }
}
