package org.waylight.engine.exits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;

/**
 * The safe region of a range query, grown from the client road by road. The method is Waylight's own. Where {@link
 * RangeSafeRegion} searches from each POI in turn, this lets one search serve many.
 *
 * <p>One search from all the POIs that are no results tells where any of them comes into range. A result needs a search
 * of its own only if no {@link Hub} vouches for it. The client is the first hub. Whenever searches that cut nothing off
 * have cost about as much as a hub does, one more is put halfway between the road and the result that was last in
 * doubt. Shortest paths share their middles, so it serves the neighbours of both.
 */
final class GrowingRangeRegion {
    /** Each hub has arrays as long as the map has vertices. Together they may have so many entries. */
    private static final int MOST_HUB_VERTICES = 1 << 23;

    /** Making a hub's arrays takes as long as settling one vertex in so many. */
    private static final int VERTICES_PER_SETTLING = 16;

    private final Search search;
    private final TwoWayRoads roads;
    private final BoundedDijkstra fromClient;
    private final int[] results;
    private final SearchEvents events;
    private final RegionNotes notes;
    private final PoiSearches searches;
    private final long rangeMm;

    /** The least label that is out of range. */
    private final long limit;

    /** What a hub costs, in vertices settled for results, whose searches are about half as fast. */
    private final long hubCost;

    private Hub[] hubs = {};

    /** The results that have cut a road short, and so are the likeliest to cut the next. */
    private final List<Integer> cutters = new ArrayList<>();

    /** The vertices settled for results that cut nothing off, since the last hub was made. */
    private long wasted;

    // The road in hand, the position at which it was entered, and the interval round that which may still be safe.
    private int road;
    private long entry;
    private IntervalSet part = IntervalSet.EMPTY;

    GrowingRangeRegion(Search search, TwoWayRoads roads, PollingQuery.Results found, PseudoCode code) {
        this.search = search;
        this.roads = roads;
        fromClient = found.fromClient();
        results = new int[found.pois().size()];
        Arrays.setAll(results, found.pois()::get);
        events = SearchEvents.of(search, code);
        notes = new RegionNotes(search, code);
        rangeMm = Units.millimetres(search.query().amount(Exits.R));
        limit = NearestPoiLabels.label(rangeMm + 1, 0);
        searches = new PoiSearches(search, roads, fromClient, this::isResult);
        hubCost = fromClient.closedCount() / 2L + roads.network.vertexCount() / VERTICES_PER_SETTLING;
    }

    /** The part of the region that is connected to the client. */
    SegmentSet compute() {
        if (results.length > 0) {
            addHub(fromClient);
        }
        return SegmentSet.grown(roads, roads.network.normalised(search.query().from()), this::safePartOf);
    }

    private boolean isResult(int poi) {
        return fromClient.poiMm(poi) <= rangeMm;
    }

    private IntervalSet safePartOf(int entered, long position) {
        road = entered;
        entry = position;
        part = roads.whole(road);
        cutByOthers();
        if (results.length > 0) {
            cutByResults();
        }
        boolean isWhole = part.first(0) == 0 && part.last(0) == roads.endPosition(road);
        notes.add(road, part, () -> isWhole ? "All of this road keeps the answer." : "This road has an exit.");
        return part;
    }

    private void cutByOthers() {
        long atFrom = searches.otherAt(roads.network.from(road), limit);
        long atTo = searches.otherAt(roads.network.to(road), limit);
        exclude(atFrom, roads.within(road, NearestPoiLabels.distanceMm(atFrom), BoundedDijkstra.FAR, rangeMm));
        exclude(atTo, roads.within(road, BoundedDijkstra.FAR, NearestPoiLabels.distanceMm(atTo), rangeMm));
        Adjacency onRoad = roads.poisOnRoad;
        for (int i = onRoad.begin(road); i < onRoad.end(road); i++) {
            if (!isResult(onRoad.neighbour(i))) {
                exclude(onRoad.neighbour(i), roads.along(road, onRoad.lengthMm(i), rangeMm));
            }
        }
    }

    private void exclude(long label, IntervalSet range) {
        if (keep(part.difference(range))) {
            int poi = NearestPoiLabels.poiOf(label);
            notes.aboutPoi(
                    RegionNotes.Line.OTHERS, poi, fromClient.poiMm(poi), " is no result, and comes into range here.");
        }
    }

    /** Only the results that the best hub doubts are put to the others. */
    private void cutByResults() {
        Hub best = aimHubs();
        if (best.doubts() == 0) {
            return;
        }
        for (int i = 0; i < cutters.size(); i++) {
            cutBy(cutters.get(i));
        }
        best = aimHubs();
        for (int i = 0; i < results.length && !best.vouchesFor(best.result(i)); i++) {
            cutBy(best.result(i));
        }
    }

    /** Aims the hubs at the part in hand, and returns the one with the fewest doubts. */
    private Hub aimHubs() {
        Hub best = hubs[0];
        int fewest = Integer.MAX_VALUE;
        for (int i = hubs.length - 1; i >= 0; i--) {
            hubs[i].aimAt(road, part);
            int doubts = fewest == 0 ? 0 : hubs[i].doubts();
            if (doubts < fewest) {
                fewest = doubts;
                best = hubs[i];
            }
        }
        return best;
    }

    private void cutBy(int result) {
        for (Hub hub : hubs) {
            if (hub.vouchesFor(result)) {
                return;
            }
        }
        boolean isNew = !searches.hasBegun(result);
        NearestPoiLabels labels = searches.from(result);
        int settledBefore = labels.settled();
        long fromMm = NearestPoiLabels.distanceMm(labels.labelAt(roads.network.from(road), limit));
        long toMm = NearestPoiLabels.distanceMm(labels.labelAt(roads.network.to(road), limit));
        if (keep(part.intersection(roads.rangeOf(result, road, fromMm, toMm, rangeMm)))) {
            note(result, " is a result, and goes out of range here.");
            aimHubs();
            if (!cutters.contains(result)) {
                cutters.add(result);
            }
            return;
        }
        if (isNew) {
            note(result, " might go out of range on this road, but its search shows that it does not.");
        }
        wasted += labels.settled() - settledBefore + 1;
        boolean hasRoom = (long) hubs.length * roads.network.vertexCount() < MOST_HUB_VERTICES;
        if (wasted > hubCost && hasRoom && !cutters.contains(result)) {
            int end = fromMm <= toMm ? roads.network.from(road) : roads.network.to(road);
            searchFromHub(labels.backFrom(end, Math.min(fromMm, toMm) / 2));
        }
    }

    private void note(int result, String text) {
        notes.aboutPoi(RegionNotes.Line.RESULT, result, fromClient.poiMm(result), text);
    }

    private void searchFromHub(int vertex) {
        notes.hub(vertex);
        BoundedDijkstra distances = BoundedDijkstra.lastingFromVertex(roads, vertex, events);
        distances.growTo(rangeMm);
        addHub(distances);
        aimHubs();
        wasted = 0;
    }

    private void addHub(BoundedDijkstra distances) {
        hubs = Arrays.copyOf(hubs, hubs.length + 1);
        hubs[hubs.length - 1] = new Hub(roads, distances, results, rangeMm);
    }

    /** Narrows the part in hand to the interval of a set that holds the entry, and returns whether that changed it. */
    private boolean keep(IntervalSet rest) {
        IntervalSet before = part;
        part = rest.intervalAt(entry);
        return !part.equals(before);
    }
}
