package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;

/**
 * The least cost between a query's ends as alpha runs from 0 up.
 *
 * @param changes the alphas at which the route changes, to a three-hundredth: on roads in any way, and on open ground
 *     in the zones that it passes
 */
public record AlphaCurve(NavigableMap<Double, Double> costs, List<Double> changes) {
    private static final int STEPS = 20;
    private static final int HALVINGS = 4;

    /** Empty if there is no route. */
    public static AlphaCurve of(Solver solver, RoadMap map, Query asked) {
        Query query =
                asked.by(asked.algorithm().question().equals(Zones.ROUTE) ? new RoadDijkstra() : new BoundarySearch());
        AlphaCurve curve = new AlphaCurve(new TreeMap<>(), new ArrayList<>());
        Map<Double, Object> shapes = new HashMap<>();
        Function<Double, Object> shapeAt = alpha -> shapes.computeIfAbsent(alpha, key -> {
            Search.stopIfCancelled();
            Optional<ZoneRoute> route =
                    solver.answer(map, query.with(Zones.ALPHA.id(), alpha)).finding(ZoneRoute.class);
            route.ifPresent(found -> curve.costs.put(alpha, found.cost()));
            return route.<Object>map(
                            found -> found.line().isEmpty() ? found.path() : zonesOn(found, ZoneIndex.of(solver, map)))
                    .orElse("");
        });
        for (int step = 1; step < STEPS; step++) {
            curve.findChanges(
                    (step - 1.0) / STEPS,
                    (double) step / STEPS,
                    query.algorithm() instanceof RoadDijkstra ? HALVINGS : 1,
                    shapeAt);
        }
        return curve;
    }

    private void findChanges(double low, double high, int halvings, Function<Double, Object> shapeAt) {
        if (shapeAt.apply(low).equals(shapeAt.apply(high))) {
            return;
        }
        if (halvings == 0) {
            changes.add((low + high) / 2);
        } else {
            findChanges(low, (low + high) / 2, halvings - 1, shapeAt);
            findChanges((low + high) / 2, high, halvings - 1, shapeAt);
        }
    }

    private static Set<Integer> zonesOn(ZoneRoute route, ZoneIndex field) {
        Set<Integer> zones = new HashSet<>();
        route.stretches().stream()
                .filter(ZoneRoute.Stretch::inside)
                .forEach(stretch -> IntStream.range(1, stretch.line().size()).forEach(i -> field.zoneAt(
                                stretch.line().get(i - 1).towards(stretch.line().get(i), 0.5))
                        .ifPresent(zones::add)));
        return zones;
    }
}
