package org.waylight.engine.exits;

import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.LongMap;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.Search;

/**
 * The nearest of some POIs to each vertex: a network Voronoi diagram, worked out by a search from all of them that goes
 * only as far as it is asked to.
 *
 * <p>A <i>label</i> packs a distance above a POI's index, so labels compare by distance and then as the query breaks
 * ties. POIs may be added at any time, and a new one takes over vertices that were already settled. That is why this is
 * not a {@link BestFirstSearch}, which settles each vertex once. Labels live in a hash map, so that the many of these
 * that one query makes each cost only what they reach.
 */
final class NearestPoiLabels {
    /** The label of a vertex that no POI has reached. */
    static final long NONE = label(BoundedDijkstra.FAR, 0);

    /** The low bits of a label, which hold its POI. */
    private static final int POI_BITS = 23;

    private final TwoWayRoads roads;
    private final Search search;
    private final LongMap labels = new LongMap();
    private final MinHeap queue = new MinHeap();

    NearestPoiLabels(TwoWayRoads roads, Search search) {
        this.roads = roads;
        this.search = search;
    }

    static long label(long distanceMm, int poi) {
        return (distanceMm << POI_BITS) + poi;
    }

    /** The label of the same POI from further away. */
    static long further(long label, long extraMm) {
        return label + (extraMm << POI_BITS);
    }

    /** The distance in a label. For the difference of two labels it rounds down, and so respects their tie-break. */
    static long distanceMm(long label) {
        return label >> POI_BITS;
    }

    void add(int poi) {
        roads.forEachRoadEnd(roads.locationOf(poi), (vertex, lengthMm, arc) -> offer(vertex, label(lengthMm, poi)));
    }

    /** The label of a vertex's nearest POI. It is exact if it is at most the limit, and else no less than the limit. */
    long labelAt(int vertex, long limit) {
        while (!queue.isEmpty() && queue.topKey() < Math.min(limit, labels.get(vertex))) {
            long label = queue.topKey();
            int next = queue.pop();
            if (label == labels.get(next)) {
                search.countSettled();
                for (int move = roads.moves.begin(next); move < roads.moves.end(next); move++) {
                    offer(roads.moves.neighbour(move), further(label, roads.moves.lengthMm(move)));
                }
            }
        }
        return labels.getOrDefault(vertex, NONE);
    }

    private void offer(int vertex, long label) {
        if (label < labels.get(vertex)) {
            labels.put(vertex, label);
            queue.push(label, vertex);
        }
    }
}
