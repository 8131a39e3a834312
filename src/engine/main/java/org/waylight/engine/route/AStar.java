package org.waylight.engine.route;

import static org.waylight.engine.search.SearchStep.DISCARD;
import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.List;
import org.waylight.engine.search.Heuristic;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.QueueOrder;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.StraightLineHeuristic;

/**
 * A* search (Hart, Nilsson and Raphael, 1968): it settles junctions in order of f = g + h, where g is the distance from
 * the start and h is a lower bound on the distance that is left.
 *
 * <p>The bound is the {@link StraightLineHeuristic}, which is consistent. So f never falls along a path, and a junction
 * is settled by its shortest one. It settles only junctions whose f is at most the route's length, and like {@link
 * Dijkstra} takes O((n + m) log n) at worst.
 *
 * <p>With a {@link #WEIGHT} w it is weighted A* (Pohl, 1970), in which f = g + w·h. Above 1 it settles fewer junctions,
 * and its route may be up to w times as long as the shortest.
 */
public final class AStar extends RouteSearch {
    public static final Parameter.Amount WEIGHT =
            new Parameter.Amount("weight", "Weight on h", "w", Parameter.Amount.FACTOR, 0, 100, 3, 1.0);

    AStar() {
        super("astar", "A*", listing().line("h is w × the straight line to B"), QueueOrder.LEAST_TOTAL);
    }

    /** The lines of A* with any heuristic. */
    static PseudoCode listing() {
        return PseudoCode.begin()
                .line("queue ← A, with g = 0", START)
                .line("while the queue is not empty:")
                .line("  u ← least f = g + h in queue", SETTLE)
                .line("  if u is B: return its path", REPORT)
                .line("  for each road from u to v:")
                .line("    prune the longer way to v", DISCARD)
                .line("    queue v, g = g(u) + road", QUEUE);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(WEIGHT);
    }

    @Override
    boolean isExactFor(Query query) {
        return query.amount(WEIGHT) <= 1;
    }

    @Override
    Heuristic heuristic(Search search, RouteGraph graph) {
        Heuristic line = new StraightLineHeuristic(graph);
        double weight = search.query().amount(WEIGHT);
        return weight == 1 ? line : node -> (long) (weight * line.estimate(node));
    }
}
