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

/** TEN-Index's own part: for each vertex of the tree, its nearest POIs among those that are entered in its subtree. */
final class SubtreeLists implements MapIndex {
    private static final long[] EMPTY = {};

    /** A way into a POI from the vertex of some rank. */
    private record Door(int preorder, int poi, int lengthMm, int rank) {}

    final TreeDistances tree;
    final int capacity;

    private final long[][] lists;
    private final NavigableSet<Door> doors = new TreeSet<>(
            Comparator.comparingInt(Door::preorder).thenComparingInt(Door::poi).thenComparingInt(Door::lengthMm));
    private RoadMap map;

    SubtreeLists(RoadMap map, TreeDistances tree, int capacity) {
        this.map = map;
        this.tree = tree;
        this.capacity = capacity;
        lists = new long[tree.parents.length][];
        Arrays.fill(lists, EMPTY);
        map.pois().indices().forEach(this::insert);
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
        Arrays.stream(diff.pois()).filter(next.pois()::exists).forEach(this::insert);
        return true;
    }

    long entry(int rank, int place) {
        return place < lists[rank].length ? lists[rank][place] : Entries.NONE;
    }

    private void insert(int poi) {
        Search.stopIfCancelled();
        for (Door door : doorsOf(poi)) {
            doors.add(door);
            for (int rank = door.rank; rank != TreeDistances.ROOT; rank = tree.parents[rank]) {
                offer(rank, door);
            }
        }
    }

    private void delete(int poi) {
        List<Door> gone = doorsOf(poi);
        gone.forEach(doors::remove);
        for (Door door : gone) {
            for (int rank = door.rank; rank != TreeDistances.ROOT; rank = tree.parents[rank]) {
                if (Entries.find(lists[rank], 0, lists[rank].length, poi) >= 0) {
                    lists[rank] = EMPTY;
                    for (Door other : doors.subSet(
                            new Door(tree.preorder[rank], 0, 0, 0),
                            new Door(tree.preorder[rank] + tree.subtreeSizes[rank], 0, 0, 0))) {
                        offer(rank, other);
                    }
                }
            }
        }
    }

    /** A list grows only as it fills, since most subtrees hold few POIs. */
    private void offer(int rank, Door door) {
        int lengthMm = tree.fromAncestorsMm[door.rank][tree.depth(rank)];
        if (lengthMm == TreeDistances.FAR) {
            return;
        }
        long[] list = lists[rank];
        if (list.length < capacity && (list.length == 0 || list[list.length - 1] != Entries.NONE)) {
            lists[rank] = Entries.emptyList(Math.min(capacity, 2 * list.length + 1));
            System.arraycopy(list, 0, lists[rank], 0, list.length);
        }
        Entries.offer(lists[rank], 0, lists[rank].length, Entries.of(door.poi, (long) lengthMm + door.lengthMm));
    }

    private List<Door> doorsOf(int poi) {
        Adjacency entrances = map.pois().entrances();
        return IntStream.range(entrances.begin(poi), entrances.end(poi))
                .mapToObj(move -> {
                    int rank = tree.rankOf(entrances.neighbour(move));
                    return new Door(tree.preorder[rank], poi, entrances.lengthMm(move), rank);
                })
                .toList();
    }
}
