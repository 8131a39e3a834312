package org.waylight.engine.zones;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.Shortfall;

/**
 * Dijkstra's algorithm on the {@link CutRoads}, with each piece inside a zone weighted by alpha. It is exact, needs no
 * zone graph, and of routes that cost the same takes the shortest. O((n + m) log n) in the nodes and pieces that cost
 * less to reach than the end.
 */
final class RoadDijkstra implements Algorithm {
    private static final PseudoCode CODE = PseudoCode.begin()
            .line("queue ← path at the start", START)
            .line("until the end is reached:")
            .line("  p ← cheapest path in queue", SETTLE)
            .line("  queue each piece of road on,", QUEUE)
            .line("    at α times its length in a zone");

    @Override
    public Question question() {
        return Zones.ROUTE;
    }

    @Override
    public String id() {
        return "dijkstra";
    }

    @Override
    public String title() {
        return "Dijkstra, reweighted";
    }

    @Override
    public List<String> pseudoCode() {
        return CODE.lines();
    }

    @Override
    public void run(Search search) {
        double alpha = search.query().amount(Zones.ALPHA);
        route(search, roads -> ZoneWeighting.of(roads, alpha)).ifPresent(search::conclude);
    }

    @Override
    public Optional<String> explainShortfall(Search search) {
        return Shortfall.noRoute(search, ZoneRoute.class);
    }

    /** The route of least weight between the ends of a run's query. Its cost is still given at the query's alpha. */
    static Optional<ZoneRoute> route(Search search, Function<CutRoads, ZoneWeighting> weightingOf) {
        CutRoads roads = search.untimed(() -> CutRoads.of(search.solver(), search.map()));
        ZoneWeighting weighting = weightingOf.apply(roads).preferringShorter();
        RouteEnds ends = new RouteEnds(roads, search.query(), weighting);
        BestFirstSearch paths = BestFirstSearch.on(roads, weighting)
                .events(SearchEvents.of(search, CODE))
                .build(SearchTree.first(search));
        ends.leaving.forEach(move -> paths.addSource(move.node(), Adjacency.NO_ARC, weighting.weight(move)));
        long best = ends.directCost();
        CutRoads.Move last = null;
        while (paths.leastKey() < best) {
            int node = paths.next();
            for (int i = 0; i < ends.arriving.size(); i++) {
                CutRoads.Move move = ends.arriving.get(i);
                if (move.node() == node && paths.cost(node) + weighting.weight(move) < best) {
                    best = paths.cost(node) + weighting.weight(move);
                    last = move;
                }
            }
        }
        if (last == null) {
            return ends.directRoute();
        }
        int source = paths.nodesTo(last.node())[0];
        List<CutRoads.Move> moves = new ArrayList<>(List.of(ends.cheapest(ends.leaving, node -> node == source)));
        moves.addAll(roads.movesTo(last.node(), paths));
        moves.add(last);
        return Optional.of(ends.route(moves));
    }
}
