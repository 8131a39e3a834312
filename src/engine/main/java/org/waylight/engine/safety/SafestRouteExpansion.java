package org.waylight.engine.safety;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.List;
import org.waylight.engine.map.Leg;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.search.Variable;
import org.waylight.engine.trace.Note;

/**
 * Incremental network expansion, INE-kSNN (Biswas, Hashem and Cheema, section 4), with the destination as the only POI:
 * one {@link LabelSearch} from the start, until a valid path reaches B. O(L log L), where L can be exponential in the
 * size of the map.
 */
final class SafestRouteExpansion extends SafestRouteAlgorithm {
    private static final PseudoCode CODE = PseudoCode.begin()
            .line("Q ← {the empty path at A}", START)
            .line("dequeue pt by pss:")
            .line("  if dist(pt) ≥ D_sh[i]: drop ▷ rule 2", SafestNearby.DOMINATED.onLeaving())
            .line("  D_sh[i] ← dist(pt)", SETTLE)
            .line("  if v_i = B: return pt", REPORT)
            .line("  for each edge e_ij, pt′ ← pt + e_ij:")
            .line("    if dist(pt′) ≥ d_c: prune ▷ rule 1", SafestNearby.TOO_LONG)
            .line("    if dist(pt′) ≥ D_sh[j]: prune ▷ rule 2", SafestNearby.DOMINATED)
            .line("    enqueue pt′", QUEUE);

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
    public List<Variable> variables() {
        return SafetyVariables.OF_ROUTE;
    }

    @Override
    public List<PruningRule> rules() {
        return List.of(SafestNearby.TOO_LONG, SafestNearby.DOMINATED);
    }

    @Override
    List<Leg> safestPath(Search search, Reach reach) {
        QueryContext context = QueryContext.toDestination(search, reach.limitMm, CODE);
        LabelSearch paths = new LabelSearch(context);
        int label = paths.next();
        while (!paths.claimsPoi(label)) {
            paths.expand(label);
            label = paths.next();
        }
        search.tracer()
                .note(
                        CODE.number(SearchStep.REPORT),
                        Note.showing("A valid path has reached B, and none in the queue is safer.", List.of()));
        return context.result(label).path();
    }
}
