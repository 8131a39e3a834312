package org.waylight.engine.exits;

import java.util.List;
import org.waylight.engine.map.Location;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;

/**
 * The safe region of a query for the k nearest POIs, grown from the client road by road with few searches. The method
 * is Waylight's own.
 *
 * <p>Moving δ from the client changes each distance by δ at most. So a result can lose its place on a road only if it
 * leads the first POI behind the results by no more than twice the road's furthest distance from the client. Only those
 * results are searched from. For the rest, the way through the client is good enough.
 */
final class GrowingKnnRegion {
    private final TwoWayRoads roads;
    private final BoundedDijkstra fromClient;
    private final List<Integer> results;
    private final Location client;
    private final NearestResults nearest;
    private final PoiSearches searches;
    private final RegionNotes notes;

    GrowingKnnRegion(Search search, TwoWayRoads roads, PollingQuery.Results found, PseudoCode code) {
        this.roads = roads;
        fromClient = found.fromClient();
        results = found.pois();
        client = roads.network.normalised(search.query().from());
        nearest = new NearestResults(roads, results);
        searches = new PoiSearches(search, roads, fromClient, poi -> nearest.slotOf(poi) < results.size());
        notes = new RegionNotes(search, code);
    }

    /** The part of the region that is connected to the client. */
    SegmentSet compute() {
        fromClient.growToPois(results.size() + 1);
        if (fromClient.foundPois().size() == results.size()) {
            return SegmentSet.connected(roads, client, roads::whole);
        }
        long nextMm = fromClient.poiMm(fromClient.foundPois().get(results.size()));
        return SegmentSet.connected(roads, client, road -> safePartOf(road, nextMm));
    }

    private IntervalSet safePartOf(int road, long nextMm) {
        int from = roads.network.from(road);
        int to = roads.network.to(road);
        long furthestMm = Math.max(searches.reach(from), searches.reach(to)) + roads.network.lengthMm(road);
        long doubtfulMm = nextMm - 2 * furthestMm;
        IntervalSet safe = nearest.safePartOf(road, labelsAt(from, doubtfulMm), labelsAt(to, doubtfulMm));
        notes.add(road, safe, () -> "The places nearest to a road's two ends say how much of it keeps the answer.");
        return safe;
    }

    /** The label of a result is exact if it is at least so far from the client, and else an upper bound. */
    private long[] labelsAt(int vertex, long doubtfulMm) {
        long[] labels = new long[results.size() + 1];
        long worst = 0;
        for (int rank = 0; rank < results.size(); rank++) {
            int poi = results.get(rank);
            long distanceMm = fromClient.poiMm(poi);
            if (distanceMm < doubtfulMm) {
                labels[rank] = NearestPoiLabels.label(distanceMm + fromClient.vertexMm(vertex), poi);
            } else {
                if (!searches.hasBegun(poi)) {
                    notes.aboutPoi(RegionNotes.Line.RESULT, poi, distanceMm, " could lose its place on this road.");
                }
                labels[rank] = searches.from(poi).labelAt(vertex, NearestPoiLabels.NONE);
            }
            worst = Math.max(worst, labels[rank]);
        }
        long rival = searches.otherAt(vertex, worst);
        if (rival < worst) {
            int poi = NearestPoiLabels.poiOf(rival);
            notes.aboutPoi(
                    RegionNotes.Line.OTHERS, poi, fromClient.poiMm(poi), " is the rival at an end of this road.");
        }
        labels[results.size()] = rival;
        return labels;
    }
}
