package org.waylight.engine.traffic;

import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MapIndex;
import org.waylight.engine.search.Solver;

/**
 * For each vertex, its nearest POIs if every road were at its best, and its nearest if every road were at its worst.
 * Immutable: an edit builds it anew.
 */
public final class TimeBounds implements MapIndex {
    static final long NEVER = Long.MAX_VALUE;

    final StaticNearestPois lower;
    final StaticNearestPois upper;

    private final RoadMap map;
    private final Traffic traffic;

    private TimeBounds(RoadMap map, Traffic traffic, int depth) {
        this.map = map;
        this.traffic = traffic;
        // Rounded outward, so that they also bound the rounded times of a search.
        lower = new StaticNearestPois(map, depth, (arc, share) ->
                (long) Math.floor(traffic.leastSeconds(arc) * share * TimeDependentSearch.MICROS));
        upper = new StaticNearestPois(
                map,
                1,
                (arc, share) -> (long) Math.ceil(traffic.mostSeconds(arc) * share * TimeDependentSearch.MICROS) + 1);
    }

    /** With one POI for each vertex, as in the paper. */
    public static TimeBounds of(Solver solver, RoadMap map) {
        return of(solver, map, 1);
    }

    static TimeBounds of(Solver solver, RoadMap map, int depth) {
        return solver.index(map, TimeBounds.class, depth, () -> new TimeBounds(map, Traffic.of(solver, map), depth));
    }

    @Override
    public boolean catchUp(RoadMap next) {
        return next.pois() == map.pois() && traffic.catchUp(next);
    }

    public RoadMap map() {
        return map;
    }

    /** The A* heuristic before any POI is found; infinite where none can be reached. */
    public double lowerSeconds(int vertex) {
        return seconds(lower.micros(vertex));
    }

    public double upperSeconds(int vertex) {
        return seconds(upper.micros(vertex));
    }

    private static double seconds(long micros) {
        return micros == NEVER ? Double.POSITIVE_INFINITY : micros / TimeDependentSearch.MICROS;
    }
}
