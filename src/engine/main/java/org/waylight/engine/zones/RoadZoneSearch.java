package org.waylight.engine.zones;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPLACE;
import static org.waylight.engine.search.SearchStep.REPORT;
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
import org.waylight.engine.search.Variable;

/**
 * The cheapest route on roads by way of a zone graph (Aljubayrin and others, section 6): HyperEdges if it uses
 * hyperbolas, and else the naive method. Both are exact. It gets the {@link RoadZoneGraph} for the query's alpha and
 * runs a {@link RoadZoneQuery} on it.
 */
record RoadZoneSearch(boolean usesHyperbolas) implements Algorithm {
    private static final PseudoCode BEGINNING = PseudoCode.begin()
            .line("Qf ← {A};  Qb ← {B}", START)
            .line("while either least g is below best:")
            .line("  u ← pop the least g of Qf and Qb", SETTLE)
            .line("  at a border, push by the zone graph", RoadZoneQuery.Line.FOLLOW_EDGE)
            .line("  for each piece (u, v) that lowers g[v]:");

    private static final PseudoCode NAIVE = endingAfter(BEGINNING);

    private static final PseudoCode HYPEREDGES =
            endingAfter(BEGINNING.line("    if past a hyperbola: prune ▷ rule 1", Zones.HYPERBOLA));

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
    public String citation() {
        return Zones.CITATION;
    }

    @Override
    public List<Variable> variables() {
        return Zones.VARIABLES;
    }

    @Override
    public Optional<Construction> construction() {
        return Optional.<Construction>of((solver, map, query) -> EdgeConstruction.nearStart(map, query, true))
                .filter(any -> usesHyperbolas);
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

    private static PseudoCode endingAfter(PseudoCode code) {
        return code.line("    if v is in Q: take it out ▷ decrease", REPLACE)
                .line("    g[v] ← g[u] + w(u,v);  push v", QUEUE)
                .line("    if both have reached v: lower best", REPORT);
    }

    private PseudoCode code() {
        return usesHyperbolas ? HYPEREDGES : NAIVE;
    }
}
