package org.waylight.engine.safety;

import java.util.List;
import org.waylight.engine.example.Scene;
import org.waylight.engine.example.Scores;
import org.waylight.engine.example.Trials;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;

/**
 * Trips whose shortest, balanced and safest routes all differ, with much risk to avoid and many trade-offs. The safest
 * route is sought only for the trips whose shortest route is the riskiest.
 */
final class SafestRouteExamples {
    private static final int TRIPS = 96;
    private static final long BUDGET = 40_000;
    private static final int FINALISTS = 30;
    private static final long FINAL_BUDGET = 40_000;

    private SafestRouteExamples() {}

    static List<Scene> of(Trials trials) {
        boolean isByLength = trials.isGiven(SafestNearby.DC) && !trials.isGiven(SafestRoute.DETOUR);
        Object bound = trials.valueOr(SafestRoute.BOUND, isByLength ? "length" : "detour");
        List<Scene> byRisk = trials.trips(TRIPS, BUDGET)
                .map(trip -> byRiskOfShortest(trials, trip.with(SafestRoute.BOUND, bound)))
                .toList();
        return trials.within(FINAL_BUDGET, trials.best(FINALISTS, byRisk).stream())
                .map(trip -> tried(trials, trip.untried()))
                .toList();
    }

    /** If the route is limited by a length, that leaves as much room as the usual detour. */
    private static Scene byRiskOfShortest(Trials trials, Scene trip) {
        List<Leg> path = trials.shortestRoute(trip).orElse(List.of());
        double metres = Units.metres(Paths.lengthMm(path));
        double detour = SafestRoute.DETOUR.preset();
        Scene limited = "length".equals(trip.values().get(SafestRoute.BOUND.id()))
                ? trip.with(SafestNearby.DC, Math.floor((1 + detour / 100) * metres) + 1)
                : trip.with(SafestRoute.DETOUR, detour);
        // The safest route will swing out to one side, so the view needs room there.
        Point middle = trip.subject().centre();
        return limited.showing(Bounds.around(
                        middle, trip.pins().start().distanceTo(trip.pins().end()) / 4))
                .scored(Risk.perMillimetre(trials.map(), path));
    }

    private static Scene tried(Trials trials, Scene trip) {
        return RouteOptions.of(trials.answer(trip, new GuidedRouteSearch()))
                .map(options -> scored(trials, trip, options))
                .orElse(trip.scored(0));
    }

    private static Scene scored(Trials trials, Scene trip, RouteOptions options) {
        List<Route> routes = options.routes();
        Scene shown = trip;
        for (Route route : routes) {
            shown = shown.showing(trials.boundsOf(route.path()));
        }
        double closest = 1;
        for (int i = 1; i < routes.size(); i++) {
            for (Route shorter : routes.subList(0, i)) {
                closest = Math.min(
                        closest, Scores.separation(trials, shown, routes.get(i).path(), shorter.path()));
            }
        }
        Route shortest = options.shortest();
        Route safest = options.safest();
        // The trade-offs lie between these two lengths, so a wide range promises many.
        double detour = (double) options.extraMm(safest) / Math.max(1, shortest.lengthMm());
        return shown.scored(Scores.of(routes.size() == 3)
                * Scores.ramp(closest, 0, 0.15)
                * Scores.ramp(options.risk().of(shortest) / shortest.metres(), 0, 0.15)
                * Scores.ramp(options.avoidedShare(safest), 0.1, 0.8)
                * Scores.ramp(Risk.avoidedShare(trials.map(), safest.path(), shortest.path()), -0.2, 0.6)
                * Risk.scoreOfCoverage(trials.map(), safest.path())
                * Scores.ramp(detour, 0, 0.2));
    }
}
