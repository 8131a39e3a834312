package org.waylight.engine.route;

import static org.waylight.engine.search.SearchStep.DISCARD;
import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import org.waylight.engine.map.Location;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Heuristic;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.StraightLineHeuristic;

/**
 * A* search (Hart, Nilsson and Raphael, 1968): it settles junctions in order of f = g + h, where g is the distance from
 * the start and h is a lower bound on the distance that is left.
 *
 * <p>The bound is the {@link StraightLineHeuristic}, which is consistent. So f never falls along a path, and a junction
 * is settled by its shortest one. It settles only junctions whose f is at most the route's length, and like {@link
 * Dijkstra} takes O((n + m) log n) at worst.
 */
public final class AStar extends RouteSearch {
    private static final PseudoCode CODE = PseudoCode.begin()
            .line("queue ← A, with g = 0", START)
            .line("while the queue is not empty:")
            .line("  u ← least f = g + h in queue", SETTLE)
            .line("  if u is B: return its path", REPORT)
            .line("  for each road from u to v:")
            .line("    prune the longer way to v", DISCARD)
            .line("    queue v, g = g(u) + road", QUEUE)
            .line("h is the straight line to B");

    AStar() {
        super(CODE);
    }

    /** The h, in metres, that a run had for a path that ends at a junction or at one of the query's ends. */
    public static double estimateAt(Answer answer, Location place) {
        RouteGraph rest =
                new RouteGraph(answer.map().network(), place, answer.query().to());
        return Units.metres(new StraightLineHeuristic(rest).estimate(rest.startNode()));
    }

    @Override
    public String id() {
        return "astar";
    }

    @Override
    public String title() {
        return "A*";
    }

    @Override
    Heuristic heuristic(RouteGraph graph) {
        return new StraightLineHeuristic(graph);
    }
}
