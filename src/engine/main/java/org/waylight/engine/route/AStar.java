package org.waylight.engine.route;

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
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;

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

    /** The lines of A* with any heuristic. */
    static final PseudoCode CODE = PseudoCode.begin()
            .line("g[A] ← 0;  Q ← {A}", START)
            .line("while Q is not empty:")
            .line("  u ← pop the least g + h", SETTLE)
            .line("  if u = B: return its path", REPORT)
            .relaxing();

    private static final List<Variable> VARIABLES = Variables.ofSearch("the weighted straight line to B");

    AStar() {
        super("astar", "A*", CODE, QueueOrder.LEAST_TOTAL);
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

    @Override
    public String citation() {
        return "Hart, Nilsson and Raphael, 1968";
    }

    @Override
    public List<Variable> variables() {
        return VARIABLES;
    }
}
