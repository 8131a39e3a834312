package org.waylight.engine.exits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;

/**
 * The safe region of a query for the k nearest POIs, which Yung, Yiu and Lo leave open. The method is Waylight's own.
 *
 * <p>A point is in the region if every result is nearer to it than the <i>rival</i>, the nearest POI that is no
 * result. Along a stretch of road with no POI on it, the distance to any POI is the lesser of a rising line, by way of
 * the stretch's start, and a falling one, by way of its end. So the points at which every result beats the rival form
 * one interval, and it follows from the distances at the road's two ends. The region grows from the client road by
 * road, at O(k) for each stretch, plus the searches that find those distances.
 *
 * <p>Distances are held as the labels of {@link NearestPoiLabels}, which break ties as the query does. An array of
 * labels has one for each result, by rank, and then the rival's.
 */
final class KnnSafeRegion {
    /** The lines that its notes point at. */
    enum Line implements PseudoCode.Name {
        SHARE_SEARCHES,
        ADD_PART
    }

    /** Each step of the trace holds a copy of the region so far, so a large one is shown only up to this size. */
    private static final int MOST_LEGS_SHOWN = 500;

    private final Search search;
    private final TwoWayRoads roads;
    private final BoundedDijkstra fromClient;
    private final List<Integer> results;
    private final PseudoCode code;
    private final SearchEvents events;
    private final boolean sharesSearches;

    /** The rival's index in an array of labels. */
    private final int rival;

    private final Map<Integer, Integer> rankOfPoi = new HashMap<>();
    private final Map<Integer, long[]> labelsOfVertex = new HashMap<>();

    /** A search from each result, and last one from all the other POIs. Empty until they are needed. */
    private final List<NearestPoiLabels> fromPois = new ArrayList<>();

    /** How many of the POIs that the client's search has found were considered as rivals. */
    private int poisConsidered;

    private final List<Leg> shown = new ArrayList<>();

    /** If it shares searches, the vertices of a large region get their labels from one search for each result. */
    KnnSafeRegion(
            Search search, TwoWayRoads roads, PollingQuery.Results found, PseudoCode code, boolean sharesSearches) {
        this.search = search;
        this.roads = roads;
        this.code = code;
        this.sharesSearches = sharesSearches;
        fromClient = found.fromClient();
        results = found.pois();
        events = SearchEvents.of(search, code);
        rival = results.size();
        results.forEach(poi -> rankOfPoi.put(poi, rankOfPoi.size()));
    }

    /** The part of the region that is connected to the client. */
    SegmentSet compute() {
        fromClient.growToPois(results.size() + 1);
        boolean hasRival = fromClient.foundPois().size() > results.size();
        Location client = roads.network.normalised(search.query().from());
        return SegmentSet.connected(roads, client, hasRival ? this::safePartOf : roads::whole);
    }

    private IntervalSet safePartOf(int road) {
        Adjacency onRoad = roads.poisOnRoad;
        long[] cuts = LongStream.concat(
                        LongStream.of(0, roads.endPosition(road)),
                        IntStream.range(onRoad.begin(road), onRoad.end(road))
                                .mapToLong(i -> IntervalSet.position(onRoad.lengthMm(i))))
                .distinct()
                .sorted()
                .toArray();
        IntervalSet safe = IntervalSet.EMPTY;
        for (int cut = 1; cut < cuts.length; cut++) {
            safe = safe.union(safePartOf(road, cuts[cut - 1], cuts[cut]));
        }
        show(road, safe);
        return safe;
    }

    /** For a stretch with no POI inside. At offset x, a POI's label is the lesser of rising + x and falling - x. */
    private IntervalSet safePartOf(int road, long from, long to) {
        long[] rising = labelsAt(roads.network.from(road)).clone();
        long[] falling = Arrays.stream(labelsAt(roads.network.to(road)))
                .map(label -> NearestPoiLabels.further(label, roads.network.lengthMm(road)))
                .toArray();
        Adjacency onRoad = roads.poisOnRoad;
        for (int i = onRoad.begin(road); i < onRoad.end(road); i++) {
            int poi = onRoad.neighbour(i);
            int offsetMm = onRoad.lengthMm(i);
            int slot = rankOfPoi.getOrDefault(poi, rival);
            if (IntervalSet.position(offsetMm) < to) {
                rising[slot] = Math.min(rising[slot], NearestPoiLabels.label(-offsetMm, poi));
            } else {
                falling[slot] = Math.min(falling[slot], NearestPoiLabels.label(offsetMm, poi));
            }
        }
        // Where the rival's line is below a result's of the same slope, the result must win by its other line. The
        // lines cross at half their difference, which as a position is the difference itself.
        long first = from;
        long last = to;
        for (int rank = 0; rank < rival; rank++) {
            if (rising[rival] < rising[rank]) {
                first = Math.max(first, NearestPoiLabels.distanceMm(falling[rank] - rising[rival]) + 1);
            }
            if (falling[rival] < falling[rank]) {
                last = Math.min(last, NearestPoiLabels.distanceMm(falling[rival] - rising[rank]));
            }
        }
        return IntervalSet.of(first, last);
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
            int slot = rankOfPoi.getOrDefault(poi, rival);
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
            results.forEach(
                    poi -> fromPois.get(rankOfPoi.getOrDefault(poi, rival)).add(poi));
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
            if (!rankOfPoi.containsKey(met.get(poisConsidered))) {
                fromPois.get(rival).add(met.get(poisConsidered));
            }
        }
        labels[rival] = fromPois.get(rival).labelAt(vertex, worst);
        return labels;
    }

    private void show(int road, IntervalSet safe) {
        if (events.isTracing() && shown.size() < MOST_LEGS_SHOWN) {
            IntStream.range(0, safe.count()).forEach(interval -> shown.add(safe.leg(road, interval)));
            String text = "The places nearest to a road's two ends say how much of it keeps the answer.";
            List<Figure> figures = List.of(Figure.onRoads(Figure.Kind.REGION, List.copyOf(shown)));
            search.tracer().watch(Exits.REGION_SIZE, shown.size());
            search.tracer().note(code.number(Line.ADD_PART), new Note(text, true, new BitSet(), figures, true));
        }
    }
}
