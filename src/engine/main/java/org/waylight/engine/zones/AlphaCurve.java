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
 * The least cost between a query's ends as alpha runs from 0 up. It answers the query at even steps of alpha, and
 * bisects each step in which the route changes.
 *
 * @param costs the least cost at each alpha that was tried
 * @param changes the alphas at which the route changes: on roads in any way, and on open ground in the zones that it
 *     passes
 */
public record AlphaCurve(NavigableMap<Double, Double> costs, List<Double> changes) {
    private static final int STEPS = 20;
    /** How often a step is bisected on roads. On open ground, where an answer is slow, it is bisected once. */
    private static final int HALVINGS = 4;

    /** The curve is empty if there is no route. */
    public static AlphaCurve of(Solver solver, RoadMap map, Query asked) {
        Query query =
                asked.by(asked.algorithm().question().equals(Zones.ROUTE) ? new RoadDijkstra() : new BoundarySearch());
        AlphaCurve curve = new AlphaCurve(new TreeMap<>(), new ArrayList<>());
        // Two routes count as the same if their signatures are equal.
        Map<Double, Object> signatures = new HashMap<>();
        Function<Double, Object> signatureAt = alpha -> signatures.computeIfAbsent(alpha, key -> {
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
                    signatureAt);
        }
        return curve;
    }

    private void findChanges(double low, double high, int halvings, Function<Double, Object> signatureAt) {
        if (signatureAt.apply(low).equals(signatureAt.apply(high))) {
            return;
        }
        if (halvings == 0) {
            changes.add((low + high) / 2);
        } else {
            findChanges(low, (low + high) / 2, halvings - 1, signatureAt);
            findChanges((low + high) / 2, high, halvings - 1, signatureAt);
        }
    }

    private static Set<Integer> zonesOn(ZoneRoute route, ZoneIndex zones) {
        Set<Integer> passed = new HashSet<>();
        route.stretches().stream()
                .filter(ZoneRoute.Stretch::inside)
                .forEach(stretch -> IntStream.range(1, stretch.line().size()).forEach(i -> zones.zoneAt(
                                stretch.line().get(i - 1).towards(stretch.line().get(i), 0.5))
                        .ifPresent(passed::add)));
        return passed;
    }
}
