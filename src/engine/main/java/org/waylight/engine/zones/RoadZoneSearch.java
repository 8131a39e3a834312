package org.waylight.engine.zones;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Shortfall;
import org.waylight.engine.search.Solver;

/**
 * The cheapest route on roads by way of a zone graph (Aljubayrin and others, section 6): HyperEdges if it uses
 * hyperbolas, and else the naive method. Both are exact. It gets the {@link RoadZoneGraph} for the query's alpha and
 * runs a {@link RoadZoneQuery} on it.
 */
record RoadZoneSearch(boolean usesHyperbolas) implements Algorithm {
    private static final PseudoCode NAIVE = PseudoCode.begin()
            .line("queue ← paths at start and end", START)
            .line("until none can beat the best:")
            .line("  p ← cheapest path in queue", SETTLE)
            .line("  from a zone: jump by the graph")
            .line("  else queue the roads on,", QUEUE);

    private static final PseudoCode HYPEREDGES = NAIVE.line("    unless past a hyperbola (rule 1)", Zones.HYPERBOLA);

    /** Above this product of border nodes and all nodes, building the graph takes over half a minute. */
    private static final double SLOW_WORK = 3e8;

    @Override
    public Question question() {
        return Zones.ROUTE;
    }

    @Override
    public String id() {
        return usesHyperbolas ? "hyperedges" : "naive";
    }

    @Override
    public String title() {
        return usesHyperbolas ? "HyperEdges" : "Naive zone graph";
    }

    @Override
    public List<String> pseudoCode() {
        return code().lines();
    }

    @Override
    public List<PruningRule> rules() {
        return usesHyperbolas ? List.of(Zones.HYPERBOLA) : List.of();
    }

    @Override
    public boolean isDefaultFor(Query query) {
        return usesHyperbolas && query.amount(Zones.ALPHA) == 0;
    }

    @Override
    public Optional<String> warning(Solver solver, RoadMap map, Query query) {
        if (Zones.highestAlpha(map, query) == 0) {
            return Optional.empty();
        }
        CutRoads roads = CutRoads.of(solver, map);
        int borderNodes = roads.nodeCount() - map.network().vertexCount();
        return Optional.of("Above alpha 0, " + id() + " first searches from each of about "
                        + Units.count(borderNodes, "border point")
                        + ", which can take minutes. dijkstra needs no such graph.")
                .filter(text -> (double) borderNodes * roads.nodeCount() > SLOW_WORK);
    }

    @Override
    public Optional<String> explainShortfall(Search search) {
        return Shortfall.noRoute(search, ZoneRoute.class);
    }

    @Override
    public void run(Search search) {
        boolean prunes = usesHyperbolas && search.query().uses(Zones.HYPERBOLA);
        new RoadZoneQuery(search, RoadZoneGraph.of(search, usesHyperbolas), code(), prunes)
                .run()
                .ifPresent(search::conclude);
    }

    private PseudoCode code() {
        return usesHyperbolas ? HYPEREDGES : NAIVE;
    }
}
