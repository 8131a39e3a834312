package org.waylight.engine.safety;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.search.Weighting;
import org.waylight.engine.trace.Note;

/**
 * The last phase of {@link GuidedSearch}, for its hardest queries. It settles one level at a time, as {@link
 * GuidedRouteSearch} does, but for all wanted POIs at once: they are the ends of one {@link Corridor} over the {@link
 * EdgesInRange}.
 *
 * <p>Each {@link LevelPass} leaves the paths with the fewest metres on its level to each POI, and drops the POIs that k
 * others are then known to beat. In the last corridor all ways to a state differ only in length, so a search with one
 * label for each state gives the results in order. The passes are counted, but only that search is traced.
 */
final class LevelSearch {
    private final QueryContext context;
    private final Search search;
    private final EdgesInRange edges;
    private Corridor corridor;
    private Quota quota;

    /** @param targets the nodes of the POIs that are in range and not yet reported; at least one */
    LevelSearch(QueryContext context, EdgesInRange edges, int[] targets) {
        this.context = context;
        this.edges = edges;
        search = context.search;
        quota = new Quota(0, Math.min(targets.length, search.wanted() - search.found()));
        corridor = Corridor.gather(search, SearchEvents.untraced(search), context.limitMm, edges.towards(targets));
    }

    /** Reports all results that are still missing. */
    void run() {
        // The metres on the safest level are what the others leave of the length, so they need no pass.
        int passes = context.costs.width - 1;
        for (int part = 0; part < passes; part++) {
            search.solver().progress((double) part / passes);
            Weighting weighting = edges.part(part);
            if (LevelPass.totalCost(corridor, weighting) > 0) {
                narrowBy(new LevelPass(search, corridor, weighting, SafestNearby.NO_TARGET_AHEAD, null));
                note(part + 1);
            }
        }
        search.solver().progress(1);
        search.startOver(
                GuidedSearch.CONSTRAINED.number(GuidedSearch.Line.WITHIN_CORRIDOR),
                () -> "Only the safest ways are left. Starting again along them.");
        reportInOrder();
    }

    private void narrowBy(LevelPass pass) {
        pass.run(quota);
        int[] rivals = IntStream.range(quota.certain(), corridor.ends.length)
                .boxed()
                .sorted(Comparator.comparingLong(pass::leastCost))
                .mapToInt(Integer::intValue)
                .toArray();
        long lastCost = pass.leastCost(rivals[quota.open() - 1]);
        corridor = pass.narrowed(IntStream.concat(
                        IntStream.range(0, quota.certain()),
                        Arrays.stream(rivals).filter(end -> pass.leastCost(end) <= lastCost))
                .toArray());
        int ahead = (int) Arrays.stream(rivals)
                .filter(end -> pass.leastCost(end) < lastCost)
                .count();
        quota = new Quota(quota.certain() + ahead, quota.open() - ahead);
    }

    private void note(int level) {
        if (search.tracer().isOn()) {
            String text = "There are too many paths to compare all levels at once. These roads lead to the safest "
                    + "places with the least length on " + (level == 1 ? "level 1." : "levels 1 to " + level + ".");
            BitSet roads = Corridor.roadsOf(corridor.arcs().flatMap(edges::arcsOf));
            search.tracer()
                    .note(GuidedSearch.CONSTRAINED.number(GuidedSearch.Line.NARROW), new Note(text, true, roads));
        }
    }

    /** Each label's tag is its state. */
    private void reportInOrder() {
        Labels labels = context.labels;
        labels.reset(context.costs);
        int root = labels.root(context.graph.startNode());
        labels.setTag(root, corridor.start);
        context.queue(root);
        BitSet settled = new BitSet();
        Adjacency moves = corridor.outgoing;
        for (int label = labels.dequeue();
                label != Labels.NONE && search.found() < search.wanted();
                label = labels.dequeue()) {
            int state = labels.tag(label);
            if (settled.get(state)) {
                context.drop(label, SafestNearby.DOMINATED);
                continue;
            }
            settled.set(state);
            context.settle(label);
            if (context.graph.isPoi(labels.node(label))) {
                search.report(GuidedSearch.CONSTRAINED.number(SearchStep.REPORT), context.result(label));
            }
            for (int move = moves.begin(state); move < moves.end(state); move++) {
                int longer = edges.extend(label, moves.arc(move));
                labels.setTag(longer, moves.neighbour(move));
                context.queue(longer);
            }
        }
    }
}
