package org.waylight.engine.exits;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Solver;

/** The path that a moving client follows, at a steady speed. Like safe exits, it ignores one-way rules. */
public record Trip(List<Leg> legs, double metresPerSecond) {
    public static final int MOST_SECONDS = 200_000;
    public static final Parameter.Amount SPEED =
            new Parameter.Amount("speed", "Speed", "", "km/h", 0.1, 1000, 120, 50.0);
    public static final Parameter.Amount SECONDS =
            new Parameter.Amount("seconds", "Time of a random trip", "", "s", 1, MOST_SECONDS, 3600, 600.0);
    public static final Parameter.Amount POLL =
            new Parameter.Amount("poll", "Slow polling every", "", "s", 1, 3600, 120, 15.0);

    public Trip {
        legs = legs.stream().filter(leg -> leg.lengthMm() > 0).toList();
        double seconds = Units.metres(legs.stream().mapToLong(Leg::lengthMm).sum()) / metresPerSecond;
        if (legs.isEmpty() || seconds > MOST_SECONDS + 1) {
            throw new InputException(
                    legs.isEmpty()
                            ? "the trip goes nowhere"
                            : "the trip would take " + Units.duration(seconds) + ", and the limit is "
                                    + Units.duration(MOST_SECONDS));
        }
    }

    /** The trip that takes the shortest way from each stop to the next. */
    public static Trip through(Solver solver, RoadMap map, List<Location> stops, double metresPerSecond) {
        List<Leg> legs = new ArrayList<>();
        for (int stop = 1; stop < stops.size(); stop++) {
            BoundedDijkstra paths = BoundedDijkstra.fromPlace(solver, map, stops.get(stop - 1));
            if (paths.growToPlace(stops.get(stop), BoundedDijkstra.FAR) >= BoundedDijkstra.FAR) {
                throw new InputException("no road leads from stop " + stop + " of the trip to stop " + (stop + 1));
            }
            legs.addAll(paths.pathTo(stops.get(stop)));
        }
        return new Trip(legs, metresPerSecond);
    }

    /**
     * The random trip model of Yung, Yiu and Lo: the shortest way to one random junction after another, until the time
     * is up.
     */
    public static Trip random(
            Solver solver, RoadMap map, Location start, int seed, double seconds, double metresPerSecond) {
        BoundedDijkstra all = BoundedDijkstra.fromPlace(solver, map, start);
        all.growTo(BoundedDijkstra.FAR);
        int[] reached = IntStream.range(0, map.network().vertexCount())
                .filter(vertex -> all.vertexMm(vertex) < BoundedDijkstra.FAR)
                .toArray();
        if (reached.length < 2) {
            throw new InputException("no road leads away from the start of the trip");
        }
        SplittableRandom random = new SplittableRandom(seed);
        List<Leg> legs = new ArrayList<>();
        Location here = start;
        for (long leftMm = Units.millimetres(seconds * metresPerSecond); leftMm > 0; ) {
            BoundedDijkstra paths = BoundedDijkstra.fromPlace(solver, map, here);
            here = Location.atVertex(reached[random.nextInt(reached.length)]);
            paths.growToPlace(here, BoundedDijkstra.FAR);
            for (Leg leg : paths.pathTo(here)) {
                legs.add(prefixOf(leg, leftMm));
                leftMm -= Math.min(leftMm, leg.lengthMm());
            }
        }
        return new Trip(legs, metresPerSecond);
    }

    public Location start() {
        return Location.onRoad(legs.get(0).road(), legs.get(0).fromMm());
    }

    public double metres() {
        return Units.metres(legs.stream().mapToLong(Leg::lengthMm).sum());
    }

    /** The legs that are covered in each second of the trip. */
    List<List<Leg>> bySecond() {
        long strideMm = Units.millimetres(metresPerSecond);
        List<List<Leg>> seconds = new ArrayList<>();
        long roomMm = 0;
        for (Leg whole : legs) {
            for (Leg rest = whole; rest.lengthMm() > 0; ) {
                if (roomMm == 0) {
                    seconds.add(new ArrayList<>());
                    roomMm = strideMm;
                }
                Leg part = prefixOf(rest, roomMm);
                seconds.get(seconds.size() - 1).add(part);
                roomMm -= part.lengthMm();
                rest = new Leg(rest.road(), part.toMm(), rest.toMm());
            }
        }
        return seconds;
    }

    /** Where some legs end. */
    static Location endOf(List<Leg> moved) {
        Leg last = moved.get(moved.size() - 1);
        return Location.onRoad(last.road(), last.toMm());
    }

    /** The first part of a leg, up to a length. */
    private static Leg prefixOf(Leg leg, long mostMm) {
        return new Leg(
                leg.road(),
                leg.fromMm(),
                leg.fromMm() + Integer.signum(leg.toMm() - leg.fromMm()) * (int) Math.min(mostMm, leg.lengthMm()));
    }
}
