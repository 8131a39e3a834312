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
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;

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

    private static final List<Variable> VARIABLES = Variables.plus(
            SafetyVariables.OF_NEARBY,
            Variables.watched("p", "the candidate being sought"),
            Variables.watched(SafetyVariables.KTH_SCORE, "the k-th best score so far"));

    private static final PseudoCode CODE = PseudoCode.begin()
            .line("for each POI p within d_c in a line:", Line.NEXT_CANDIDATE)
            .line("  if p is past d_c by road: skip ▷ rule 8", SafestNearby.OUT_OF_REACH)
            .line("  Q ← {the empty path at v_l}", START)
            .line("  dequeue pt by pss, until v_i = p:")
            .line("    if dist(pt) ≥ D_sh[i]: drop ▷ rule 2", SafestNearby.DOMINATED.onLeaving())
            .line("    D_sh[i] ← dist(pt)", SETTLE)
            .line("    for each edge e_ij, pt′ ← pt + e_ij:")
            .line("      if dist(pt′) ≥ d_c: prune ▷ rule 1", SafestNearby.TOO_LONG)
            .line("      if dist(pt′) ≥ D_sh[j]: prune ▷ rule 2", SafestNearby.DOMINATED)
            .line("      if pss(pt′) ≤ s_k: prune ▷ rule 7", SafestNearby.WORSE_THAN_KTH)
            .line("      enqueue pt′", QUEUE)
            .line("A ← the k safest of those paths", REPORT);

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
    public String citation() {
        return SafetyVariables.CITATION + ", section 7";
    }

    @Override
    public List<Variable> variables() {
        return VARIABLES;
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
            search.tracer().watch("p", map.pois().get(poi).title());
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
                SafetyVariables.watchKth(search, safest.get(search.wanted() - 1));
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
