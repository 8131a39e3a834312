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
final class ListBuilder {
    private static final int VERTICES_BETWEEN_CHECKS = 1024;

    private final RoadMap map;
    private final int k;
    private final long[] lists;
    private final long[] merged;
    private final int[] mergeThatSaw;
    private int merges;

    ListBuilder(RoadMap map, int k) {
        this.map = map;
        this.k = k;
        lists = Entries.emptyList(map.network().vertexCount() * k);
        merged = new long[k];
        mergeThatSaw = new int[map.pois().slots()];
    }

    /** Algorithm 3: lists are passed up the bridges, then down. */
    long[] bidirectional(BridgeGraph graph, BuildLog log) {
        sweepUp(graph, log);
        Elimination order = graph.order;
        for (int rank = graph.size() - 1; rank >= 0; rank--) {
            checkNowAndThen(rank);
            for (int edge = order.first[rank]; edge < order.first[rank + 1]; edge++) {
                int higher = order.vertexAt[order.heads[edge]];
                if (graph.bridgesUp[edge] && merge(order.vertexAt[rank], higher, graph.upMm[edge])) {
                    log.see(BuildLog.Step.PASS_DOWN, higher, order.vertexAt[rank], graph.upMm[edge]);
                }
            }
        }
        return lists;
    }

    /** Algorithm 2: lists are passed up, then each vertex searches all that lies above it. */
    long[] bottomUp(BridgeGraph graph) {
        sweepUp(graph, BuildLog.SILENT);
        Elimination order = graph.order;
        NodeValues distances = new NodeValues();
        MinHeap queue = new MinHeap();
        // In order of rank, a vertex reads only lists that are still as the sweep left them.
        for (int start = 0; start < graph.size(); start++) {
            checkNowAndThen(start);
            int vertex = order.vertexAt[start];
            distances.reset(graph.size());
            distances.set(start, 0);
            queue.clear();
            queue.push(0, start);
            while (!queue.isEmpty() && queue.topKey() <= Entries.lengthMm(lists[vertex * k + k - 1])) {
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
            checkNowAndThen(vertex);
            SearchGraph graph = new SearchGraph(map, Location.atVertex(vertex));
            ShortestPaths paths = new ShortestPaths(search.aside(), graph);
            for (int node = paths.next();
                    node != ShortestPaths.EXHAUSTED
                            && paths.distanceMm(node) <= Entries.lengthMm(lists[vertex * k + k - 1]);
                    node = paths.next()) {
                if (graph.isPoi(node)) {
                    Entries.offer(lists, vertex * k, k, Entries.of(graph.poiOf(node), paths.distanceMm(node)));
                }
            }
        }
        return lists;
    }

    private void sweepUp(BridgeGraph graph, BuildLog log) {
        Adjacency entrances = map.pois().entrances();
        for (int poi = 0; poi < map.pois().slots(); poi++) {
            for (int move = entrances.begin(poi); move < entrances.end(poi); move++) {
                Entries.offer(lists, entrances.neighbour(move) * k, k, Entries.of(poi, entrances.lengthMm(move)));
            }
        }
        Elimination order = graph.order;
        for (int rank = 0; rank < graph.size(); rank++) {
            checkNowAndThen(rank);
            for (int edge = order.first[rank]; edge < order.first[rank + 1]; edge++) {
                int higher = order.vertexAt[order.heads[edge]];
                if (graph.bridgesDown[edge] && merge(higher, order.vertexAt[rank], graph.downMm[edge])) {
                    log.see(BuildLog.Step.PASS_UP, order.vertexAt[rank], higher, graph.downMm[edge]);
                }
            }
        }
    }

    /** Merges another vertex's list, from so far away, into a vertex's own. False if none of it is near enough. */
    private boolean merge(int vertex, int other, long lengthMm) {
        int from = other * k;
        int at = vertex * k;
        if (lists[from] == Entries.NONE || Entries.further(lists[from], lengthMm) >= lists[at + k - 1]) {
            return false;
        }
        if (lists[at] == Entries.NONE) {
            for (int i = 0; i < k; i++) {
                lists[at + i] = Entries.further(lists[from + i], lengthMm);
            }
            return true;
        }
        merges++;
        int size = 0;
        // Neither list is read past its end: one that is used up has put k POIs into the result.
        for (int own = at; size < k; ) {
            long offered = Entries.further(lists[from], lengthMm);
            long entry = Math.min(offered, lists[own]);
            if (entry == Entries.NONE) {
                break;
            }
            int tookOffer = (int) ((offered - lists[own]) >>> 63);
            from += tookOffer;
            own += 1 - tookOffer;
            merged[size] = entry;
            size += mergeThatSaw[Entries.poi(entry)] == merges ? 0 : 1;
            mergeThatSaw[Entries.poi(entry)] = merges;
        }
        System.arraycopy(merged, 0, lists, at, size);
        return true;
    }

    private static void checkNowAndThen(int count) {
        if (count % VERTICES_BETWEEN_CHECKS == 0) {
            Search.stopIfCancelled();
        }
    }
}
