package org.waylight.engine.route;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.EnumSet;
import java.util.Set;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.QueueOrder;
import org.waylight.engine.trace.Check;

/**
 * Breadth-first search (Moore, 1959): it settles junctions in the order in which it first reached them.
 *
 * <p>It finds a route of the fewest roads, whatever their lengths, so it is not exact. It is offered for teaching.
 */
public final class BreadthFirst extends RouteSearch {
    private static final PseudoCode CODE = PseudoCode.begin()
            .line("mark A;  Q ← [A]", START)
            .line("while Q is not empty:")
            .line("  u ← pop the oldest in Q", SETTLE)
            .line("  if u = B: return its path", REPORT)
            .line("  for each road (u, v):")
            .line("    if v is unmarked: mark and append it", QUEUE);

    BreadthFirst() {
        super("bfs", "Breadth-first (not exact)", CODE, QueueOrder.FIRST_REACHED);
    }

    @Override
    public String citation() {
        return "Moore, 1959";
    }

    @Override
    public Set<Check> checks() {
        return EnumSet.of(
                Check.KEYS_NEVER_FALL,
                Check.PARENT_SETTLED_FIRST,
                Check.SETTLED_ONCE,
                Check.COST_MATCHES_PATH,
                Check.RESULT_SETTLED_FIRST);
    }
}
