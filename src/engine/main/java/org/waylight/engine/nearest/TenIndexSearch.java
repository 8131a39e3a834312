package org.waylight.engine.nearest;

import java.util.List;
import java.util.function.LongConsumer;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.Search;

/** TEN-Index, by Ouyang and others: merges the {@link SubtreeLists} of the start's ancestors. */
final class TenIndexSearch implements NearestAlgorithm {
    private static final int ANCESTOR_LINE = 2;
    private static final int TAKE_LINE = 4;
    private static final int REPORT_LINE = 5;

    /** Arrays that outlive the query. */
    private static final class Space {
        final MinHeap queue = new MinHeap();
        final NodeValues places = new NodeValues();
        final NodeValues taken = new NodeValues();
    }

    @Override
    public String id() {
        return "ten-index";
    }

    @Override
    public String title() {
        return "TEN-Index";
    }

    @Override
    public List<String> pseudoCode() {
        return List.of(
                "at each end of the start's road:",
                "  queue each ancestor's list",
                "  k times:",
                "    take the nearest new place",
                "report the k nearest of these");
    }

    @Override
    public void run(Search search) {
        RoadMap map = search.map();
        int capacity = Math.max(KnnIndex.LEAST_CAPACITY, (search.wanted() + 9) / 10 * 10);
        SubtreeLists lists = search.index(
                SubtreeLists.class,
                capacity,
                () -> new SubtreeLists(map, TreeDistances.of(search.solver(), map), capacity));
        Lookup lookup = new Lookup(search);
        lookup.answer(
                new Lookup.Source() {
                    @Override
                    public void nearest(int vertex, int count, LongConsumer entries) {
                        merge(search, lookup, lists, vertex, count, entries);
                    }

                    @Override
                    public long distanceMm(int vertex, int poi) {
                        return lists.tree.distanceMm(vertex, map.pois(), poi);
                    }
                },
                REPORT_LINE);
    }

    private static void merge(
            Search search, Lookup lookup, SubtreeLists lists, int vertex, int count, LongConsumer entries) {
        TreeDistances tree = lists.tree;
        Space space = search.scratch(Space.class, Space::new);
        int[] upMm = tree.toAncestorsMm[tree.rankOf(vertex)];
        space.queue.clear();
        space.places.reset(upMm.length);
        space.taken.reset(search.map().pois().slots());
        for (int rank = tree.rankOf(vertex), depth = upMm.length - 1; depth >= 0; rank = tree.parents[rank], depth--) {
            if (upMm[depth] != TreeDistances.FAR && lists.entry(rank, 0) != Entries.NONE) {
                lookup.visit(ANCESTOR_LINE, Location.atVertex(tree.graph.order.vertexAt[rank]), upMm[depth]);
                space.queue.push(Entries.further(lists.entry(rank, 0), upMm[depth]), rank);
            }
        }
        for (int left = count; left > 0 && !space.queue.isEmpty() && space.queue.topKey() != Entries.NONE; ) {
            long entry = space.queue.topKey();
            int rank = space.queue.pop();
            if (!space.taken.isSet(Entries.poi(entry))) {
                space.taken.set(Entries.poi(entry), 0);
                lookup.visitPoi(TAKE_LINE, entry);
                entries.accept(entry);
                left--;
            }
            int depth = tree.depth(rank);
            int place = space.places.isSet(depth) ? (int) space.places.get(depth) + 1 : 1;
            while (lists.entry(rank, place) != Entries.NONE
                    && space.taken.isSet(Entries.poi(lists.entry(rank, place)))) {
                place++;
            }
            space.places.set(depth, place);
            space.queue.push(Entries.further(lists.entry(rank, place), upMm[depth]), rank);
        }
    }
}
