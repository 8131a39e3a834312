package org.waylight.engine.exits;

import org.jspecify.annotations.Nullable;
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
 *
 * <p>It may be guided toward the client, as A* with the client's distances for its heuristic. It then keeps to the
 * vertices n with dist(p, n) + dist(n, q) no greater than at the vertex that was asked for, which is the test of lemma
 * 5 with no need to know τ first.
 */
final class NearestPoiLabels {
    /** The label of a vertex that no POI has reached. */
    static final long NONE = label(BoundedDijkstra.FAR, 0);

    /** The low bits of a label, which hold its POI. */
    private static final int POI_BITS = 23;

    private final TwoWayRoads roads;
    private final Search search;

    /** The client's search, if this one is guided by it. */
    private final @Nullable BoundedDijkstra guide;

    /** A vertex that has been expanded with its present label holds the complement of that. */
    private final LongMap labels = new LongMap();

    private final MinHeap queue = new MinHeap();
    private int settled;

    NearestPoiLabels(TwoWayRoads roads, Search search) {
        this(roads, search, null);
    }

    /** The guide must have settled each vertex whose label is asked for. */
    NearestPoiLabels(TwoWayRoads roads, Search search, @Nullable BoundedDijkstra guide) {
        this.roads = roads;
        this.search = search;
        this.guide = guide;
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

    static int poiOf(long label) {
        return (int) (label & ((1 << POI_BITS) - 1));
    }

    void add(int poi) {
        long settledMm = guideRadiusMm();
        roads.forEachRoadEnd(
                roads.locationOf(poi), (vertex, lengthMm, arc) -> offer(vertex, label(lengthMm, poi), settledMm));
    }

    /** The label of a vertex's nearest POI. It is exact if it is at most the limit, and else no less than the limit. */
    long labelAt(int vertex, long limit) {
        long settledMm = guideRadiusMm();
        while (!queue.isEmpty() && queue.topKey() < keyOf(vertex, Math.min(limit, known(vertex)), settledMm)) {
            expand(queue.pop(), settledMm);
        }
        return known(vertex);
    }

    /** How many times it has settled a vertex. */
    int settled() {
        return settled;
    }

    /** The first vertex at most so far from the POI, on the way back to it from a vertex with an exact label. */
    int backFrom(int vertex, long mostMm) {
        for (int at = vertex; ; ) {
            int before = parentOf(at);
            if (before == at || distanceMm(known(at)) <= mostMm) {
                return at;
            }
            at = before;
        }
    }

    /** The neighbour from which a vertex has its label, or the vertex itself if there is none. */
    private int parentOf(int vertex) {
        for (int move = roads.moves.begin(vertex); move < roads.moves.end(vertex); move++) {
            int lengthMm = roads.moves.lengthMm(move);
            if (lengthMm > 0 && further(known(roads.moves.neighbour(move)), lengthMm) == known(vertex)) {
                return roads.moves.neighbour(move);
            }
        }
        return vertex;
    }

    private void expand(int vertex, long settledMm) {
        long label = labels.get(vertex);
        if (label >= 0) {
            labels.put(vertex, ~label);
            settled++;
            search.countSettled();
            for (int move = roads.moves.begin(vertex); move < roads.moves.end(vertex); move++) {
                offer(roads.moves.neighbour(move), further(label, roads.moves.lengthMm(move)), settledMm);
            }
        }
    }

    private long known(int vertex) {
        long label = labels.getOrDefault(vertex, NONE);
        return label < 0 ? ~label : label;
    }

    private void offer(int vertex, long label, long settledMm) {
        if (label < known(vertex)) {
            labels.put(vertex, label);
            queue.push(keyOf(vertex, label, settledMm), vertex);
        }
    }

    private long guideRadiusMm() {
        return guide == null ? 0 : guide.radiusMm();
    }

    /** A vertex that the guide has not settled is at least as far from the client as all that it has. */
    private long keyOf(int vertex, long label, long settledMm) {
        return guide == null ? label : further(label, Math.min(settledMm, guide.vertexMm(vertex)));
    }
}
