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
    static final PseudoCode CODE = PseudoCode.begin()
            .line("queue ← path at the start", START)
            .line("until k places are found:")
            .line("  p ← safest path in queue", SETTLE)
            .line("  if p ends at a new place: report it", REPORT)
            .line("  for each road leaving p:")
            .line("    if length ≥ d_c: prune (rule 1)", SafestNearby.TOO_LONG)
            .line("    if dominated: prune (rule 2)", SafestNearby.DOMINATED)
            .line("    else add to queue", QUEUE);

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
