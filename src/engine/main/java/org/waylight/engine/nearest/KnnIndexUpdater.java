package org.waylight.engine.nearest;

import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.NodeValues;

/**
 * The paper's algorithms 4 and 5, which insert and delete a POI. Both spread in order of distance here: in the paper's
 * orders a list can take a distance, or a neighbour's entry, that is not yet final.
 */
final class KnnIndexUpdater {
    private final long[] lists;
    private final int k;
    private final MinHeap queue = new MinHeap();
    /** The best entry so far for each vertex whose list has a gap. */
    private final NodeValues refills = new NodeValues();

    KnnIndexUpdater(long[] lists, int k) {
        this.lists = lists;
        this.k = k;
    }

    /** Names each vertex whose list changes, the nearest first. */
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

    /** Takes the map that still has the POI, and the POIs of that map which are deleted so far, this one among them. */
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

    private void findRefill(RoadMap map, int vertex, BitSet deleted) {
        Adjacency approaches = map.pois().approaches();
        for (int move = approaches.begin(vertex); move < approaches.end(vertex); move++) {
            int poi = approaches.neighbour(move) - map.network().vertexCount();
            if (!deleted.get(poi)) {
                propose(vertex, KnnLists.of(poi, approaches.lengthMm(move)));
            }
        }
        // Whatever is nearer than the last that it has left, it has already.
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

    private boolean propose(int vertex, long entry) {
        boolean better = entry < refills.get(vertex) && KnnLists.find(lists, vertex * k, k, KnnLists.poi(entry)) < 0;
        if (better) {
            refills.set(vertex, entry);
        }
        return better;
    }
}
