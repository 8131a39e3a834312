package org.waylight.engine.exits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Shapes;
import org.waylight.engine.map.Snap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Solver;

/**
 * Map matching: puts a recorded track on the roads, after Newson and Krumm, "Hidden Markov Map Matching Through Noise
 * and Sparseness".
 *
 * <p>Each point has a few candidates on the roads near it. A candidate costs more the further it lies from its point,
 * and a step between two costs more the more its length by road differs from the straight line. The Viterbi algorithm
 * keeps the cheapest sequence that ends at each candidate. That takes one bounded search for each candidate.
 */
public final class MapMatcher {
    /** A point with no road this near is left out. */
    private static final double SEARCH_RADIUS_METRES = 60;
    /** A longer step between two points is reported as a gap. */
    private static final double GAP_METRES = 1000;
    /** A point nearer than this to the last one used is skipped, since noise would outweigh the step. */
    private static final double LEAST_STEP_METRES = 15;

    private static final double NOISE_METRES = 10;
    private static final int MOST_CANDIDATES = 5;

    /** A recorded point, and words for where it stands in its file. */
    public record Fix(Point point, String place) {}

    /** A place where a point may have been, with the cost and the previous place of the best sequence to it. */
    private record Candidate(Location place, double cost, @Nullable Candidate parent) {}

    private final Solver solver;
    private final RoadMap map;
    private final Network network;

    public MapMatcher(Solver solver, RoadMap map) {
        this.solver = solver;
        this.map = map;
        network = map.network();
    }

    /**
     * The path that a track most likely took. Points off the roads are left out and gaps are bridged, with a warning
     * for each kind.
     */
    public List<Leg> match(List<Fix> track, Consumer<String> warn) {
        List<Candidate> previous = List.of();
        List<Fix> off = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        Fix last = track.get(0);
        for (Fix fix : track) {
            double metres = network.projection().groundMetres(last.point, fix.point);
            if (!previous.isEmpty() && metres < LEAST_STEP_METRES) {
                continue;
            }
            List<Candidate> near = candidates(fix.point);
            if (near.isEmpty()) {
                off.add(fix);
                continue;
            }
            if (!previous.isEmpty() && metres > GAP_METRES) {
                gaps.add(Units.distance(metres) + " between " + describe(last) + " and " + describe(fix));
            }
            previous = previous.isEmpty() ? near : viterbiStep(previous, near, metres);
            if (previous.isEmpty()) {
                throw new InputException(
                        "the track has a gap: no road leads from " + describe(last) + " to " + describe(fix));
            }
            last = fix;
        }
        if (previous.isEmpty()) {
            throw Snap.tooFar(network, track.get(0).point, SEARCH_RADIUS_METRES)
                    .in("the track is off this map; for " + describe(track.get(0)));
        }
        if (!off.isEmpty()) {
            warn.accept("Left out " + Units.count(off.size(), "point") + " more than "
                    + Units.distance(SEARCH_RADIUS_METRES) + " from any road, first " + describe(off.get(0)) + ".");
        }
        if (!gaps.isEmpty()) {
            warn.accept("Bridged " + Units.count(gaps.size(), "gap") + " by the shortest way, first one of "
                    + gaps.get(0) + ".");
        }
        Deque<Location> stops = new ArrayDeque<>();
        for (Candidate candidate = Collections.min(previous, Comparator.comparingDouble(Candidate::cost));
                candidate != null;
                candidate = candidate.parent) {
            stops.push(candidate.place);
        }
        return Trip.through(solver, map, List.copyOf(stops), Double.MAX_VALUE).legs();
    }

    private String describe(Fix fix) {
        return fix.place + " (" + network.projection().format(fix.point) + ")";
    }

    /** The closest points of the nearest roads, each priced by its distance alone. */
    private List<Candidate> candidates(Point point) {
        double scale = network.projection().groundScale(point.y());
        List<Candidate> near = new ArrayList<>();
        while (near.size() < MOST_CANDIDATES) {
            Shapes.ClosestPoint closest = network.shapes()
                    .nearest(point, SEARCH_RADIUS_METRES / scale, road -> near.stream()
                            .noneMatch(taken -> taken.place.road() == road));
            if (closest == null) {
                break;
            }
            near.add(new Candidate(
                    Location.onRoad(
                            closest.road(), (int) Math.round(closest.share() * network.lengthMm(closest.road()))),
                    Math.pow(closest.distance() * scale, 2) / NOISE_METRES / 2,
                    null));
        }
        return near;
    }

    /**
     * Gives each candidate of the next point its cheapest predecessor, and leaves out those that no road leads to. Ways
     * of a likely length are tried first, so that a candidate on an island costs no search of the whole map.
     */
    private List<Candidate> viterbiStep(List<Candidate> previous, List<Candidate> near, double metres) {
        for (long limitMm : new long[] {Units.millimetres(4 * metres + 500), BoundedDijkstra.FAR}) {
            Map<Location, Candidate> best = new LinkedHashMap<>();
            for (Candidate from : previous) {
                BoundedDijkstra paths = BoundedDijkstra.fromPlace(solver, map, from.place);
                for (Candidate to : near) {
                    long wayMm = paths.growToPlace(to.place, limitMm);
                    if (wayMm < limitMm) {
                        best.merge(
                                to.place,
                                new Candidate(
                                        to.place, from.cost + to.cost + Math.abs(Units.metres(wayMm) - metres), from),
                                BinaryOperator.minBy(Comparator.comparingDouble(Candidate::cost)));
                    }
                }
            }
            if (!best.isEmpty()) {
                return List.copyOf(best.values());
            }
        }
        return List.of();
    }
}
