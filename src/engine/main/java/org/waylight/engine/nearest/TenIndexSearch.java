package org.waylight.engine.nearest;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.List;
import java.util.function.LongConsumer;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;

/** TEN-Index, by Ouyang and others: merges the {@link SubtreeLists} of the start's ancestors. */
final class TenIndexSearch implements NearestAlgorithm {
    private enum Line implements PseudoCode.Name {
        ANCESTOR
    }

    private static final PseudoCode CODE = PseudoCode.begin()
            .line("at each end of the start's road:", START)
            .line("  queue each ancestor's list", Line.ANCESTOR)
            .line("  k times:")
            .line("    take the nearest new place", QUEUE, SETTLE)
            .line("report the k nearest of these", REPORT);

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
        return CODE.lines();
    }

    @Override
    public void run(Search search) {
        RoadMap map = search.map();
        int capacity = Math.max(KnnIndex.LEAST_CAPACITY, (search.wanted() + 9) / 10 * 10);
        SubtreeLists lists = search.index(
                SubtreeLists.class,
                capacity,
                () -> new SubtreeLists(map, TreeDistances.of(search.solver(), map), capacity));
        Lookup lookup = new Lookup(search, CODE);
        lookup.answer(new Lookup.Source() {
            @Override
            public void nearest(int vertex, int count, LongConsumer entries) {
                merge(search, lookup, lists, vertex, count, entries);
            }

            @Override
            public long distanceMm(int vertex, int poi) {
                return lists.tree.distanceMm(vertex, map.pois(), poi);
            }
        });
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
                lookup.visit(Line.ANCESTOR, Location.atVertex(tree.graph.order.vertexAt[rank]), upMm[depth]);
                space.queue.push(Entries.further(lists.entry(rank, 0), upMm[depth]), rank);
            }
        }
        for (int left = count; left > 0 && !space.queue.isEmpty() && space.queue.topKey() != Entries.NONE; ) {
            long entry = space.queue.topKey();
            int rank = space.queue.pop();
            if (!space.taken.isSet(Entries.poi(entry))) {
                space.taken.set(Entries.poi(entry), 0);
                lookup.visitPoi(entry);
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
