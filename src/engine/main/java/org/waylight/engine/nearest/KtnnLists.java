package org.waylight.engine.nearest;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.MapDiff;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MapIndex;
import org.waylight.engine.search.Search;

/**
 * The kTNN lists of TEN-Index (section 3): for each vertex of the tree decomposition, its k nearest POIs among those
 * that are entered from a vertex of its subtree. Vertices are given by rank.
 *
 * <p>Inserting a POI offers it to each ancestor, O(h k). Deleting one refills each ancestor's list that held it, from
 * all the POIs of that ancestor's subtree.
 */
final class KtnnLists implements MapIndex {
    private static final long[] EMPTY = {};

    /** A move into a POI, from the vertex with this rank and this number in preorder. */
    private record Entrance(int preorder, int poi, int lengthMm, int rank) {}

    final H2hIndex tree;
    final int capacity;

    private final long[][] lists;

    /** In this order the entrances of any subtree are one range. */
    private final NavigableSet<Entrance> entrancesInPreorder = new TreeSet<>(Comparator.comparingInt(Entrance::preorder)
            .thenComparingInt(Entrance::poi)
            .thenComparingInt(Entrance::lengthMm));

    private RoadMap map;

    KtnnLists(RoadMap map, H2hIndex tree, int capacity, BuildObserver observer) {
        this.map = map;
        this.tree = tree;
        this.capacity = capacity;
        lists = new long[tree.parents.length][];
        Arrays.fill(lists, EMPTY);
        map.pois().indices().forEach(poi -> insert(poi, observer));
    }

    @Override
    public boolean catchUp(RoadMap next) {
        if (next == map) {
            return true;
        }
        MapDiff diff = new MapDiff(map, next);
        if (diff.changesNetwork() || !diff.isSmall()) {
            return false;
        }
        Arrays.stream(diff.pois()).filter(map.pois()::exists).forEach(this::delete);
        map = next;
        Arrays.stream(diff.pois()).filter(next.pois()::exists).forEach(poi -> insert(poi, BuildObserver.SILENT));
        return true;
    }

    /** One entry of a vertex's list, or {@link KnnLists#NONE} past its end. */
    long entry(int rank, int position) {
        return position < lists[rank].length ? lists[rank][position] : KnnLists.NONE;
    }

    private void insert(int poi, BuildObserver observer) {
        int[] vertexAt = tree.graph.order.vertexAt;
        Search.stopIfCancelled();
        for (Entrance entrance : entrancesOf(poi)) {
            entrancesInPreorder.add(entrance);
            for (int rank = entrance.rank; rank != H2hIndex.ROOT; rank = tree.parents[rank]) {
                if (offer(rank, entrance)) {
                    observer.onStep(
                            BuildObserver.Step.LIST,
                            vertexAt[entrance.rank],
                            vertexAt[rank],
                            (long) tree.fromAncestorsMm[entrance.rank][tree.depth(rank)] + entrance.lengthMm);
                }
            }
        }
    }

    private void delete(int poi) {
        List<Entrance> gone = entrancesOf(poi);
        gone.forEach(entrancesInPreorder::remove);
        for (Entrance entrance : gone) {
            for (int rank = entrance.rank; rank != H2hIndex.ROOT; rank = tree.parents[rank]) {
                if (KnnLists.find(lists[rank], 0, lists[rank].length, poi) >= 0) {
                    lists[rank] = EMPTY;
                    for (Entrance other : entrancesInPreorder.subSet(
                            new Entrance(tree.preorder[rank], 0, 0, 0),
                            new Entrance(tree.preorder[rank] + tree.subtreeSizes[rank], 0, 0, 0))) {
                        offer(rank, other);
                    }
                }
            }
        }
    }

    /** Says whether the list took it. A list grows only as it fills, since most subtrees hold few POIs. */
    private boolean offer(int rank, Entrance entrance) {
        int lengthMm = tree.fromAncestorsMm[entrance.rank][tree.depth(rank)];
        if (lengthMm == H2hIndex.FAR) {
            return false;
        }
        long[] list = lists[rank];
        if (list.length < capacity && (list.length == 0 || list[list.length - 1] != KnnLists.NONE)) {
            lists[rank] = KnnLists.emptyList(Math.min(capacity, 2 * list.length + 1));
            System.arraycopy(list, 0, lists[rank], 0, list.length);
        }
        return KnnLists.offer(
                lists[rank], 0, lists[rank].length, KnnLists.of(entrance.poi, (long) lengthMm + entrance.lengthMm));
    }

    private List<Entrance> entrancesOf(int poi) {
        Adjacency entrances = map.pois().entrances();
        return IntStream.range(entrances.begin(poi), entrances.end(poi))
                .mapToObj(move -> {
                    int rank = tree.rankOf(entrances.neighbour(move));
                    return new Entrance(tree.preorder[rank], poi, entrances.lengthMm(move), rank);
                })
                .toList();
    }
}
