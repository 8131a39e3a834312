package org.waylight.engine.safety;

import java.util.List;
import org.waylight.engine.example.Scene;
import org.waylight.engine.example.Scores;
import org.waylight.engine.example.Trials;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Search;

/** Trips whose shortest, balanced and safest routes all differ, with much risk to avoid and many trade-offs. */
final class SafestRouteExamples {
    private static final int TRIPS = 36;
    private static final long BUDGET = 150_000;

    private SafestRouteExamples() {}

    static List<Scene> of(Trials trials) {
        boolean isByLength = trials.isGiven(SafestNearby.DC) && !trials.isGiven(SafestRoute.DETOUR);
        Object bound = trials.valueOr(SafestRoute.BOUND, isByLength ? "length" : "detour");
        return trials.trips(TRIPS, BUDGET)
                .map(trip -> tried(trials, limited(trials, trip.with(SafestRoute.BOUND, bound))))
                .toList();
    }

    /** If the route is limited by a length that is not given, that leaves as much room as the usual detour. */
    private static Scene limited(Trials trials, Scene trip) {
        Search search = trials.search(trip);
        if (!SafestRoute.isLimitedByLength(search.query())) {
            return trip.with(SafestRoute.DETOUR, SafestRoute.DETOUR.preset());
        }
        double room = 1 + SafestRoute.DETOUR.preset() / 100;
        return Reach.of(search, shortestMm -> shortestMm)
                .map(reach -> trip.with(SafestNearby.DC, Math.floor(room * Units.metres(reach.shortestMm)) + 1))
                .orElse(trip);
    }

    private static Scene tried(Trials trials, Scene trip) {
        return RouteOptions.of(trials.answer(trip, new GuidedRouteSearch()))
                .map(options -> scored(trials, trip, options))
                .orElse(trip.scored(0));
    }

    private static Scene scored(Trials trials, Scene trip, RouteOptions options) {
        List<Route> routes = options.routes();
        Scene shown = trip;
        double leastOwnShare = 1;
        for (int i = 0; i < routes.size(); i++) {
            List<Leg> path = routes.get(i).path();
            shown = shown.showing(trials.boundsOf(path));
            for (Route shorter : routes.subList(0, i)) {
                leastOwnShare = Math.min(leastOwnShare, Scores.ownShare(path, shorter.path()));
            }
        }
        Route shortest = options.shortest();
        Route safest = options.safest();
        // The trade-offs lie between these two lengths, so a wide range promises many.
        double detour = (double) options.extraMm(safest) / Math.max(1, shortest.lengthMm());
        return shown.scored(Scores.of(routes.size() == 3)
                * Scores.ramp(leastOwnShare, 0, 0.6)
                * Scores.ramp(options.avoidedShare(safest), 0.1, 0.8)
                * Scores.ramp(Risk.avoidedShare(trials.map(), safest.path(), shortest.path()), -0.2, 0.6)
                * Scores.ramp(detour, 0, 0.2));
    }
}
