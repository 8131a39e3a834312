package org.waylight.engine.safety;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.List;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;

/**
 * Incremental network expansion, INE-kSNN (section 4): one {@link LabelSearch} from the start, until k POIs have a
 * valid path. It needs no index.
 *
 * <p>A path is never safer than its beginning (property 2), so POIs are reached in the order of their safest valid
 * paths. O(L log L).
 */
final class SafestExpansion implements SafestAlgorithm {
    /** The lines before the last, after which another search may add a rule of its own. */
    static final PseudoCode THROUGH_RULE_2 = PseudoCode.begin()
            .line("Q ← {the empty path at v_l}", START)
            .line("dequeue pt by pss, until |A| = k:")
            .line("  if dist(pt) ≥ D_sh[i]: drop ▷ rule 2", SafestNearby.DOMINATED.onLeaving())
            .line("  D_sh[i] ← dist(pt)", SETTLE)
            .line("  if v_i is a new POI: add pt to A", REPORT)
            .line("  for each edge e_ij, pt′ ← pt + e_ij:")
            .line("    if dist(pt′) ≥ d_c: prune ▷ rule 1", SafestNearby.TOO_LONG)
            .line("    if dist(pt′) ≥ D_sh[j]: prune ▷ rule 2", SafestNearby.DOMINATED);

    static final PseudoCode CODE = THROUGH_RULE_2.line("    enqueue pt′", QUEUE);

    @Override
    public String id() {
        return "ine";
    }

    @Override
    public String title() {
        return "Network expansion (INE)";
    }

    @Override
    public List<String> pseudoCode() {
        return CODE.lines();
    }

    @Override
    public String citation() {
        return SafetyVariables.CITATION + ", section 4";
    }

    @Override
    public List<PruningRule> rules() {
        return List.of(SafestNearby.TOO_LONG, SafestNearby.DOMINATED);
    }

    @Override
    public void run(Search search) {
        QueryContext context = QueryContext.of(search, CODE);
        LabelSearch paths = new LabelSearch(context);
        ReachablePoiCount reachable = new ReachablePoiCount(context);
        while (reachable.hasUnreported()) {
            int label = paths.next();
            if (label == Labels.NONE) {
                return;
            }
            if (paths.claimsPoi(label)) {
                search.report(CODE.number(REPORT), context.result(label));
            }
            paths.expand(label);
        }
    }
}
