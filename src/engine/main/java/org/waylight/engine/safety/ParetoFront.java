package org.waylight.engine.safety;

import java.util.List;
import java.util.OptionalDouble;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Solver;

/**
 * The Pareto front of length and safety on the way to one POI: the paths that no other beats in both.
 *
 * <p>A front can have thousands of paths, nearly all of them many times as long as the shortest. So a {@link
 * FrontSearch} finds all those under d_c, and goes on beyond it only while that is cheap.
 *
 * @param paths the shortest first, and so the safest last; empty if the POI cannot be reached
 * @param cutAtMetres present if there are more paths, and only those shorter than this are listed. It is under d_c only
 *     if the search reached the solver's limit on paths
 */
public record ParetoFront(RoadMap map, int poi, Measure measure, List<Result> paths, OptionalDouble cutAtMetres) {
    /** Beyond d_c the search goes on until it has settled so many labels, which takes some 10 ms. */
    private static final int AMPLE_LABELS = 20_000;

    private static final int MOST_COMPARED = 5;

    /** A chart with more paths than this tells no more. */
    private static final int AMPLE_PATHS = 10;

    /** With more paths than this, their dots run together. */
    private static final int CROWDED_PATHS = 60;

    /** The front from the start of a safest-nearby query, by its measure. */
    public static ParetoFront of(Solver solver, RoadMap map, Query asked, int poi) {
        return of(solver, map, asked, poi, AMPLE_LABELS);
    }

    static ParetoFront of(Solver solver, RoadMap map, Query asked, int poi, int ampleLabels) {
        Measure measure = SafestNearby.measureOf(asked);
        RouteGraph graph =
                new RouteGraph(map.network(), asked.from(), map.pois().get(poi).location());
        FrontSearch search = new FrontSearch(solver.aside(map, asked), graph, measure);
        OptionalDouble cut = search.run(SafestNearby.limitMm(asked), ampleLabels).stream()
                .mapToDouble(Units::metres)
                .findFirst();
        List<Result> paths = search.front().stream()
                .map(path -> new Result(poi, Paths.lengthMm(path), path))
                .toList();
        return new ParetoFront(map, poi, measure, paths, cut);
    }

    /** Whether it lists every trade-off that is shorter than a length. */
    public boolean isWholeUnder(double metres) {
        return cutAtMetres.orElse(Double.POSITIVE_INFINITY) >= metres;
    }

    /**
     * Among the fronts of the first few results of an answer, the one whose chart tells most: it has many paths, and
     * they differ in their worst level. The answer must have a result.
     */
    public static ParetoFront mostTelling(Solver solver, Answer answer) {
        double limitMetres = answer.query().amount(SafestNearby.DC);
        ParetoFront best =
                of(solver, answer.map(), answer.query(), answer.results().get(0).poi());
        for (Result result : answer.results()
                .subList(1, Math.min(MOST_COMPARED, answer.results().size()))) {
            // A front that gets no further than d_c was slow to find, and so would the next be.
            if (best.interest() >= 2 * AMPLE_PATHS || !best.isWholeUnder(limitMetres + 1)) {
                break;
            }
            ParetoFront front = of(solver, answer.map(), answer.query(), result.poi());
            best = front.interest() > best.interest() ? front : best;
        }
        return best;
    }

    private long interest() {
        long worstLevels = paths.stream()
                .map(path -> worstLevel(map, path.path()))
                .distinct()
                .count();
        return Math.min(paths.size(), AMPLE_PATHS) * Math.min(worstLevels, 2) - (paths.size() > CROWDED_PATHS ? 5 : 0);
    }

    /** The level of a path's least safe road. For the empty path it is the highest level. */
    public static int worstLevel(RoadMap map, List<Leg> path) {
        return path.stream()
                .mapToInt(leg -> map.safety().level(leg.road()))
                .min()
                .orElse(map.safety().levels());
    }

    /** The natural logarithm of a path's product of levels, which is 0 at best. */
    public static double logOfProduct(RoadMap map, List<Leg> path) {
        return path.stream()
                .mapToDouble(leg -> Math.log((double) map.safety().level(leg.road())
                                / map.safety().levels())
                        * leg.lengthMm()
                        / map.network().lengthMm(leg.road()))
                .sum();
    }

    /** The index of the safest path under a limit; -1 if none is. */
    public int safestUnder(double metres) {
        return (int) paths.stream()
                        .filter(path -> Units.metres(path.lengthMm()) < metres)
                        .count()
                - 1;
    }
}
