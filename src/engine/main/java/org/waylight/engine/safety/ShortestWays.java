package org.waylight.engine.safety;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.ShortestPaths;
import org.waylight.engine.search.Solver;

/** The shortest way to each of the safest nearby places, beside the safest way to it. */
public final class ShortestWays {
    private ShortestWays() {}

    /**
     * Compares the first few results of an answer, in their order. One run of Dijkstra's algorithm finds all the
     * shortest ways. A safest way that is as short as any is its own shortest.
     */
    public static Map<Result, RouteOptions> of(Solver solver, Answer safest, int most) {
        SearchGraph graph = new SearchGraph(safest.map(), safest.query().from());
        ShortestPaths paths = new ShortestPaths(solver.aside(safest.map(), safest.query()), graph);
        Set<Integer> reached = new HashSet<>();
        Map<Result, RouteOptions> ways = new LinkedHashMap<>();
        for (Result result :
                safest.results().subList(0, Math.min(most, safest.results().size()))) {
            int node = graph.nodeOf(result.poi());
            while (!reached.contains(node) && !reached.contains(ShortestPaths.EXHAUSTED)) {
                reached.add(paths.nextPoi());
            }
            Route safe = new Route(result.path());
            Route shortest = paths.distanceMm(node) < safe.lengthMm() ? new Route(paths.pathTo(node)) : safe;
            RiskScale risk = RiskScale.between(shortest, safe, safest.map(), SafestNearby.measureOf(safest.query()));
            ways.put(
                    result,
                    new RouteOptions(Stream.of(shortest, safe).distinct().toList(), risk));
        }
        return ways;
    }
}
