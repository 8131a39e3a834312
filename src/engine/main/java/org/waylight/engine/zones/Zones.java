package org.waylight.engine.zones;

import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.search.Solver;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;

/** What the two questions about zones, {@link ZoneRouting} and {@link ZoneCrossing}, have in common. */
public final class Zones {
    /** The cost of a metre inside a zone, where one outside costs 1. */
    public static final Parameter.Amount ALPHA = new Parameter.Amount(
            "alpha", "Cost inside zones", "α", Parameter.Amount.FACTOR, 0, Math.nextDown(1.0), 0.95, 0.0);

    public static final Parameter.Choice REFINE = new Parameter.Choice(
            "refine",
            "Refine crossings by",
            List.of(
                    new Parameter.Choice.Option("false-position", "False position"),
                    new Parameter.Choice.Option("cubic", "A cubic equation"),
                    new Parameter.Choice.Option("none", "Nothing")));

    public static final Question ROUTE = new ZoneRouting();

    public static final Question CROSSING = new ZoneCrossing();

    static final PruningRule HYPERBOLA =
            new PruningRule(1, "beyond a hyperbola", "a way through a zone reaches this point for less");

    static final String CITATION = "Aljubayrin and others, 2017";

    /** The symbol of the variable that holds the cost of the best route so far. */
    static final String BEST = "best";

    /** The variables of a search for the cheapest route. */
    static final List<Variable> VARIABLES =
            Variables.plus(Variables.OF_SEARCH, Variables.watched(BEST, "the cheapest route so far"));

    private Zones() {}

    /** The highest cost of a metre inside any zone of the map: the zone's own alpha, or else the query's. */
    static double highestAlpha(RoadMap map, Query query) {
        double asked = query.amount(ALPHA);
        return map.zones().stream()
                .mapToDouble(zone -> zone.alpha().orElse(asked))
                .max()
                .orElse(asked);
    }

    /** The shortest way between a query's ends whatever the zones, with its true cost; empty if there is none. */
    public static Optional<ZoneRoute> plainRoute(Solver solver, RoadMap map, Query query) {
        if (query.algorithm().question().equals(CROSSING)) {
            return Optional.of(ZoneRoute.across(query.points(map), ZoneIndex.of(solver, map), query.amount(ALPHA)));
        }
        return RoadDijkstra.route(solver.aside(map, query), ZoneWeighting::ignoringZones);
    }

    /** Traces that a search has found a cheaper route, on its line for {@link SearchStep#REPORT}. */
    static void noteBest(Search search, SearchEvents events, double cost) {
        if (events.isTracing()) {
            search.tracer().watch(BEST, cost);
            events.note(
                    SearchStep.REPORT,
                    () -> "Found a route that costs " + Units.distance(cost)
                            + ". The search goes on until none can beat it.");
        }
    }
}
