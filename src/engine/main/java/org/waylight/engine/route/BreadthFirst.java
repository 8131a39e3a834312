package org.waylight.engine.route;

import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.QueueOrder;
import org.waylight.engine.search.SearchStep;

/**
 * Breadth-first search (Moore, 1959): it settles junctions in the order in which it first reached them.
 *
 * <p>It finds a route of the fewest roads, whatever their lengths, so it is not exact. It is offered for teaching.
 */
public final class BreadthFirst extends RouteSearch {
    private static final PseudoCode CODE = PseudoCode.begin()
            .line("queue ← A", SearchStep.START)
            .line("while the queue is not empty:")
            .line("  u ← the oldest in queue", SearchStep.SETTLE)
            .line("  if u is B: return its path", SearchStep.REPORT)
            .line("  for each road from u to v:")
            .line("    if v is new: queue it last", SearchStep.QUEUE);

    BreadthFirst() {
        super("bfs", "Breadth-first (not exact)", CODE, QueueOrder.FIRST_REACHED);
    }
}
