package org.waylight.engine.safety;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.PoiRtree;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;

/**
 * The paper's baseline R-tree-kSNN (section 7). It takes the POIs within d_c in a straight line from a {@link
 * PoiRtree}, runs one {@link LabelSearch} for each, and reports the k safest.
 *
 * <p>No valid path leaves that circle, so the candidates include every result. Unlike the paper's, it has rules 7 and
 * 8, so that the baseline gets the same care as its rivals. O(c L log L) for c candidates.
 */
final class RtreeSearch implements SafestAlgorithm {
    private enum Line implements PseudoCode.Name {
        NEXT_CANDIDATE
    }

    private static final PseudoCode CODE = PseudoCode.begin()
            .line("for each place in the d_c circle:", Line.NEXT_CANDIDATE)
            .line("  skip if out of reach (rule 8)", SafestNearby.OUT_OF_REACH)
            .line("  queue ← path at the start", START)
            .line("  until it is reached: p ← safest", SETTLE)
            .line("    for each road leaving p:")
            .line("      length ≥ d_c: prune (rule 1)", SafestNearby.TOO_LONG)
            .line("      dominated: prune (rule 2)", SafestNearby.DOMINATED)
            .line("      beaten by k: prune (rule 7)", SafestNearby.WORSE_THAN_KTH)
            .line("      else add to queue", QUEUE)
            .line("report the k safest", REPORT);

    @Override
    public String id() {
        return "rtree";
    }

    @Override
    public String title() {
        return "R-tree, one search each";
    }

    @Override
    public List<String> pseudoCode() {
        return CODE.lines();
    }

    @Override
    public List<PruningRule> rules() {
        return List.of(
                SafestNearby.TOO_LONG, SafestNearby.DOMINATED, SafestNearby.WORSE_THAN_KTH, SafestNearby.OUT_OF_REACH);
    }

    @Override
    public void run(Search search) {
        RoadMap map = search.map();
        PoiRtree index = search.index(PoiRtree.class, "", () -> new PoiRtree(map));
        QueryContext context = QueryContext.of(search, CODE);
        RangeFilter range = new RangeFilter(context);
        List<Integer> candidates =
                index.candidates(map.network().pointAt(search.query().from()), context.limitMm);
        List<Candidate> safest = new ArrayList<>();
        for (int i = 0; i < candidates.size(); i++) {
            int poi = candidates.get(i);
            String turn = "Candidate " + (i + 1) + " of " + candidates.size();
            search.startOver(
                    CODE.number(Line.NEXT_CANDIDATE),
                    () -> turn + ": " + map.pois().get(poi).title() + ".");
            if (search.query().uses(SafestNearby.OUT_OF_REACH) && !range.isInRange(context.graph.nodeOf(poi))) {
                context.refuse(
                        context.labels.root(
                                context.graph.nodeOf(poi), poi, context.limitMm, new long[context.costs.width], 0),
                        SafestNearby.OUT_OF_REACH);
                continue;
            }
            LabelSearch paths = new LabelSearch(context);
            if (safest.size() >= search.wanted()) {
                paths.requireSaferThan(safest.get(search.wanted() - 1).cost());
            }
            pathTo(context.graph.nodeOf(poi), paths, context).ifPresent(safest::add);
            safest.sort(Comparator.comparing(Candidate::cost, Arrays::compare)
                    .thenComparingLong(found -> found.result().lengthMm()));
        }
        safest.stream().limit(search.wanted()).forEach(found -> search.report(CODE.number(REPORT), found.result()));
    }

    private static Optional<Candidate> pathTo(int node, LabelSearch paths, QueryContext context) {
        for (int label = paths.next(); label != Labels.NONE; label = paths.next()) {
            if (context.labels.node(label) == node && paths.claimsPoi(label)) {
                return Optional.of(context.candidate(label));
            }
            paths.expand(label);
        }
        return Optional.empty();
    }
}
