package org.waylight.engine.zones;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPLACE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.Shortfall;
import org.waylight.engine.search.Variable;

/**
 * Dijkstra's algorithm on the {@link CutRoads}, with each piece inside a zone weighted by alpha. It is exact, needs no
 * zone graph, and of routes that cost the same takes the shortest. O((n + m) log n) in the nodes and pieces that cost
 * less to reach than the end.
 */
final class RoadDijkstra implements Algorithm {
    private static final PseudoCode CODE = PseudoCode.begin()
            .line("Q ← the ends of A's piece of road", START)
            .line("while Q's least g is below best:")
            .line("  u ← pop the least g", SETTLE)
            .line("  for each piece (u, v), at α in a zone:")
            .line("    if v is in Q at more: take it out", REPLACE)
            .line("    if that lowers g[v]: push v", QUEUE)
            .line("  if u leads to B for less: lower best", REPORT);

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
    public String citation() {
        return "Dijkstra, 1959";
    }

    @Override
    public List<Variable> variables() {
        return Zones.VARIABLES;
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
        SearchEvents events = SearchEvents.of(search, CODE);
        BestFirstSearch paths =
                BestFirstSearch.on(roads, weighting).events(events).build(SearchTree.first(search));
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
                    Zones.noteBest(search, events, Units.metres(weighting.amount(best)));
                }
            }
        }
        if (last == null) {
            return ends.directRoute();
        }
        search.tracer().markAsAnswer(paths.step(last.node()));
        int source = paths.nodesTo(last.node())[0];
        List<CutRoads.Move> moves = new ArrayList<>(List.of(ends.cheapest(ends.leaving, node -> node == source)));
        moves.addAll(roads.movesTo(last.node(), paths));
        moves.add(last);
        return Optional.of(ends.route(moves));
    }
}
