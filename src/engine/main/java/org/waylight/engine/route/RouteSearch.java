package org.waylight.engine.route;

import java.util.Optional;
import java.util.function.Supplier;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Heuristic;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.QueueOrder;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.StraightLineHeuristic;
import org.waylight.engine.search.Weighting;

/** One {@link BestFirstSearch} from the start, which ends when the destination is settled. */
abstract class RouteSearch extends RouteAlgorithm {
    private final QueueOrder order;

    RouteSearch(String id, String title, PseudoCode code, QueueOrder order) {
        super(id, title, code);
        this.order = order;
    }

    /** An estimate of the millimetres from a node to the destination. Making it does not count as search time. */
    Heuristic heuristic(Search search, RouteGraph graph) {
        return Heuristic.NONE;
    }

    @Override
    boolean isExactFor(Query query) {
        return order == QueueOrder.LEAST_TOTAL;
    }

    @Override
    public final void run(Search search) {
        RouteGraph graph = RouteGraph.of(search);
        Heuristic heuristic = search.untimed(() -> heuristic(search, graph));
        find(search, graph, heuristic, order, SearchEvents.of(search, code)).ifPresent(route -> {
            search.conclude(route);
            Supplier<String> length = () -> Units.distance(route.metres());
            if (isExactFor(search.query())) {
                noteFound(search, () -> "B is settled, so no way to it is shorter than " + length.get() + ".");
            } else {
                noteFound(
                        search,
                        () -> "B is settled after " + length.get() + ", but a shorter way may have been missed.");
                Shortest best =
                        new Shortest(search.untimed(() -> shortest(search).orElseThrow()));
                search.conclude(best);
                search.remark(best.verdictOn(route));
            }
        });
    }

    /** The shortest route between a run's ends, by A* and off the run's trace and counters. */
    private static Optional<Route> shortest(Search search) {
        RouteGraph graph = RouteGraph.of(search);
        return find(search, graph, new StraightLineHeuristic(graph), QueueOrder.LEAST_TOTAL, SearchEvents.NONE);
    }

    private static Optional<Route> find(
            Search search, RouteGraph graph, Heuristic heuristic, QueueOrder order, SearchEvents events) {
        BestFirstSearch paths = BestFirstSearch.on(graph, Weighting.length(graph.network()))
                .heuristic(heuristic)
                .order(order)
                .events(events)
                .build(SearchTree.first(search));
        paths.addSource(graph.startNode());
        return paths.settle(graph.destinationNode())
                ? Optional.of(new Route(paths.pathTo(graph.destinationNode())))
                : Optional.empty();
    }
}
