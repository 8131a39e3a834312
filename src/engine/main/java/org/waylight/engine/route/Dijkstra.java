package org.waylight.engine.route;

import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.Set;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.QueueOrder;
import org.waylight.engine.trace.Check;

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
            .line("g[A] ← 0;  Q ← {A}", START)
            .line("while Q is not empty:")
            .line("  u ← pop the least g", SETTLE)
            .line("  if u = B: return its path", REPORT)
            .relaxing();

    Dijkstra() {
        super("dijkstra", "Dijkstra", CODE, QueueOrder.LEAST_TOTAL);
    }

    @Override
    public String citation() {
        return "Dijkstra, 1959";
    }

    @Override
    public Set<Check> checks() {
        return Check.OF_DIJKSTRA;
    }
}
