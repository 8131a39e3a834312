package org.waylight.engine.zones;

import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Heuristic;
import org.waylight.engine.search.SearchTree;

/**
 * Lower bounds on the cost between zones, by landmarks and the triangle inequality: the ALT of Goldberg and Harrelson,
 * "Computing the Shortest Path: A* Search Meets Graph Theory" (2005).
 *
 * <p>The landmarks are zones on the rim of the map, and each knows its unsafe distance to every zone. No path costs
 * less than its unsafe distance, so the bounds hold at every alpha. Building takes one search of the whole graph for
 * each landmark.
 */
final class Landmarks {
    /** With fewer zones there are no landmarks: a plain search is instant, and shows the paper's own method. */
    private static final int FEWEST_ZONES = 5000;

    private static final int COUNT = 8;

    /** Bounds are shrunk by this factor, so that rounding cannot lift one above the true cost. */
    private static final double ROUNDING_MARGIN = 1 - 1e-7;

    /** By zone, then by landmark. Empty if there are no landmarks. */
    private final double[] distances;

    Landmarks(ZoneIndex zones, ZoneGraph.EdgeList[] edges) {
        int count = zones.size() < FEWEST_ZONES ? 0 : COUNT;
        distances = new double[count * zones.size()];
        GapGraph graph = new GapGraph(zones, edges, zone -> 0, Double.POSITIVE_INFINITY);
        IntStream.range(0, count).parallel().forEach(landmark -> {
            BestFirstSearch paths =
                    graph.searchFrom(outermost(zones, 2 * Math.PI * landmark / COUNT), new SearchTree());
            for (int zone = paths.next(); zone != BestFirstSearch.NONE; zone = paths.next()) {
                distances[zone * COUNT + landmark] = PlaneCosts.toUnits(paths.cost(zone));
            }
        });
    }

    /** A heuristic, in {@link PlaneCosts}, for the search toward the point that has these edges. */
    Heuristic toward(ZoneGraph.EdgeList goal) {
        if (distances.length == 0) {
            return Heuristic.NONE;
        }
        double[] atGoal = IntStream.range(0, COUNT)
                .mapToDouble(landmark -> IntStream.range(0, goal.size)
                        .mapToDouble(i -> distances[goal.heads[i] * COUNT + landmark] + goal.gaps[i])
                        .min()
                        .orElse(0))
                .toArray();
        return zone -> {
            double bound = 0;
            for (int landmark = 0; landmark < COUNT; landmark++) {
                double apart = Math.abs(atGoal[landmark] - distances[zone * COUNT + landmark]);
                bound = apart > bound ? apart : bound;
            }
            return PlaneCosts.of(bound * ROUNDING_MARGIN);
        };
    }

    /** The zone whose centre lies furthest in a direction. */
    private static int outermost(ZoneIndex zones, double angle) {
        ToDoubleFunction<Integer> outward = zone -> zones.shape(zone).centre.x() * Math.cos(angle)
                + zones.shape(zone).centre.y() * Math.sin(angle);
        return IntStream.range(0, zones.size())
                .boxed()
                .max(Comparator.comparingDouble(outward))
                .orElseThrow();
    }
}
