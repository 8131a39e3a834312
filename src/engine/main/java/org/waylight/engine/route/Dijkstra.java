package org.waylight.engine.route;

import static org.waylight.engine.search.SearchStep.DISCARD;
import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.QueueOrder;

/**
 * Dijkstra's algorithm (Dijkstra, 1959, problem 2): it settles junctions in order of g, their distance from the start,
 * until it settles the destination.
 *
 * <p>No length is negative, so no later path can be shorter than the one by which a junction is settled. It settles
 * every junction that is nearer to the start than the destination is. With n of those and m roads between them, it
 * takes O((n + m) log n) at worst.
 */
final class Dijkstra extends RouteSearch {
    private static final PseudoCode CODE = PseudoCode.begin()
            .line("queue ← A, with g = 0", START)
            .line("while the queue is not empty:")
            .line("  u ← least g in queue", SETTLE)
            .line("  if u is B: return its path", REPORT)
            .line("  for each road from u to v:")
            .line("    prune the longer way to v", DISCARD)
            .line("    queue v, g = g(u) + road", QUEUE);

    Dijkstra() {
        super("dijkstra", "Dijkstra", CODE, QueueOrder.LEAST_TOTAL);
    }
}
