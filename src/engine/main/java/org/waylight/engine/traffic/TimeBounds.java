package org.waylight.engine.traffic;

import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Heuristic;
import org.waylight.engine.search.ImmutableIndex;
import org.waylight.engine.search.Solver;
import org.waylight.engine.search.StaticNearestPois;

/**
 * The bounds of TD-NE-A* (Cruz, Nascimento and Macêdo, definition 4.1 and section 4.1): the nearest POIs of each vertex
 * in the lower-bound graph, where every road takes its least time of the day, and in the upper-bound graph, where it
 * takes its greatest.
 *
 * <p>At any departure, the true time to the nearest POI lies between the two. Each comes from one search of the whole
 * map; see {@link StaticNearestPois}. Immutable: an edit builds it anew.
 */
public final class TimeBounds implements ImmutableIndex {
    /** The time from a vertex that leads to no POI. */
    static final long NEVER = Heuristic.UNREACHABLE;

    /** The paper's H(v). */
    final StaticNearestPois lower;
    /** The paper's UNN(v), and the time to it. */
    final StaticNearestPois upper;

    private final RoadMap map;
    private final Traffic traffic;

    /** Reports the share of all entries that the two searches have filled, and so lets the build be cancelled. */
    private static final class BuildProgress implements StaticNearestPois.Observer {
        private static final int ENTRIES_BETWEEN_REPORTS = 1 << 15;

        private final Solver solver;
        private final long entries;
        private long filled;

        BuildProgress(Solver solver, long entries) {
            this.solver = solver;
            this.entries = entries;
        }

        @Override
        public void onDequeued(int path, boolean isKept) {
            if (isKept && ++filled % ENTRIES_BETWEEN_REPORTS == 0) {
                solver.progress((double) filled / entries);
            }
        }
    }

    TimeBounds(
            RoadMap map,
            Traffic traffic,
            int depth,
            StaticNearestPois.Observer ofLower,
            StaticNearestPois.Observer ofUpper) {
        this.map = map;
        this.traffic = traffic;
        // The times are rounded outward, so that they also bound the rounded times of a search.
        lower = new StaticNearestPois(
                map,
                depth,
                (arc, lengthMm) -> (long) Math.floor(traffic.leastSeconds(arc)
                        * map.network().shareOf(arc, lengthMm)
                        * TravelTimeWeighting.MICROS_PER_SECOND),
                ofLower);
        upper = new StaticNearestPois(
                map,
                1,
                (arc, lengthMm) -> (long) Math.ceil(traffic.mostSeconds(arc)
                                * map.network().shareOf(arc, lengthMm)
                                * TravelTimeWeighting.MICROS_PER_SECOND)
                        + 1,
                ofUpper);
    }

    /** The bounds with one POI for each vertex, as in the paper. */
    public static TimeBounds of(Solver solver, RoadMap map) {
        return of(solver, map, 1);
    }

    /** The bounds with so many POIs in the lower bound of each vertex. */
    static TimeBounds of(Solver solver, RoadMap map, int depth) {
        return solver.index(map, TimeBounds.class, depth, () -> {
            BuildProgress progress =
                    new BuildProgress(solver, (depth + 1L) * map.network().vertexCount());
            return new TimeBounds(map, Traffic.of(solver, map), depth, progress, progress);
        });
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
        return seconds(lower.cost(vertex, 0));
    }

    /** The time in which some POI is sure to be reached; infinite where none can be. */
    public double upperSeconds(int vertex) {
        return seconds(upper.cost(vertex, 0));
    }

    private static double seconds(long micros) {
        return micros == NEVER ? Double.POSITIVE_INFINITY : micros / TravelTimeWeighting.MICROS_PER_SECOND;
    }
}
