package org.waylight.engine.safety;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.BitSet;
import java.util.List;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;

/**
 * Waylight's own exact algorithm, which is not in the paper. It searches the {@link ContractedGraph} in two phases.
 *
 * <p>An {@link UnconstrainedSearch} comes first, with one label for each vertex. No valid path is safer than the
 * unconstrained safest one, so as long as each next POI's path is under d_c, it is the next result. At the first that
 * is not, a {@link GoalDirectedSearch} starts over and finds the rest. The first phase takes O(m log m), and the second
 * O(L log L).
 */
final class GuidedSearch implements SafestAlgorithm {
    static final PseudoCode UNCONSTRAINED = PseudoCode.begin()
            .line("keep one path for each junction:", START)
            .line("  p ← safest path, of any length", SETTLE)
            .line("  at a place under d_c: report it", REPORT)
            .line("  queue its shortcuts", QUEUE);

    static final PseudoCode CONSTRAINED = UNCONSTRAINED
            .nextPhase()
            .line("at a place past d_c, start again:", START)
            .line("  p ← safest path in queue", SETTLE)
            .line("  at a new place: report it", REPORT)
            .line("  length ≥ d_c: prune (rule 1)", SafestNearby.TOO_LONG)
            .line("  dominated: prune (rule 2)", SafestNearby.DOMINATED)
            .line("  no place ahead: prune (rule 9)", SafestNearby.NO_TARGET_AHEAD)
            .line("  else queue its shortcuts", QUEUE);

    private final int blockSize;
    private final int labelsBeforeTargeting;

    GuidedSearch() {
        this(ContractedGraph.BLOCK_SIZE, GoalDirectedSearch.LABELS_BEFORE_TARGETING);
    }

    /** Tests make both small, so that even a small map has many blocks and uses rule 9. */
    GuidedSearch(int blockSize, int labelsBeforeTargeting) {
        this.blockSize = blockSize;
        this.labelsBeforeTargeting = labelsBeforeTargeting;
    }

    @Override
    public String id() {
        return "guided";
    }

    @Override
    public String title() {
        return "Guided search";
    }

    @Override
    public List<String> pseudoCode() {
        return CONSTRAINED.lines();
    }

    @Override
    public List<PruningRule> rules() {
        return List.of(SafestNearby.TOO_LONG, SafestNearby.DOMINATED, SafestNearby.NO_TARGET_AHEAD);
    }

    @Override
    public void run(Search search) {
        Measure measure = SafestNearby.measureOf(search.query()).additive();
        ContractedGraph contracted = ContractedGraph.of(search, measure, blockSize);
        QueryContext unconstrained = contextOn(contracted, search, measure, UNCONSTRAINED);
        UnconstrainedSearch tree = new UnconstrainedSearch(unconstrained, false);
        BitSet reported = new BitSet();
        while (search.found() < search.wanted()) {
            int label = nextPoi(tree, contracted);
            if (label == Labels.NONE) {
                return;
            }
            Result safest = unconstrained.result(label);
            if (safest.lengthMm() >= unconstrained.limitMm) {
                search.startOver(
                        CONSTRAINED.number(START),
                        () -> "The safest way to "
                                + search.map().pois().get(safest.poi()).title()
                                + " is too long. Starting again, now keeping shorter ways too.");
                searchConstrained(contextOn(contracted, search, measure, CONSTRAINED), contracted, reported);
                return;
            }
            search.report(UNCONSTRAINED.number(REPORT), safest);
            reported.set(safest.poi());
        }
    }

    static QueryContext contextOn(ContractedGraph contracted, Search search, Measure measure, PseudoCode code) {
        QueryContext context = QueryContext.of(search, measure, code);
        context.useShortcuts(vertex -> contracted.shortcutsFrom(vertex, search));
        return context;
    }

    /** Continues an unconstrained search to the next POI, and returns its label there, or {@link Labels#NONE}. */
    static int nextPoi(UnconstrainedSearch tree, ContractedGraph contracted) {
        QueryContext context = tree.context;
        int label = tree.next();
        for (; label != Labels.NONE && !context.graph.isPoi(context.labels.node(label)); label = tree.next()) {
            int node = context.labels.node(label);
            if (context.graph.isVertex(node)) {
                tree.offerAll(label, contracted.shortcutsFrom(node, context.search));
                tree.offerAll(label, context.graph.approaches(), node);
            } else {
                tree.expand(label);
            }
        }
        return label;
    }

    private void searchConstrained(QueryContext context, ContractedGraph contracted, BitSet reported) {
        GoalDirectedSearch paths = new GoalDirectedSearch(
                context, contracted, node -> !reported.get(context.graph.poiOf(node)), labelsBeforeTargeting);
        while (context.search.found() < context.search.wanted()) {
            int label = paths.next();
            if (label == Labels.NONE) {
                return;
            }
            Result result = context.result(label);
            context.search.report(CONSTRAINED.number(REPORT), result);
            reported.set(result.poi());
            paths.removeTarget();
        }
    }
}
