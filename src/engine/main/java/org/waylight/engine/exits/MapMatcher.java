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
 * Puts a recorded track on the roads. As in Newson and Krumm's "Hidden Markov Map Matching Through Noise and
 * Sparseness", it picks the roads that lie near the points and whose ways between them are the most direct.
 */
public final class MapMatcher {
    private static final double REACH_METRES = 60;
    private static final double GAP_METRES = 1000;
    private static final double LEAST_STEP_METRES = 15;
    private static final double NOISE_METRES = 10;
    private static final int MOST_CANDIDATES = 5;

    /** A recorded point, and where it stands in its file. */
    public record Fix(Point point, String place) {}

    private record Guess(Location place, double cost, @Nullable Guess before) {}

    private final Solver solver;
    private final RoadMap map;
    private final Network network;

    public MapMatcher(Solver solver, RoadMap map) {
        this.solver = solver;
        this.map = map;
        network = map.network();
    }

    /** The points that are off the roads are left out and a gap is bridged, each with a warning. */
    public List<Leg> match(List<Fix> track, Consumer<String> warn) {
        List<Guess> guesses = List.of();
        List<Fix> off = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        Fix last = track.get(0);
        for (Fix fix : track) {
            double metres = network.projection().groundMetres(last.point, fix.point);
            if (!guesses.isEmpty() && metres < LEAST_STEP_METRES) {
                continue;
            }
            List<Guess> near = candidates(fix.point);
            if (near.isEmpty()) {
                off.add(fix);
                continue;
            }
            if (!guesses.isEmpty() && metres > GAP_METRES) {
                gaps.add(Units.distance(metres) + " between " + describe(last) + " and " + describe(fix));
            }
            guesses = guesses.isEmpty() ? near : follow(guesses, near, metres);
            if (guesses.isEmpty()) {
                throw new InputException(
                        "the track has a gap: no road leads from " + describe(last) + " to " + describe(fix));
            }
            last = fix;
        }
        if (guesses.isEmpty()) {
            throw Snap.tooFar(network, track.get(0).point, REACH_METRES)
                    .in("the track is off this map; for " + describe(track.get(0)));
        }
        if (!off.isEmpty()) {
            warn.accept("Left out " + Units.count(off.size(), "point") + " more than " + Units.distance(REACH_METRES)
                    + " from any road, first " + describe(off.get(0)) + ".");
        }
        if (!gaps.isEmpty()) {
            warn.accept("Bridged " + Units.count(gaps.size(), "gap") + " by the shortest way, first one of "
                    + gaps.get(0) + ".");
        }
        Deque<Location> stops = new ArrayDeque<>();
        for (Guess guess = Collections.min(guesses, Comparator.comparingDouble(Guess::cost));
                guess != null;
                guess = guess.before) {
            stops.push(guess.place);
        }
        return Trip.through(solver, map, List.copyOf(stops), Double.MAX_VALUE).legs();
    }

    private String describe(Fix fix) {
        return fix.place + " (" + network.projection().format(fix.point) + ")";
    }

    private List<Guess> candidates(Point point) {
        double scale = network.projection().groundScale(point.y());
        List<Guess> near = new ArrayList<>();
        while (near.size() < MOST_CANDIDATES) {
            Shapes.ClosestPoint foot = network.shapes().nearest(point, REACH_METRES / scale, road -> near.stream()
                    .noneMatch(taken -> taken.place.road() == road));
            if (foot == null) {
                break;
            }
            near.add(new Guess(
                    Location.onRoad(foot.road(), (int) Math.round(foot.share() * network.lengthMm(foot.road()))),
                    Math.pow(foot.distance() * scale, 2) / NOISE_METRES / 2,
                    null));
        }
        return near;
    }

    /**
     * Ways of a likely length are tried first, so that an island among the candidates costs no search of the whole map.
     */
    private List<Guess> follow(List<Guess> guesses, List<Guess> near, double metres) {
        for (long limitMm : new long[] {Units.millimetres(4 * metres + 500), BoundedDijkstra.FAR}) {
            Map<Location, Guess> best = new LinkedHashMap<>();
            for (Guess from : guesses) {
                BoundedDijkstra ball = Trip.ballAt(solver, map, from.place);
                for (Guess to : near) {
                    long wayMm = ball.growToPlace(to.place, limitMm);
                    if (wayMm < limitMm) {
                        best.merge(
                                to.place,
                                new Guess(to.place, from.cost + to.cost + Math.abs(Units.metres(wayMm) - metres), from),
                                BinaryOperator.minBy(Comparator.comparingDouble(Guess::cost)));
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
