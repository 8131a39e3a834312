package org.waylight.engine.safety;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Shortfall;
import org.waylight.engine.traffic.Traffic;

/**
 * An algorithm for {@link SafestRoute}. It first finds the shortest route, which sets the limit on length or shows that
 * no route is under it. Afterwards it adds the {@link RouteOptions} if they are wanted, which is not search time.
 */
abstract class SafestRouteAlgorithm implements Algorithm {
    /** The safest path that is under the limit, given that the shortest is. */
    abstract List<Leg> safestPath(Search search, Reach reach);

    @Override
    public final Question question() {
        return SafestRoute.QUESTION;
    }

    @Override
    public final boolean reads(Parameter parameter, Function<Parameter, Object> values) {
        boolean byLength = values.apply(SafestRoute.BOUND).equals("length");
        return !parameter.equals(byLength ? SafestRoute.DETOUR : SafestNearby.DC);
    }

    @Override
    public final void run(Search search) {
        Query query = SafestRoute.QUESTION.explicit(search.query());
        Reach.of(search, shortestMm -> SafestRoute.limitMm(query, shortestMm)).ifPresent(reach -> {
            search.conclude(new Allowance(reach.shortestMm, reach.limitMm));
            if (reach.shortestMm < reach.limitMm) {
                List<Leg> path = safestPath(search, reach);
                Traffic traffic = search.untimed(() -> Traffic.of(search.solver(), search.map()));
                Route safest = traffic.inLightTraffic(path);
                search.conclude(safest);
                if (query.wantsAlternatives()) {
                    search.conclude(search.untimed(() -> RouteOptions.beside(safest, search.aside(), reach)));
                }
            }
        });
    }

    @Override
    public final Optional<String> explainShortfall(Search search) {
        return search.finding(Allowance.class)
                .filter(allowance -> allowance.shortestMm() >= allowance.limitMm())
                .map(allowance -> "No route is shorter than d_c, "
                        + SafestNearby.DC.show(search.query().amount(SafestNearby.DC)) + ". The shortest is "
                        + Units.distance(Units.metres(allowance.shortestMm()))
                        + ": raise d_c to " + SafestNearby.DC.show(allowance.enoughMetres()) + " or more.")
                .or(() -> Shortfall.noRoute(search, Route.class));
    }
}
