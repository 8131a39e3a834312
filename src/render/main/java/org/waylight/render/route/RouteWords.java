package org.waylight.render.route;

import org.waylight.engine.map.Units;
import org.waylight.engine.route.AStar;
import org.waylight.engine.route.Route;
import org.waylight.engine.route.Shortest;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;

/** Short phrases on a shortest-route run, for captions and tables. */
public final class RouteWords {
    private RouteWords() {}

    /** The algorithm, with its weight if that is not 1. */
    static String title(Query query) {
        double weight = query.algorithm() instanceof AStar ? query.amount(AStar.WEIGHT) : 1;
        return query.algorithm().title() + (weight == 1 ? "" : ", weight " + Units.number(weight));
    }

    /** The route's length, with its excess over the shortest if it has any. */
    static String result(Answer answer) {
        return Route.of(answer)
                .map(route -> Units.distance(route.metres())
                        + (excessMm(answer) == 0 ? "" : ", +" + Units.distance(Units.metres(excessMm(answer)))))
                .orElse("no route");
    }

    /** How much longer the route is than the shortest. */
    public static long excessMm(Answer answer) {
        return Shortest.of(answer)
                .map(best -> best.excessMm(Route.of(answer).orElseThrow()))
                .orElse(0L);
    }
}
