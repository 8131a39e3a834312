package org.waylight.engine.route;

import org.waylight.engine.search.Heuristic;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.QueueOrder;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.search.StraightLineHeuristic;

/**
 * Greedy best-first search (Doran and Michie, 1966): it settles the junction that is nearest to the destination in a
 * straight line, however long the way there was.
 *
 * <p>It often settles little more than the route itself, but it is not exact, and no factor bounds its miss. It is
 * offered for teaching.
 */
public final class Greedy extends RouteSearch {
    private static final PseudoCode CODE = PseudoCode.begin()
            .line("queue ← A", SearchStep.START)
            .line("while the queue is not empty:")
            .line("  u ← least h in queue", SearchStep.SETTLE)
            .line("  if u is B: return its path", SearchStep.REPORT)
            .line("  for each road from u to v:")
            .line("    queue v, unless settled", SearchStep.QUEUE)
            .line("h is the straight line to B");

    Greedy() {
        super("greedy", "Greedy (not exact)", CODE, QueueOrder.LEAST_ESTIMATE);
    }

    @Override
    Heuristic heuristic(Search search, RouteGraph graph) {
        return new StraightLineHeuristic(graph);
    }
}
