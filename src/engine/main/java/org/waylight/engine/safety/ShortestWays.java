package org.waylight.engine.safety;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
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

    /**
     * A d_c under which an answer that has too few places would have k, or all that can be reached, with the usual room
     * for a detour. It is empty if no greater limit would find more.
     */
    public static Optional<Double> limitForMore(Solver solver, Answer safest) {
        int found = safest.results().size();
        int k = (int) safest.query().amount(Question.K);
        if (found >= k || !safest.isComplete()) {
            return Optional.empty();
        }
        List<Long> nearestMm = toNearestMm(solver.aside(safest.map(), safest.query()), k);
        if (nearestMm.size() <= found) {
            return Optional.empty();
        }
        double furthest = Units.metres(nearestMm.get(nearestMm.size() - 1));
        return Optional.of(Math.floor((1 + SafestRoute.DETOUR.preset() / 100) * furthest) + 1);
    }

    /** The distances by road from the start to so many of its nearest places, or to all that can be reached. */
    static List<Long> toNearestMm(Search search, int count) {
        ShortestPaths paths = new ShortestPaths(
                search, new SearchGraph(search.map(), search.query().from()));
        List<Long> distancesMm = new ArrayList<>();
        while (distancesMm.size() < count) {
            int node = paths.nextPoi();
            if (node == ShortestPaths.EXHAUSTED) {
                break;
            }
            distancesMm.add(paths.distanceMm(node));
        }
        return distancesMm;
    }
}
