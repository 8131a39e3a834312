package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;

/**
 * The least cost between a query's ends as alpha runs from 0 up. It finds the best route at even steps of alpha, and
 * bisects each step in which the route changes. On open ground a {@link CrossingSweep} spares most of the searches.
 *
 * @param costs the least cost at each alpha that was tried
 * @param changes the alphas at which the route changes: on roads in any way, and on open ground in the zones that it
 *     passes
 * @param ceiling the cost of the shortest route at the highest alpha, which no cost on the curve is above
 */
public record AlphaCurve(NavigableMap<Double, Double> costs, List<Double> changes, double ceiling) {
    private static final int STEPS = 20;

    /** The curve grows by so many steps at a time. Its far end is found first, and then the steps between. */
    private static final int STRIDE = 4;

    /** How often a step is bisected on roads. On open ground, where the line shifts all the time, it is once. */
    private static final int HALVINGS = 4;

    /** The best route at one alpha. Two routes count as the same if their signatures are equal. */
    record Best(double cost, Object signature) {}

    /** The curve is empty if there is no route. */
    public static AlphaCurve of(Solver solver, RoadMap map, Query asked) {
        return of(solver, map, asked, part -> {});
    }

    /**
     * The same, for a caller that draws the curve as it grows.
     *
     * @param onPoint is given a copy of the curve so far after each new point, on the solver's thread
     */
    public static AlphaCurve of(Solver solver, RoadMap map, Query asked, Consumer<AlphaCurve> onPoint) {
        double ceiling = Zones.plainRoute(solver, map, asked.with(Zones.ALPHA.id(), (STEPS - 1.0) / STEPS))
                .map(ZoneRoute::cost)
                .orElse(0.0);
        if (asked.question().equals(Zones.CROSSING)) {
            CrossingSweep sweep = new CrossingSweep(solver, map, asked);
            return new Plotter(alpha -> Optional.of(sweep.at(alpha)), 1, ceiling, onPoint).plot(solver);
        }
        Query query = asked.by(new RoadDijkstra());
        DoubleFunction<Optional<Best>> onRoads = alpha -> solver.answer(map, query.with(Zones.ALPHA.id(), alpha))
                .finding(ZoneRoute.class)
                .map(route -> new Best(route.cost(), route.path()));
        return new Plotter(onRoads, HALVINGS, ceiling, onPoint).plot(solver);
    }

    /** Chooses the alphas to try, and gathers what is found at them. */
    private static final class Plotter {
        private final DoubleFunction<Optional<Best>> bestAt;
        private final int halvingsOfStep;
        private final double ceiling;
        private final Consumer<AlphaCurve> onPoint;
        private final NavigableMap<Double, Double> costs = new TreeMap<>();
        private final List<Double> changes = new ArrayList<>();
        private final Map<Double, Object> signatures = new HashMap<>();

        Plotter(
                DoubleFunction<Optional<Best>> bestAt,
                int halvingsOfStep,
                double ceiling,
                Consumer<AlphaCurve> onPoint) {
            this.bestAt = bestAt;
            this.halvingsOfStep = halvingsOfStep;
            this.ceiling = ceiling;
            this.onPoint = onPoint;
        }

        AlphaCurve plot(Solver solver) {
            signatureAt(0);
            for (int step = 0; step < STEPS - 1 && !costs.isEmpty(); step += STRIDE) {
                solver.progress((double) step / STEPS);
                plotSteps(step, Math.min(STEPS - 1, step + STRIDE));
            }
            return soFar();
        }

        private void plotSteps(int first, int last) {
            signatureAt((double) last / STEPS);
            if (last - first > 1) {
                plotSteps(first, (first + last) / 2);
                plotSteps((first + last) / 2, last);
            } else {
                findChanges((double) first / STEPS, (double) last / STEPS, halvingsOfStep);
            }
        }

        private void findChanges(double low, double high, int halvings) {
            if (signatureAt(low).equals(signatureAt(high))) {
                return;
            }
            if (halvings == 0) {
                changes.add((low + high) / 2);
            } else {
                findChanges(low, (low + high) / 2, halvings - 1);
                findChanges((low + high) / 2, high, halvings - 1);
            }
        }

        private Object signatureAt(double alpha) {
            return signatures.computeIfAbsent(alpha, key -> {
                Search.stopIfCancelled();
                Optional<Best> best = bestAt.apply(alpha);
                best.ifPresent(found -> {
                    costs.put(alpha, found.cost);
                    onPoint.accept(soFar());
                });
                return best.map(Best::signature).orElse("");
            });
        }

        private AlphaCurve soFar() {
            return new AlphaCurve(new TreeMap<>(costs), List.copyOf(changes), ceiling);
        }
    }
}
