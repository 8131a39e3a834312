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
import org.waylight.engine.search.Search;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;

/**
 * The safe region of the k nearest POIs, which the paper leaves open. It grows from the client road by road. Between
 * two POIs on a road, each distance is the least of a rising and a falling line, so the points at which every result
 * beats the nearest other POI form one interval, found from the labels at the road's two ends.
 */
final class KnnSafeRegion {
    private final Search search;
    private final TwoWayRoads roads;
    private final BoundedDijkstra fromClient;
    private final List<Integer> results;
    private final Map<Integer, Integer> rankOf = new HashMap<>();
    private final boolean sharesWork;
    /** By vertex: a label for each result, then that of the nearest other POI. */
    private final Map<Integer, long[]> labelsAt = new HashMap<>();

    private final List<NearestPoiLabels> fields = new ArrayList<>();
    private int othersAdded;

    KnnSafeRegion(
            Search search, TwoWayRoads roads, BoundedDijkstra fromClient, List<Integer> results, boolean sharesWork) {
        this.search = search;
        this.roads = roads;
        this.fromClient = fromClient;
        this.results = results;
        this.sharesWork = sharesWork;
        results.forEach(poi -> rankOf.put(poi, rankOf.size()));
    }

    SegmentSet grow() {
        fromClient.growToPois(results.size() + 1);
        boolean hasRivals = fromClient.found.size() > results.size();
        List<Leg> shown = new ArrayList<>();
        return SegmentSet.connected(
                roads, roads.network.normalised(search.query().from()), road -> {
                    long[] inside = hasRivals ? insideOf(road) : IntervalSet.span(0, roads.lastTick(road));
                    if (search.tracer().isOn() && hasRivals && shown.size() < 500) {
                        IntStream.range(0, inside.length / 2)
                                .forEach(i -> shown.add(
                                        new Leg(road, (int) (inside[2 * i] / 2), (int) (inside[2 * i + 1] / 2))));
                        search.tracer()
                                .note(
                                        SafeExitSearch.NEAREST_LINE,
                                        new Note(
                                                "The places nearest to a road's two ends say how "
                                                        + "much of it keeps the answer.",
                                                true,
                                                new BitSet(),
                                                List.of(Figure.onRoads(Figure.Kind.REGION, List.copyOf(shown))),
                                                true));
                    }
                    return inside;
                });
    }

    private long[] insideOf(int road) {
        Adjacency onRoad = roads.inside;
        long[] cuts = LongStream.concat(
                        LongStream.of(0, roads.lastTick(road)),
                        IntStream.range(onRoad.begin(road), onRoad.end(road)).mapToLong(i -> 2L * onRoad.lengthMm(i)))
                .distinct()
                .sorted()
                .toArray();
        long[] inside = IntervalSet.none();
        for (int cut = 1; cut < cuts.length; cut++) {
            long[] rising = labels(roads.network.from(road)).clone();
            long[] falling = Arrays.stream(labels(roads.network.to(road)))
                    .map(label -> label + NearestPoiLabels.label(roads.network.lengthMm(road), 0))
                    .toArray();
            for (int i = onRoad.begin(road); i < onRoad.end(road); i++) {
                int slot = rankOf.getOrDefault(onRoad.neighbour(i), results.size());
                boolean isBehind = 2L * onRoad.lengthMm(i) < cuts[cut];
                long[] line = isBehind ? rising : falling;
                line[slot] = Math.min(
                        line[slot],
                        NearestPoiLabels.label(
                                isBehind ? -onRoad.lengthMm(i) : onRoad.lengthMm(i), onRoad.neighbour(i)));
            }
            inside = IntervalSet.union(inside, between(rising, falling, cuts[cut - 1], cuts[cut]));
        }
        return inside;
    }

    /** At tick x a POI's label is the least of rising + x and falling - x. */
    private long[] between(long[] rising, long[] falling, long from, long to) {
        int rival = results.size();
        long first = from;
        long last = to;
        for (int rank = 0; rank < rival; rank++) {
            if (rising[rival] < rising[rank]) {
                first = Math.max(first, ((falling[rank] - rising[rival]) >> (NearestPoiLabels.POI_BITS + 1)) + 1);
            }
            if (falling[rival] < falling[rank]) {
                last = Math.min(last, (falling[rival] - rising[rank]) >> (NearestPoiLabels.POI_BITS + 1));
            }
        }
        return IntervalSet.span(first, last);
    }

    /** A search from each vertex is the cheaper for a small region, and one from each result for a large one. */
    private long[] labels(int vertex) {
        boolean byFields = sharesWork && labelsAt.size() > results.size() / 2;
        return labelsAt.computeIfAbsent(vertex, key -> byFields ? fromFields(vertex) : bySearch(vertex));
    }

    private long[] bySearch(int vertex) {
        BoundedDijkstra ball = new BoundedDijkstra(
                roads,
                search,
                BoundedDijkstra.Spaces.of(search).other(),
                Location.atVertex(vertex),
                true,
                SafeExitSearch.NEAREST_LINE);
        long furthestMm = results.stream()
                .mapToLong(poi -> ball.growToPlace(roads.placeOf(poi), BoundedDijkstra.FAR))
                .max()
                .orElse(0);
        ball.growTo(furthestMm);
        long rival = ball.found.stream()
                .filter(poi -> !rankOf.containsKey(poi))
                .mapToLong(poi -> NearestPoiLabels.label(ball.poiMm(poi), poi))
                .min()
                .orElse(NearestPoiLabels.NO_LABEL);
        return LongStream.concat(
                        results.stream().mapToLong(poi -> NearestPoiLabels.label(ball.poiMm(poi), poi)),
                        LongStream.of(rival))
                .toArray();
    }

    private long[] fromFields(int vertex) {
        if (fields.isEmpty()) {
            results.forEach(poi -> fields.add(new NearestPoiLabels(roads, search).add(poi)));
            fields.add(new NearestPoiLabels(roads, search));
        }
        long[] labels = new long[results.size() + 1];
        long worst = 0;
        for (int rank = 0; rank < results.size(); rank++) {
            labels[rank] = fields.get(rank).at(vertex, NearestPoiLabels.NO_LABEL);
            worst = Math.max(worst, labels[rank]);
        }
        // Only a POI this near to the client can be nearer to the vertex than a result is.
        fromClient.growTo(fromClient.growToPlace(Location.atVertex(vertex), BoundedDijkstra.FAR)
                + (worst >> (NearestPoiLabels.POI_BITS + 1)));
        NearestPoiLabels others = fields.get(results.size());
        fromClient.found.subList(othersAdded, fromClient.found.size()).stream()
                .filter(poi -> !rankOf.containsKey(poi))
                .forEach(others::add);
        othersAdded = fromClient.found.size();
        labels[results.size()] = others.at(vertex, worst);
        return labels;
    }
}
