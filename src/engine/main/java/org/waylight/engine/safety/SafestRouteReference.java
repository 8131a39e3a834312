package org.waylight.engine.safety;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.route.RouteKind;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.verify.BruteForce;
import org.waylight.engine.verify.SimplePaths;

/** The safest route by its definition: it rates every simple path between the two ends that is short enough. */
final class SafestRouteReference extends BruteForce {
    /** Routes are compared by their risk. Each that is offered must be real, short enough and free of loops. */
    static final class Kind extends RouteKind {
        @Override
        public double[] invariants(Answer answer, Route found) {
            return riskOf(answer.map(), answer.query(), found.path());
        }

        @Override
        public Optional<String> flaw(Answer answer, Route found) {
            Stream<Route> offered = RouteOptions.of(answer).stream().flatMap(options -> options.routes().stream());
            long longestValidMm = validPaths(answer.map(), answer.query())
                    .mapToLong(Paths::lengthMm)
                    .max()
                    .orElse(-1);
            return Stream.concat(Stream.of(found), offered)
                    .flatMap(route ->
                            super.flaw(answer, route).or(() -> ownFlaw(answer, route, longestValidMm)).stream())
                    .findFirst();
        }

        private static Optional<String> ownFlaw(Answer answer, Route route, long longestValidMm) {
            if (route.lengthMm() > longestValidMm) {
                return Optional.of("the path is too long");
            }
            return SimplePaths.hasLoop(answer.map().network(), answer.query().from(), route.path())
                    ? Optional.of("the path has a loop")
                    : Optional.empty();
        }
    }

    @Override
    public Question question() {
        return SafestRoute.QUESTION;
    }

    @Override
    public void run(Search search) {
        validPaths(search.map(), search.query())
                .min(Comparator.comparing(path -> riskOf(search.map(), search.query(), path), Arrays::compare))
                .map(Route::new)
                .ifPresent(search::conclude);
    }

    private static Stream<List<Leg>> validPaths(RoadMap map, Query query) {
        List<List<Leg>> all = SimplePaths.between(map.network(), query.from(), query.to());
        long shortestMm = all.stream().mapToLong(Paths::lengthMm).min().orElse(0);
        return all.stream()
                .filter(path -> SafestRoute.isLimitedByLength(query)
                        ? Units.metres(Paths.lengthMm(path)) < query.amount(SafestNearby.DC)
                        : 100.0 * Paths.lengthMm(path) <= (100 + query.amount(SafestRoute.DETOUR)) * shortestMm);
    }

    private static double[] riskOf(RoadMap map, Query query, List<Leg> path) {
        return SafestNearbyReference.risk(map, SafestNearby.measureOf(query), path);
    }
}
