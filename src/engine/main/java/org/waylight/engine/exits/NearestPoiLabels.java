package org.waylight.engine.exits;

import org.waylight.engine.search.LongMap;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.Search;

/**
 * The nearest of some POIs to each vertex, worked out only as far as it is asked for. POIs may be added at any time.
 */
final class NearestPoiLabels {
    /** A label is a distance in ticks above so many bits of a POI's index, so that labels order ties too. */
    static final int POI_BITS = 22;

    static final long NO_LABEL = label(BoundedDijkstra.FAR, 0);

    private final TwoWayRoads roads;
    private final Search search;
    private final LongMap labels = new LongMap();
    private final MinHeap queue = new MinHeap();

    NearestPoiLabels(TwoWayRoads roads, Search search) {
        this.roads = roads;
        this.search = search;
    }

    static long label(long distanceMm, int poi) {
        return ((2 * distanceMm) << POI_BITS) + poi;
    }

    NearestPoiLabels add(int poi) {
        roads.forEachDoor(roads.placeOf(poi), (vertex, lengthMm, arc) -> offer(vertex, label(lengthMm, poi)));
        return this;
    }

    /** Exact if it is at most the limit. */
    long at(int vertex, long limit) {
        while (!queue.isEmpty() && queue.topKey() < Math.min(limit, labels.get(vertex))) {
            long label = queue.topKey();
            int next = queue.pop();
            if (label == labels.get(next)) {
                search.countSettled();
                for (int move = roads.moves.begin(next); move < roads.moves.end(next); move++) {
                    offer(roads.moves.neighbour(move), label + label(roads.moves.lengthMm(move), 0));
                }
            }
        }
        return labels.getOrDefault(vertex, NO_LABEL);
    }

    private void offer(int vertex, long label) {
        if (label < labels.get(vertex)) {
            labels.put(vertex, label);
            queue.push(label, vertex);
        }
    }
}
