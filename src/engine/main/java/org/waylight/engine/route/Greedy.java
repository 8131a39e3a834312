package org.waylight.engine.route;

import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.waylight.engine.search.Heuristic;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.QueueOrder;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.StraightLineHeuristic;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.trace.Check;

/**
 * Greedy best-first search (Doran and Michie, 1966): it settles the junction that is nearest to the destination in a
 * straight line, however long the way there was.
 *
 * <p>It often settles little more than the route itself, but it is not exact, and no factor bounds its miss. It is
 * offered for teaching.
 */
public final class Greedy extends RouteSearch {
    private static final PseudoCode CODE = PseudoCode.begin()
            .line("g[A] ← 0;  Q ← {A}", START)
            .line("while Q is not empty:")
            .line("  u ← pop the least h", SETTLE)
            .line("  if u = B: return its path", REPORT)
            .relaxing();

    private static final List<Variable> VARIABLES = Variables.ofSearch("the straight line to B");

    Greedy() {
        super("greedy", "Greedy (not exact)", CODE, QueueOrder.LEAST_ESTIMATE);
    }

    @Override
    Heuristic heuristic(Search search, RouteGraph graph) {
        return new StraightLineHeuristic(graph);
    }

    @Override
    public String citation() {
        return "Doran and Michie, 1966";
    }

    @Override
    public List<Variable> variables() {
        return VARIABLES;
    }

    @Override
    public Set<Check> checks() {
        return EnumSet.of(
                Check.PARENT_SETTLED_FIRST,
                Check.SETTLED_ONCE,
                Check.COST_MATCHES_PATH,
                Check.BOUND_NEVER_OVERESTIMATES,
                Check.RESULT_SETTLED_FIRST);
    }
}
