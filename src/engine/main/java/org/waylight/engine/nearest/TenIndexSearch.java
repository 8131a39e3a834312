package org.waylight.engine.nearest;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;

/**
 * TEN-Index (Ouyang, Wen, Qin, Chang, Zhang and Lin, 2020), as section 3 describes it.
 *
 * <p>A shortest path to a POI passes a common ancestor in the tree decomposition, and each of the k nearest POIs is in
 * the {@link KtnnLists kTNN list} of such an ancestor. So the query merges the lists of the start's ancestors, each
 * shifted by its {@link H2hIndex} distance. A heap does the merge, in O(h k log h) at worst.
 */
final class TenIndexSearch implements IndexSearch {
    private enum Line implements PseudoCode.Name {
        ANCESTOR
    }

    private static final PseudoCode CODE = PseudoCode.begin()
            .line("begin at q", START)
            .line("for each end u of q's road:")
            .line("  for each ancestor a of u in the tree:")
            .line("    push a's kTNN list, plus dist(u, a)", Line.ANCESTOR)
            .line("  k times:")
            .line("    p ← pop the nearest new place", QUEUE, SETTLE)
            .line("return the k nearest of those", REPORT);

    /** Arrays that the solver keeps from one query to the next, so that a query does not allocate them. */
    private static final class Scratch {
        final MinHeap queue = new MinHeap();

        /**
         * For each ancestor's depth, the position in its list of the entry that is in the queue; unset for the first.
         */
        final NodeValues positions = new NodeValues();

        /** Set for the POIs that have been given out. */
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
    public String citation() {
        return "Ouyang and others, 2020";
    }

    @Override
    public Optional<Construction> construction() {
        return Optional.of((solver, map, query) -> TreeIndexBuild.TEN_INDEX);
    }

    @Override
    public void run(Search search) {
        RoadMap map = search.map();
        int capacity = Math.max(KnnIndex.DEFAULT_CAPACITY, (search.wanted() + 9) / 10 * 10);
        KtnnLists lists = search.index(
                KtnnLists.class,
                capacity,
                () -> new KtnnLists(map, H2hIndex.of(search.solver(), map), capacity, BuildObserver.SILENT));
        IndexQuery query = new IndexQuery(search, CODE);
        query.answer(reader(search, query, lists));
    }

    /** The index for many queries of a run that has no trace. */
    static IndexQuery.Index untraced(Search search, KtnnLists lists) {
        return reader(search, new IndexQuery(search, CODE), lists);
    }

    private static IndexQuery.Index reader(Search search, IndexQuery query, KtnnLists lists) {
        return new IndexQuery.Index() {
            @Override
            public void nearest(int vertex, int count, LongConsumer entries) {
                merge(search, query, lists, vertex, count, entries);
            }

            @Override
            public long distanceMm(int vertex, int poi) {
                return lists.tree.distanceMm(vertex, search.map().pois(), poi);
            }
        };
    }

    private static void merge(
            Search search, IndexQuery query, KtnnLists lists, int vertex, int count, LongConsumer entries) {
        H2hIndex tree = lists.tree;
        Scratch scratch = search.scratch(Scratch.class, Scratch::new);
        int[] upMm = tree.toAncestorsMm[tree.rankOf(vertex)];
        scratch.queue.clear();
        scratch.positions.reset(upMm.length);
        scratch.taken.reset(search.map().pois().slots());
        for (int rank = tree.rankOf(vertex), depth = upMm.length - 1; depth >= 0; rank = tree.parents[rank], depth--) {
            if (upMm[depth] != H2hIndex.FAR && lists.entry(rank, 0) != KnnLists.NONE) {
                query.visit(Line.ANCESTOR, Location.atVertex(tree.graph.order.vertexAt[rank]), upMm[depth]);
                scratch.queue.push(KnnLists.plusDistance(lists.entry(rank, 0), upMm[depth]), rank);
            }
        }
        for (int left = count; left > 0 && !scratch.queue.isEmpty() && scratch.queue.topKey() != KnnLists.NONE; ) {
            long entry = scratch.queue.topKey();
            int rank = scratch.queue.pop();
            if (!scratch.taken.isSet(KnnLists.poi(entry))) {
                scratch.taken.set(KnnLists.poi(entry), 0);
                query.visitPoi(entry);
                entries.accept(entry);
                left--;
            }
            int depth = tree.depth(rank);
            int position = scratch.positions.isSet(depth) ? (int) scratch.positions.get(depth) + 1 : 1;
            while (lists.entry(rank, position) != KnnLists.NONE
                    && scratch.taken.isSet(KnnLists.poi(lists.entry(rank, position)))) {
                position++;
            }
            scratch.positions.set(depth, position);
            scratch.queue.push(KnnLists.plusDistance(lists.entry(rank, position), upMm[depth]), rank);
        }
    }
}
