package org.waylight.engine.safety;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;

/**
 * Trade-offs of length and safety between two ends: routes that no other beats in both. A long trip has thousands that
 * differ by a few metres, so each one listed is the safest that is shorter than the next by a fixed step.
 *
 * @param routes the shortest first, and so the safest last
 */
public record RouteTradeOffs(List<Route> routes) {
    /** The step is the range of lengths divided by this. */
    private static final int STEPS = 48;

    /** Those for the ends of a safest-route answer, up to its limit; none if it has no route. */
    public static RouteTradeOffs of(Solver solver, Answer answer) {
        Search search = solver.aside(answer.map(), answer.query());
        Optional<Reach> found = Reach.of(search, shortestMm -> SafestRoute.limitMm(answer.query(), shortestMm))
                .filter(reach -> reach.shortestMm < reach.limitMm);
        List<Route> routes = new ArrayList<>();
        try {
            found.ifPresent(reach -> descend(reach, search, routes));
        } catch (Search.LimitReached tooMany) {
            throw new InputException("there are too many trade-offs on this trip; choose a shorter one", tooMany);
        }
        Collections.reverse(routes);
        return new RouteTradeOffs(List.copyOf(routes));
    }

    /** Its routes and those on offer, the shortest first. An option takes the place of an equally long trade-off. */
    public List<Route> including(RouteOptions options) {
        SortedMap<Long, Route> byLength = new TreeMap<>();
        Stream.concat(routes.stream(), options.routes().stream())
                .forEach(route -> byLength.put(route.lengthMm(), route));
        return List.copyOf(byLength.values());
    }

    private static void descend(Reach reach, Search search, List<Route> routes) {
        Corridor corridor = reach.corridor();
        Route route = RouteOptions.safestOf(corridor, search);
        routes.add(route);
        long rangeMm = route.lengthMm() - reach.shortestMm;
        long stepMm = rangeMm / STEPS;
        while (route.lengthMm() > reach.shortestMm) {
            search.solver().progress(1 - (double) (route.lengthMm() - reach.shortestMm) / rangeMm);
            corridor = corridor.under(Math.max(reach.shortestMm + 1, route.lengthMm() - stepMm), search);
            route = RouteOptions.safestOf(corridor, search);
            routes.add(route);
        }
    }
}
