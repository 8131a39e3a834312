package org.waylight.engine.nearest;

import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.ShortestPaths;

/** The three ways to fill a KNN-Index's lists, which all give the same lists. */
final class KnnIndexBuilder {
    private static final int VERTICES_BETWEEN_CHECKS = 1024;

    private final RoadMap map;
    private final int k;
    private final long[] lists;
    private final long[] merged;
    private final int[] lastMergeOfPoi;
    private int merges;

    KnnIndexBuilder(RoadMap map, int k) {
        this.map = map;
        this.k = k;
        lists = KnnLists.emptyList(map.network().vertexCount() * k);
        merged = new long[k];
        lastMergeOfPoi = new int[map.pois().slots()];
    }

    /** Algorithm 3: lists are passed up the bridges, then down. */
    long[] bidirectional(BnGraph graph, BuildObserver observer) {
        sweepUp(graph, observer);
        EliminationOrder order = graph.order;
        for (int rank = graph.size() - 1; rank >= 0; rank--) {
            pollCancellation(rank);
            for (int edge = order.first[rank]; edge < order.first[rank + 1]; edge++) {
                int higher = order.vertexAt[order.heads[edge]];
                if (graph.bridgesUp[edge] && merge(order.vertexAt[rank], higher, graph.upMm[edge])) {
                    observer.onStep(BuildObserver.Step.PASS_DOWN, higher, order.vertexAt[rank], graph.upMm[edge]);
                }
            }
        }
        return lists;
    }

    /** Algorithm 2: lists are passed up, then each vertex searches all that lies above it. */
    long[] bottomUp(BnGraph graph) {
        sweepUp(graph, BuildObserver.SILENT);
        EliminationOrder order = graph.order;
        NodeValues distances = new NodeValues();
        MinHeap queue = new MinHeap();
        // In order of rank, a vertex reads only lists that are still as the sweep left them.
        for (int start = 0; start < graph.size(); start++) {
            pollCancellation(start);
            int vertex = order.vertexAt[start];
            distances.reset(graph.size());
            distances.set(start, 0);
            queue.clear();
            queue.push(0, start);
            while (!queue.isEmpty() && queue.topKey() <= KnnLists.lengthMm(lists[vertex * k + k - 1])) {
                long distanceMm = queue.topKey();
                int rank = queue.pop();
                if (distanceMm > distances.get(rank)) {
                    continue;
                }
                if (rank != start) {
                    merge(vertex, order.vertexAt[rank], distanceMm);
                }
                for (int edge = order.first[rank]; edge < order.first[rank + 1]; edge++) {
                    if (graph.bridgesUp[edge] && distanceMm + graph.upMm[edge] < distances.get(order.heads[edge])) {
                        distances.set(order.heads[edge], distanceMm + graph.upMm[edge]);
                        queue.push(distanceMm + graph.upMm[edge], order.heads[edge]);
                    }
                }
            }
        }
        return lists;
    }

    /** The baseline: one search from each vertex. It goes on through ties for the last place, to break them alike. */
    long[] dijkstra(Search search) {
        for (int vertex = 0; vertex < map.network().vertexCount(); vertex++) {
            pollCancellation(vertex);
            SearchGraph graph = new SearchGraph(map, Location.atVertex(vertex));
            ShortestPaths paths = new ShortestPaths(search.aside(), graph);
            for (int node = paths.next();
                    node != ShortestPaths.EXHAUSTED
                            && paths.distanceMm(node) <= KnnLists.lengthMm(lists[vertex * k + k - 1]);
                    node = paths.next()) {
                if (graph.isPoi(node)) {
                    KnnLists.offer(lists, vertex * k, k, KnnLists.of(graph.poiOf(node), paths.distanceMm(node)));
                }
            }
        }
        return lists;
    }

    private void sweepUp(BnGraph graph, BuildObserver observer) {
        Adjacency entrances = map.pois().entrances();
        for (int poi = 0; poi < map.pois().slots(); poi++) {
            for (int move = entrances.begin(poi); move < entrances.end(poi); move++) {
                KnnLists.offer(lists, entrances.neighbour(move) * k, k, KnnLists.of(poi, entrances.lengthMm(move)));
            }
        }
        EliminationOrder order = graph.order;
        for (int rank = 0; rank < graph.size(); rank++) {
            pollCancellation(rank);
            for (int edge = order.first[rank]; edge < order.first[rank + 1]; edge++) {
                int higher = order.vertexAt[order.heads[edge]];
                if (graph.bridgesDown[edge] && merge(higher, order.vertexAt[rank], graph.downMm[edge])) {
                    observer.onStep(BuildObserver.Step.PASS_UP, order.vertexAt[rank], higher, graph.downMm[edge]);
                }
            }
        }
    }

    /** Merges another vertex's list, from so far away, into a vertex's own. False if none of it is near enough. */
    private boolean merge(int vertex, int other, long lengthMm) {
        int from = other * k;
        int at = vertex * k;
        if (lists[from] == KnnLists.NONE || KnnLists.plusDistance(lists[from], lengthMm) >= lists[at + k - 1]) {
            return false;
        }
        if (lists[at] == KnnLists.NONE) {
            for (int i = 0; i < k; i++) {
                lists[at + i] = KnnLists.plusDistance(lists[from + i], lengthMm);
            }
            return true;
        }
        merges++;
        int size = 0;
        // Neither list is read past its end: one that is used up has put k POIs into the result.
        for (int own = at; size < k; ) {
            long offered = KnnLists.plusDistance(lists[from], lengthMm);
            long entry = Math.min(offered, lists[own]);
            if (entry == KnnLists.NONE) {
                break;
            }
            int tookOffer = (int) ((offered - lists[own]) >>> 63);
            from += tookOffer;
            own += 1 - tookOffer;
            merged[size] = entry;
            size += lastMergeOfPoi[KnnLists.poi(entry)] == merges ? 0 : 1;
            lastMergeOfPoi[KnnLists.poi(entry)] = merges;
        }
        System.arraycopy(merged, 0, lists, at, size);
        return true;
    }

    private static void pollCancellation(int count) {
        if (count % VERTICES_BETWEEN_CHECKS == 0) {
            Search.stopIfCancelled();
        }
    }
}
