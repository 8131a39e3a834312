package org.waylight.engine.traffic;

import java.util.Arrays;
import java.util.BitSet;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.Search;

/** Each vertex's few nearest POIs under fixed travel times, from one search back from all POIs. */
final class StaticNearestPois {
    static final int NO_POI = -1;

    /** The time for a share of an arc's road. */
    interface Weights {
        long micros(int arc, double share);
    }

    private final Network network;
    private final Weights weights;
    private final int depth;
    private final int[] pois;
    private final long[] micros;
    /** Two for each path that was queued: its vertex and its POI. */
    private int[] paths = new int[256];

    private int pathCount;

    StaticNearestPois(RoadMap map, int depth, Weights weights) {
        Search.stopIfCancelled();
        this.depth = depth;
        this.weights = weights;
        network = map.network();
        pois = new int[network.vertexCount() * depth];
        micros = new long[pois.length];
        Arrays.fill(pois, NO_POI);
        Arrays.fill(micros, TimeBounds.NEVER);
        MinHeap queue = new MinHeap();

        map.pois().indices().forEach(poi -> offerAll(queue, poi, 0, map.pois().entrances(), poi));
        while (!queue.isEmpty()) {
            long known = queue.topKey();
            int path = queue.pop();
            int vertex = paths[2 * path];
            int poi = paths[2 * path + 1];
            int slot = freeSlot(vertex, poi);
            if (slot >= 0) {
                pois[slot] = poi;
                micros[slot] = known;
                offerAll(queue, poi, known, network.incoming(), vertex);
            }
        }
        paths = new int[0];
    }

    int poi(int vertex) {
        return pois[vertex * depth];
    }

    /** To the nearest POI that is not passed over; if all in the list are, to its last, since no other is nearer. */
    long micros(int vertex, BitSet passedOver) {
        int slot = vertex * depth;
        while (slot + 1 < (vertex + 1) * depth && pois[slot] != NO_POI && passedOver.get(pois[slot])) {
            slot++;
        }
        return micros[slot];
    }

    long micros(int vertex) {
        return micros[vertex * depth];
    }

    private void offerAll(MinHeap queue, int poi, long known, Adjacency moves, int row) {
        for (int move = moves.begin(row); move < moves.end(row); move++) {
            if (freeSlot(moves.neighbour(move), poi) >= 0) {
                if (2 * pathCount == paths.length) {
                    paths = Arrays.copyOf(paths, 2 * paths.length);
                }
                paths[2 * pathCount] = moves.neighbour(move);
                paths[2 * pathCount + 1] = poi;
                int arc = moves.arc(move);
                queue.push(
                        known
                                + (arc == Adjacency.NO_ARC
                                        ? 0
                                        : weights.micros(arc, network.shareOf(arc, moves.lengthMm(move)))),
                        pathCount++);
            }
        }
    }

    /** -1 if the vertex's list is full, or has the POI. */
    private int freeSlot(int vertex, int poi) {
        for (int slot = vertex * depth; slot < (vertex + 1) * depth && pois[slot] != poi; slot++) {
            if (pois[slot] == NO_POI) {
                return slot;
            }
        }
        return -1;
    }
}
