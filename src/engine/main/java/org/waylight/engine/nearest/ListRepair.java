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
final class ListRepair {
    private final long[] lists;
    private final int k;
    private final MinHeap queue = new MinHeap();
    /** The best entry so far for each vertex whose list has a gap. */
    private final NodeValues refills = new NodeValues();

    ListRepair(long[] lists, int k) {
        this.lists = lists;
        this.k = k;
    }

    /** Names each vertex whose list changes, the nearest first. */
    void insert(RoadMap map, int poi, IntConsumer changed) {
        Adjacency entrances = map.pois().entrances();
        Adjacency incoming = map.network().incoming();
        for (int move = entrances.begin(poi); move < entrances.end(poi); move++) {
            queue.push(Entries.of(poi, entrances.lengthMm(move)), entrances.neighbour(move));
        }
        while (!queue.isEmpty()) {
            long entry = queue.topKey();
            int vertex = queue.pop();
            if (Entries.offer(lists, vertex * k, k, entry)) {
                changed.accept(vertex);
                for (int move = incoming.begin(vertex); move < incoming.end(vertex); move++) {
                    queue.push(Entries.further(entry, incoming.lengthMm(move)), incoming.neighbour(move));
                }
            }
        }
    }

    /** Takes the map that still has the POI, and the POIs of that map which are deleted so far, this one among them. */
    void delete(RoadMap map, int poi, BitSet deleted, IntConsumer changed) {
        Adjacency incoming = map.network().incoming();
        refills.reset(map.network().vertexCount());
        for (int vertex : strike(map, poi)) {
            changed.accept(vertex);
            refills.set(vertex, Entries.NONE);
            findRefill(map, vertex, deleted);
            queue.push(refills.get(vertex), vertex);
        }
        while (!queue.isEmpty()) {
            long entry = queue.topKey();
            int vertex = queue.pop();
            if (entry != Entries.NONE && Entries.offer(lists, vertex * k, k, entry)) {
                for (int move = incoming.begin(vertex); move < incoming.end(vertex); move++) {
                    int before = incoming.neighbour(move);
                    if (refills.isSet(before) && propose(before, Entries.further(entry, incoming.lengthMm(move)))) {
                        queue.push(refills.get(before), before);
                    }
                }
            }
        }
    }

    /** Takes the POI out of every list, and returns the vertices that had it. */
    private int[] strike(RoadMap map, int poi) {
        IntStream.Builder struck = IntStream.builder();
        Adjacency incoming = map.network().incoming();
        map.pois().entrances().neighbours(poi).forEach(vertex -> queueIfListed(vertex, poi));
        while (!queue.isEmpty()) {
            int vertex = queue.pop();
            struck.add(vertex);
            for (int move = incoming.begin(vertex); move < incoming.end(vertex); move++) {
                queueIfListed(incoming.neighbour(move), poi);
            }
        }
        return struck.build().toArray();
    }

    private void queueIfListed(int vertex, int poi) {
        int place = Entries.find(lists, vertex * k, k, poi);
        if (place >= 0) {
            queue.push(lists[place], vertex);
            System.arraycopy(lists, place + 1, lists, place, vertex * k + k - 1 - place);
            lists[vertex * k + k - 1] = Entries.NONE;
        }
    }

    private void findRefill(RoadMap map, int vertex, BitSet deleted) {
        Adjacency approaches = map.pois().approaches();
        for (int move = approaches.begin(vertex); move < approaches.end(vertex); move++) {
            int poi = approaches.neighbour(move) - map.network().vertexCount();
            if (!deleted.get(poi)) {
                propose(vertex, Entries.of(poi, approaches.lengthMm(move)));
            }
        }
        // Whatever is nearer than the last that it has left, it has already.
        long last = k > 1 ? lists[vertex * k + k - 2] : 0;
        Adjacency outgoing = map.network().outgoing();
        for (int move = outgoing.begin(vertex); move < outgoing.end(vertex); move++) {
            for (int i = 0; i < k; i++) {
                long entry = Entries.further(lists[outgoing.neighbour(move) * k + i], outgoing.lengthMm(move));
                if (entry > last && (entry >= refills.get(vertex) || propose(vertex, entry))) {
                    break;
                }
            }
        }
    }

    private boolean propose(int vertex, long entry) {
        boolean better = entry < refills.get(vertex) && Entries.find(lists, vertex * k, k, Entries.poi(entry)) < 0;
        if (better) {
            refills.set(vertex, entry);
        }
        return better;
    }
}
