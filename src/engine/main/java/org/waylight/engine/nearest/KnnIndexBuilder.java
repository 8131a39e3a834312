package org.waylight.engine.nearest;

import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.ShortestPaths;

/**
 * The four constructions of a {@link KnnIndex} (sections 5 and 7). They all give the same lists. A builder is used
 * once.
 */
final class KnnIndexBuilder {
    private static final int VERTICES_BETWEEN_CHECKS = 1024;
    private static final int VERTICES_BETWEEN_REPORTS = 64;

    private final RoadMap map;
    private final int k;
    private final long[] lists;
    private final long[] merged;

    /**
     * For each POI, the number of the last merge that took it. That finds duplicates with no clearing between merges.
     */
    private final int[] lastMergeOfPoi;

    private int merges;

    KnnIndexBuilder(RoadMap map, int k) {
        this.map = map;
        this.k = k;
        lists = KnnLists.emptyList(map.network().vertexCount() * k);
        merged = new long[k];
        lastMergeOfPoi = new int[map.pois().slots()];
    }

    /**
     * Algorithm 3. After the sweep up, a sweep in decreasing rank merges into each list those of its higher bridge
     * neighbours, which are final by then (lemma 5.21). O(n τ k).
     */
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

    /**
     * Algorithm 2. After the sweep up, each vertex runs a Dijkstra search up the bridges, and merges the partial lists
     * that it meets (lemma 5.10). Unlike the paper's, a search stops at the vertex's k-th distance.
     */
    long[] bottomUp(Search search, BnGraph graph) {
        sweepUp(graph, BuildObserver.SILENT);
        EliminationOrder order = graph.order;
        NodeValues distances = new NodeValues();
        MinHeap queue = new MinHeap();
        // A search reads only the lists of higher vertices, which in this order are still the partial ones.
        for (int start = 0; start < graph.size(); start++) {
            reportProgress(search, start);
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

    /**
     * The baseline Dijkstra-Cons: one search from each vertex, O(n m log m) at worst. A search goes on through all ties
     * for the k-th place, so that they are broken as in the other constructions.
     */
    long[] dijkstra(Search search) {
        for (int vertex = 0; vertex < map.network().vertexCount(); vertex++) {
            reportProgress(search, vertex);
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

    /** The baseline TEN-Index-Cons: it builds TEN-Index, and asks that for the list of each vertex. */
    long[] tenIndex(Search search, H2hIndex tree) {
        IndexQuery.Index rival =
                TenIndexSearch.untraced(search.aside(), new KtnnLists(map, tree, k, BuildObserver.SILENT));
        for (int vertex = 0; vertex < map.network().vertexCount(); vertex++) {
            reportProgress(search, vertex);
            System.arraycopy(IndexQuery.listOf(rival, vertex, k), 0, lists, vertex * k, k);
        }
        return lists;
    }

    /**
     * Lines 3 to 7 of algorithm 2. In increasing rank, it gives each vertex its decreasing rank partial kNN: its
     * nearest POIs by paths that only descend.
     */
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

    /**
     * Merges the list of another vertex, at the given distance, into a vertex's own in O(k). It returns false if no
     * entry is near enough. The loop avoids branches, which the processor could not predict.
     */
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
        // Neither list is read past its end, since using one up puts k distinct POIs into the result.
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

    /** For the baselines, which take seconds or minutes. It also ends the building if that is cancelled. */
    private void reportProgress(Search search, int verticesDone) {
        if (verticesDone % VERTICES_BETWEEN_REPORTS == 0) {
            search.solver().progress((double) verticesDone / map.network().vertexCount());
        }
    }

    private static void pollCancellation(int count) {
        if (count % VERTICES_BETWEEN_CHECKS == 0) {
            Search.stopIfCancelled();
        }
    }
}
