package org.waylight.engine.zones;

import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;

/** The two questions about zones, and the algorithms that answer them. */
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

    public static final Question ROUTE = new Question(
            "zone-route",
            "Route via zones",
            "Which roads keep me in safe zones?",
            List.of(ALPHA),
            Question.Cost.ZONES,
            Question.Ends.TWO_ON_ROADS);

    public static final Question CROSSING = new Question(
            "zone-crossing",
            "Across open ground",
            "Which line keeps me in safe zones?",
            List.of(ALPHA),
            Question.Cost.ZONES,
            Question.Ends.TWO_ANYWHERE);

    static final PruningRule HYPERBOLA =
            new PruningRule(1, "beyond a hyperbola", "a way through a zone reaches this point for less");

    private Zones() {}

    /** For each question, first the one that is quick at any alpha. */
    public static List<Algorithm> algorithms() {
        return List.of(
                new RoadDijkstra(),
                new RoadZoneSearch(true),
                new RoadZoneSearch(false),
                new BoundarySearch(),
                new HopSearch(ZoneGraph.Method.HYPEREDGES),
                new HopSearch(ZoneGraph.Method.IMPROVED_NAIVE),
                new HopSearch(ZoneGraph.Method.NAIVE));
    }

    /** The shortest way between a query's ends whatever the zones, with its true cost; empty if there is none. */
    public static Optional<ZoneRoute> plainRoute(Solver solver, RoadMap map, Query query) {
        if (query.algorithm().question().equals(CROSSING)) {
            return Optional.of(ZoneRoute.across(query.points(map), ZoneIndex.of(solver, map), query.amount(ALPHA)));
        }
        return RoadDijkstra.route(solver.aside(map, query), ground -> 1);
    }
}
