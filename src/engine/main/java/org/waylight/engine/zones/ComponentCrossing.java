package org.waylight.engine.zones;

import java.util.List;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Graph;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.Weighting;

/**
 * Finds the roads by which a route crosses a component of the {@link ContractedRoads}.
 *
 * <p>Every way through a component is free, so any will do. This is weighted A* by length, which finds a short one,
 * though not always the shortest, and settles far fewer nodes than an exact search would.
 */
final class ComponentCrossing {
    /** The factor on the straight line that is left. */
    private static final double HEURISTIC_WEIGHT = 1.6;

    private final CutRoads roads;
    private final Graph freeRoads;
    private final SearchTree tree;

    /** Each crossing erases the search that the tree holds. */
    ComponentCrossing(ContractedRoads contracted, SearchTree tree) {
        this.tree = tree;
        roads = contracted.roads;
        int[] componentOf = contracted.componentOf;
        freeRoads = roads.subgraph(
                roads.outgoing,
                arc -> contracted.weighting.isFree(arc)
                        && componentOf[roads.tail(arc)] == componentOf[roads.head(arc)]);
    }

    /** The moves between two nodes of one component. */
    List<CutRoads.Move> between(int from, int to) {
        if (from == to) {
            return List.of();
        }
        Point goal = roads.point(to);
        BestFirstSearch paths = BestFirstSearch.on(freeRoads, Weighting.length(roads.network))
                .heuristic(node ->
                        Units.millimetres(HEURISTIC_WEIGHT * roads.point(node).distanceTo(goal)))
                .build(tree);
        paths.addSource(from);
        paths.settle(to);
        return roads.movesTo(to, paths);
    }
}
