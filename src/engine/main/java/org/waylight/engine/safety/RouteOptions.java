package org.waylight.engine.safety;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Search;
import org.waylight.engine.traffic.Traffic;

/**
 * Up to three routes between two ends: the shortest, the best bargain and the safest. Each is the safest route that is
 * no longer than itself.
 *
 * <p>The bargain is sought at ever smaller detours, each at most three fifths of the one before. It is the route that
 * gets the largest share of the safest route's gain for the smallest share of its extra length, and is offered only if
 * it really differs from both of the others.
 *
 * @param routes the shortest first and the safest last; one if these are the same
 */
public record RouteOptions(List<Route> routes, RiskScale risk) {

    private static final int MOST_TRIALS = 5;

    /** What a route is among those on offer. */
    public enum Role {
        SHORTEST,
        BALANCED,
        SAFEST
    }

    /** Those of a safest-route run that found a route and wanted alternatives. */
    public static Optional<RouteOptions> of(Answer answer) {
        return answer.finding(RouteOptions.class);
    }

    static RouteOptions beside(Route safest, Search search, Reach reach) {
        Route shortest = safest.lengthMm() == reach.shortestMm
                ? safest
                : safestOf(reach.corridor().under(reach.shortestMm + 1, search), search);
        RiskScale risk = RiskScale.between(shortest, safest, search.map(), SafestNearby.measureOf(search.query()));
        RouteOptions two =
                new RouteOptions(Stream.of(shortest, safest).distinct().toList(), risk);
        return two.bargain(search, reach)
                .map(middle -> new RouteOptions(List.of(shortest, middle, safest), risk))
                .orElse(two);
    }

    /** The safest route in a corridor, with its time. */
    static Route safestOf(Corridor corridor, Search search) {
        return Traffic.of(search.solver(), search.map())
                .inLightTraffic(GuidedRouteSearch.safestIn(corridor, search, true));
    }

    public Route shortest() {
        return routes.get(0);
    }

    public Route safest() {
        return routes.get(routes.size() - 1);
    }

    /** The role of one of its routes. A route that is both the shortest and the safest is the safest. */
    public Role roleOf(Route route) {
        return route.equals(safest()) ? Role.SAFEST : route.equals(shortest()) ? Role.SHORTEST : Role.BALANCED;
    }

    /** The route that has a role, or else the safest. */
    public Route routeFor(Role role) {
        return routes.stream()
                .filter(route -> roleOf(route) == role)
                .findFirst()
                .orElse(safest());
    }

    /** How much longer than the shortest any route between the same ends is. */
    public long extraMm(Route route) {
        return route.lengthMm() - shortest().lengthMm();
    }

    /** The same in words, as in "+51 m". */
    public String extraInWords(Route route) {
        return "+" + Units.difference(route.metres(), shortest().metres());
    }

    /** The share of the shortest route's risk that another avoids; below 0 if it has more on this scale. */
    public double avoidedShare(Route route) {
        double whole = risk.of(shortest());
        return whole == 0 ? 0 : 1 - risk.of(route) / whole;
    }

    /** How a route's risk compares with the shortest's, as in "79% less"; empty for the shortest itself. */
    public String changeInWords(Route route) {
        double share = avoidedShare(route);
        if (route.equals(shortest()) || share == 0) {
            return route.equals(shortest()) ? "" : "as much";
        }
        // Only a route with no risk at all has 100% less.
        long percent = Math.min(Math.round(100 * Math.abs(share)), share > 0 && share < 1 ? 99 : Long.MAX_VALUE);
        return (percent == 0 ? "under 1" : percent) + (share > 0 ? "% less" : "% more");
    }

    /** A route's risk in a phrase: the shortest's as an amount, and any other's as a change from that. */
    public String riskInWords(Route route) {
        return (route.equals(shortest()) ? risk.format(risk.of(route)) : changeInWords(route)) + " " + risk.phrase();
    }

    private Optional<Route> bargain(Search search, Reach reach) {
        Route best = null;
        double bestGain = 0;
        Corridor corridor = null;
        Route last = safest();
        for (int trial = 0; trial < MOST_TRIALS && extraMm(last) > 1; trial++) {
            corridor = (corridor == null ? reach.corridor() : corridor)
                    .under(reach.shortestMm + 3 * extraMm(last) / 5 + 1, search);
            last = safestOf(corridor, search);
            double benefit = avoidedShare(last) / avoidedShare(safest());
            double gain = Math.min(1, benefit) - (double) extraMm(last) / extraMm(safest());
            if (gain > bestGain && last.differsFrom(shortest()) && last.differsFrom(safest())) {
                best = last;
                bestGain = gain;
            }
            // A shorter route seldom avoids more, so it could not make up for what this one lacks.
            if (benefit <= bestGain) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }
}
