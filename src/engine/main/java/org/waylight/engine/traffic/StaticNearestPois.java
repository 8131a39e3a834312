package org.waylight.engine.traffic;

import java.util.Arrays;
import java.util.BitSet;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.Search;

/**
 * The few nearest POIs of each vertex under travel times that do not vary: the preprocessing of Cruz, Nascimento and
 * Macêdo (section 4.1).
 *
 * <p>The paper searches from each vertex. This runs one search backward from all POIs at once, in which a vertex is
 * settled once for each of its nearest POIs, in order. That is enough, since a POI among the d nearest of a vertex is
 * also among those of every vertex on the way to it. For a depth d it takes O(dm (d + log dm)) time, and keeps d
 * entries for each vertex.
 */
final class StaticNearestPois {
    static final int NO_POI = -1;
    static final int NO_PATH = -1;

    /** Gives the time for a share of an arc's road. */
    interface Weights {
        long micros(int arc, double share);
    }

    /**
     * Is told each step, so that {@link TimeBoundsBuild} can trace it. Paths are numbered from 0 as they are queued.
     */
    interface Observer {
        Observer SILENT = new Observer() {};

        default void onStart() {}

        /** A path lengthens its parent, which is {@link #NO_PATH} if it leads straight into its POI. */
        default void onQueued(int parent, int vertex, int poi, int arc, long micros) {}

        default void onDequeued(int path, boolean isKept) {}
    }

    private final Network network;
    private final Observer observer;
    private final Weights weights;
    private final int depth;
    /** Each vertex has {@code depth} slots here and in {@link #micros}, the nearest POI first. */
    private final int[] pois;

    private final long[] micros;
    /** The queue holds indices of paths, and this holds the vertex and the POI of each, side by side. */
    private int[] paths = new int[256];

    private int pathCount;

    StaticNearestPois(RoadMap map, int depth, Weights weights, Observer observer) {
        Search.stopIfCancelled();
        observer.onStart();
        this.observer = observer;
        this.depth = depth;
        this.weights = weights;
        network = map.network();
        pois = new int[network.vertexCount() * depth];
        micros = new long[pois.length];
        Arrays.fill(pois, NO_POI);
        Arrays.fill(micros, TimeBounds.NEVER);
        MinHeap queue = new MinHeap();

        map.pois()
                .indices()
                .forEach(poi -> offerAll(queue, NO_PATH, poi, 0, map.pois().entrances(), poi));
        while (!queue.isEmpty()) {
            long knownMicros = queue.topKey();
            int path = queue.pop();
            int vertex = paths[2 * path];
            int poi = paths[2 * path + 1];
            int slot = freeSlot(vertex, poi);
            observer.onDequeued(path, slot >= 0);
            if (slot >= 0) {
                pois[slot] = poi;
                micros[slot] = knownMicros;
                offerAll(queue, path, poi, knownMicros, network.incoming(), vertex);
            }
        }
        paths = new int[0];
    }

    /** The nearest POI of a vertex, or {@link #NO_POI}. */
    int poi(int vertex) {
        return pois[vertex * depth];
    }

    /**
     * A lower bound on the time to the nearest POI that is not passed over, or {@link TimeBounds#NEVER} if there is
     * none. If every POI in a full list is passed over, it is the time to the last, since no other is nearer.
     */
    long micros(int vertex, BitSet passedOver) {
        int slot = vertex * depth;
        while (slot + 1 < (vertex + 1) * depth && pois[slot] != NO_POI && passedOver.get(pois[slot])) {
            slot++;
        }
        return micros[slot];
    }

    /** The time to the nearest POI of a vertex, or {@link TimeBounds#NEVER}. */
    long micros(int vertex) {
        return micros[vertex * depth];
    }

    private void offerAll(MinHeap queue, int parent, int poi, long knownMicros, Adjacency moves, int row) {
        for (int move = moves.begin(row); move < moves.end(row); move++) {
            if (freeSlot(moves.neighbour(move), poi) >= 0) {
                if (2 * pathCount == paths.length) {
                    paths = Arrays.copyOf(paths, 2 * paths.length);
                }
                paths[2 * pathCount] = moves.neighbour(move);
                paths[2 * pathCount + 1] = poi;
                int arc = moves.arc(move);
                long total = knownMicros
                        + (arc == Adjacency.NO_ARC
                                ? 0
                                : weights.micros(arc, network.shareOf(arc, moves.lengthMm(move))));
                queue.push(total, pathCount++);
                observer.onQueued(parent, moves.neighbour(move), poi, arc, total);
            }
        }
    }

    /** The slot in which a vertex would keep a POI, or -1 if its list is full or has the POI already. */
    private int freeSlot(int vertex, int poi) {
        for (int slot = vertex * depth; slot < (vertex + 1) * depth && pois[slot] != poi; slot++) {
            if (pois[slot] == NO_POI) {
                return slot;
            }
        }
        return -1;
    }
}
