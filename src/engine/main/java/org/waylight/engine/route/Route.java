package org.waylight.engine.route;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;

/**
 * A way along the roads from a query's start to its destination.
 *
 * @param path empty if the two ends coincide, or paths were not wanted
 * @param seconds the travel time; NaN if the question does not ask for it
 */
public record Route(List<Leg> path, long lengthMm, double seconds) {
    private static final double LEAST_OWN_SHARE = 0.15;

    public Route {
        path = List.copyOf(path);
    }

    public Route(List<Leg> path) {
        this(path, Paths.lengthMm(path), Double.NaN);
    }

    /** The same with a travel time. */
    public Route taking(double time) {
        return new Route(path, lengthMm, time);
    }

    /** The route that a run found; empty if there is none, or the run answers another question. */
    public static Optional<Route> of(Answer answer) {
        return answer.finding(Route.class);
    }

    public double metres() {
        return Units.metres(lengthMm());
    }

    /** Whether it is really another route, with 15% of its length or more off the other's roads. */
    public boolean differsFrom(Route other) {
        Set<Leg> shared = new HashSet<>(other.path);
        long ownMm = path.stream()
                .filter(leg -> !shared.contains(leg))
                .mapToLong(Leg::lengthMm)
                .sum();
        return ownMm > 0 && ownMm >= LEAST_OWN_SHARE * lengthMm;
    }
}
