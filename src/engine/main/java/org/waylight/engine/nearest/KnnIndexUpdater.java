package org.waylight.engine.nearest;

import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.NodeValues;

/**
 * Inserts a POI into a {@link KnnIndex}, or deletes one (section 6, algorithms 4 and 5).
 *
 * <p>A list can change only if that of a neighbour does (lemma 6.1), so both updates spread outward from the POI, and
 * stop at the lists that stay the same. They spread over the roads in order of distance, as in Dijkstra's algorithm. In
 * the paper's orders a list can take a distance, or a neighbour's entry, that is not final yet. For Δ changed lists, an
 * update takes about O(Δ (k + log Δ)).
 */
final class KnnIndexUpdater {
    private final long[] lists;
    private final int k;
    private final MinHeap queue = new MinHeap();

    /** During a deletion, the best replacement so far for each vertex that has lost the POI. */
    private final NodeValues refills = new NodeValues();

    KnnIndexUpdater(long[] lists, int k) {
        this.lists = lists;
        this.k = k;
    }

    /**
     * Puts a POI into the lists that it belongs in.
     *
     * @param changed is given each vertex whose list changes, the nearest first
     */
    void insert(RoadMap map, int poi, IntConsumer changed) {
        Adjacency entrances = map.pois().entrances();
        Adjacency incoming = map.network().incoming();
        for (int move = entrances.begin(poi); move < entrances.end(poi); move++) {
            queue.push(KnnLists.of(poi, entrances.lengthMm(move)), entrances.neighbour(move));
        }
        while (!queue.isEmpty()) {
            long entry = queue.topKey();
            int vertex = queue.pop();
            if (KnnLists.offer(lists, vertex * k, k, entry)) {
                changed.accept(vertex);
                for (int move = incoming.begin(vertex); move < incoming.end(vertex); move++) {
                    queue.push(KnnLists.plusDistance(entry, incoming.lengthMm(move)), incoming.neighbour(move));
                }
            }
        }
    }

    /**
     * Takes a POI out of the lists, and refills each of them with its next nearest POI.
     *
     * @param map the version that still has the POI
     * @param deleted the POIs of that version which have been deleted so far, this one included
     * @param changed is given each vertex whose list changes
     */
    void delete(RoadMap map, int poi, BitSet deleted, IntConsumer changed) {
        Adjacency incoming = map.network().incoming();
        refills.reset(map.network().vertexCount());
        for (int vertex : removeFromLists(map, poi)) {
            changed.accept(vertex);
            refills.set(vertex, KnnLists.NONE);
            findRefill(map, vertex, deleted);
            queue.push(refills.get(vertex), vertex);
        }
        while (!queue.isEmpty()) {
            long entry = queue.topKey();
            int vertex = queue.pop();
            if (entry != KnnLists.NONE && KnnLists.offer(lists, vertex * k, k, entry)) {
                for (int move = incoming.begin(vertex); move < incoming.end(vertex); move++) {
                    int before = incoming.neighbour(move);
                    if (refills.isSet(before)
                            && propose(before, KnnLists.plusDistance(entry, incoming.lengthMm(move)))) {
                        queue.push(refills.get(before), before);
                    }
                }
            }
        }
    }

    /** Takes the POI out of every list, and returns the vertices that had it. */
    private int[] removeFromLists(RoadMap map, int poi) {
        IntStream.Builder affected = IntStream.builder();
        Adjacency incoming = map.network().incoming();
        map.pois().entrances().neighbours(poi).forEach(vertex -> queueIfListed(vertex, poi));
        while (!queue.isEmpty()) {
            int vertex = queue.pop();
            affected.add(vertex);
            for (int move = incoming.begin(vertex); move < incoming.end(vertex); move++) {
                queueIfListed(incoming.neighbour(move), poi);
            }
        }
        return affected.build().toArray();
    }

    private void queueIfListed(int vertex, int poi) {
        int position = KnnLists.find(lists, vertex * k, k, poi);
        if (position >= 0) {
            queue.push(lists[position], vertex);
            System.arraycopy(lists, position + 1, lists, position, vertex * k + k - 1 - position);
            lists[vertex * k + k - 1] = KnnLists.NONE;
        }
    }

    /** Finds the best replacement among the POIs entered from a vertex and those in its neighbours' lists. */
    private void findRefill(RoadMap map, int vertex, BitSet deleted) {
        Adjacency approaches = map.pois().approaches();
        for (int move = approaches.begin(vertex); move < approaches.end(vertex); move++) {
            int poi = approaches.neighbour(move) - map.network().vertexCount();
            if (!deleted.get(poi)) {
                propose(vertex, KnnLists.of(poi, approaches.lengthMm(move)));
            }
        }
        // The vertex already lists every POI that is nearer than its last remaining entry.
        long last = k > 1 ? lists[vertex * k + k - 2] : 0;
        Adjacency outgoing = map.network().outgoing();
        for (int move = outgoing.begin(vertex); move < outgoing.end(vertex); move++) {
            for (int i = 0; i < k; i++) {
                long entry = KnnLists.plusDistance(lists[outgoing.neighbour(move) * k + i], outgoing.lengthMm(move));
                if (entry > last && (entry >= refills.get(vertex) || propose(vertex, entry))) {
                    break;
                }
            }
        }
    }

    /** Keeps an entry as a vertex's replacement if it is the best so far and its POI is not listed yet. */
    private boolean propose(int vertex, long entry) {
        boolean better = entry < refills.get(vertex) && KnnLists.find(lists, vertex * k, k, KnnLists.poi(entry)) < 0;
        if (better) {
            refills.set(vertex, entry);
        }
        return better;
    }
}
