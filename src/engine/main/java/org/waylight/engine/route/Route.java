package org.waylight.engine.route;

import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;

/**
 * A way along the roads from a query's start to its destination.
 *
 * @param path empty if the two ends coincide
 */
public record Route(List<Leg> path) {
    public Route {
        path = List.copyOf(path);
    }

    /** The route that a run found; empty if there is none, or the run answers another question. */
    public static Optional<Route> of(Answer answer) {
        return answer.finding(Route.class);
    }

    public long lengthMm() {
        return Paths.lengthMm(path);
    }

    public double metres() {
        return Units.metres(lengthMm());
    }
}
