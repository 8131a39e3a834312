package org.waylight.engine.safety;

import static org.waylight.engine.search.SearchStep.DISCARD;
import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPLACE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;

/**
 * Waylight's own exact algorithm, which is not in the paper. It searches the {@link ContractedGraph} in up to three
 * phases.
 *
 * <p>An {@link UnconstrainedSearch} comes first, with one label for each vertex. No valid path is safer than the
 * unconstrained safest one, so as long as each next POI's path is under d_c, it is the next result. At the first that
 * is not, or at any path far beyond d_c, a {@link GoalDirectedSearch} starts over and finds the rest. If that grows
 * large, a {@link LevelSearch} takes over. The first phase takes O(m log m), and the others O(L log L).
 */
final class GuidedSearch implements SafestAlgorithm {
    static final PseudoCode UNCONSTRAINED = PseudoCode.begin()
            .line("Q ← {the empty path at v_l}", START)
            .line("dequeue pt by pss, of any length:", SETTLE)
            .line("  if v_i is a POI under d_c: add to A", REPORT)
            .line("  for each shortcut, pt′ ← pt + it:")
            .line("    if v_j has a safer path: skip", DISCARD)
            .line("    if v_j is in Q: take it out", REPLACE)
            .line("    enqueue pt′", QUEUE);

    static final PseudoCode CONSTRAINED = UNCONSTRAINED
            .nextPhase()
            .line("at a POI past d_c, or far off: restart", START)
            .line("dequeue pt by pss, until |A| = k:")
            .line("  if dist(pt) ≥ D_sh[i]: drop ▷ rule 2", SafestNearby.DOMINATED.onLeaving())
            .line("  if no POI is in reach: drop ▷ rule 9", SafestNearby.NO_TARGET_AHEAD.onLeaving())
            .line("  D_sh[i] ← dist(pt)", SETTLE)
            .line("  if v_i is a new POI: add pt to A", REPORT)
            .line("  for each shortcut, lazily, pt′ ← pt + it:")
            .line("    if dist(pt′) ≥ D_sh[j]: prune ▷ rule 2", SafestNearby.DOMINATED)
            .line("    if dist(pt′) ≥ d_c: prune ▷ rule 1", SafestNearby.TOO_LONG)
            .line("    if no POI is in reach: prune ▷ rule 9", SafestNearby.NO_TARGET_AHEAD)
            .line("    enqueue pt′", QUEUE)
            .line("if too many settle, for each level s:")
            .line("  K ← the paths with least metres on s", Line.NARROW)
            .line("  after the last: restart, within K", Line.WITHIN_CORRIDOR);

    enum Line implements PseudoCode.Name {
        NARROW,
        WITHIN_CORRIDOR
    }

    /**
     * The unconstrained phase gives up at a path of so many times d_c. Where the places lie on unsafe roads, it would
     * otherwise flood and contract the whole safe part of the map first.
     */
    private static final int FURTHEST_IN_LIMITS = 2;

    private final int blockSize;
    private final GoalDirectedSearch.Effort effort;

    GuidedSearch() {
        this(ContractedGraph.BLOCK_SIZE, GoalDirectedSearch.Effort.USUAL);
    }

    /** Tests make both small, so that even a small map has many blocks and goes through every phase. */
    GuidedSearch(int blockSize, GoalDirectedSearch.Effort effort) {
        this.blockSize = blockSize;
        this.effort = effort;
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
    public String citation() {
        return "Waylight's own";
    }

    @Override
    public List<PruningRule> rules() {
        return List.of(SafestNearby.TOO_LONG, SafestNearby.DOMINATED, SafestNearby.NO_TARGET_AHEAD);
    }

    @Override
    public Optional<Construction> construction() {
        return Optional.of(BlockBuild.AROUND_START);
    }

    @Override
    public void run(Search search) {
        Measure measure = SafestNearby.measureOf(search.query()).additive();
        ContractedGraph contracted = ContractedGraph.of(search, measure, blockSize);
        QueryContext unconstrained = contextOn(contracted, search, measure, UNCONSTRAINED);
        UnconstrainedSearch tree = new UnconstrainedSearch(unconstrained, false);
        BitSet reported = new BitSet();
        while (search.found() < search.wanted()) {
            int label = nextStop(tree, contracted);
            if (label == Labels.NONE) {
                return;
            }
            if (unconstrained.labels.lengthMm(label) >= unconstrained.limitMm) {
                announceRestart(unconstrained, unconstrained.labels.node(label));
                searchConstrained(contextOn(contracted, search, measure, CONSTRAINED), contracted, reported);
                return;
            }
            Result safest = unconstrained.result(label);
            search.report(UNCONSTRAINED.number(REPORT), safest);
            reported.set(safest.poi());
        }
    }

    private static void announceRestart(QueryContext context, int node) {
        Search search = context.search;
        search.startOver(CONSTRAINED.number(START), () -> {
            String reason = context.graph.isPoi(node)
                    ? "The safest way to "
                            + search.map().pois().get(context.graph.poiOf(node)).title() + " is too long."
                    : "The safest ways lead far beyond d_c.";
            return reason + " Starting again, now keeping shorter ways too.";
        });
    }

    private static QueryContext contextOn(ContractedGraph contracted, Search search, Measure measure, PseudoCode code) {
        QueryContext context = QueryContext.of(search, measure, code);
        context.useShortcuts(vertex -> contracted.shortcutsFrom(vertex, search));
        return context;
    }

    /**
     * Continues an unconstrained search to the next POI or to a path far beyond d_c, and returns that label, or {@link
     * Labels#NONE}.
     */
    private static int nextStop(UnconstrainedSearch tree, ContractedGraph contracted) {
        QueryContext context = tree.context;
        int label = tree.next();
        for (; label != Labels.NONE; label = tree.next()) {
            int node = context.labels.node(label);
            if (context.graph.isPoi(node) || context.labels.lengthMm(label) / FURTHEST_IN_LIMITS >= context.limitMm) {
                break;
            }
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
        IntPredicate wanted = node -> !reported.get(context.graph.poiOf(node));
        GoalDirectedSearch paths = new GoalDirectedSearch(context, contracted, wanted, effort);
        while (context.search.found() < context.search.wanted()) {
            int label = paths.next();
            if (label == Labels.NONE) {
                paths.outgrown().ifPresent(edges -> new LevelSearch(context, edges, edges.poiNodes(wanted)).run());
                return;
            }
            Result result = context.result(label);
            context.search.report(CONSTRAINED.number(REPORT), result);
            reported.set(result.poi());
            paths.removeTarget();
        }
    }
}
