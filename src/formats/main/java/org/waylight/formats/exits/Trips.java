package org.waylight.formats.exits;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.waylight.engine.exits.MapMatcher;
import org.waylight.engine.exits.Trip;
import org.waylight.engine.exits.TripSimulation;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.formats.gpx.GpxTrack;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Progress;

/** Lays the course of a trip on a map's roads. */
public final class Trips {
    private static final double METRES_PER_SECOND_IN_KMH = 1 / 3.6;

    private Trips() {}

    /** The algorithm that drives the trip while it keeps the answer to a query up to date. */
    public static TripSimulation plan(
            Solver solver, RoadMap map, Query query, TripOptions options, Consumer<String> warn) {
        double speed = options.speedKmh().orElse(Trip.SPEED.preset()) * METRES_PER_SECOND_IN_KMH;
        Trip trip;
        if (options.course() instanceof TripOptions.Via via) {
            List<Location> stops =
                    Stream.concat(Stream.of(query.from()), via.stops().stream()).toList();
            trip = Trip.through(solver, map, stops, speed);
        } else if (options.course() instanceof TripOptions.RandomWalk walk) {
            trip = Trip.random(solver, map, query.from(), walk.seed(), walk.seconds(), speed);
        } else {
            trip = alongTrack(solver, map, ((TripOptions.Track) options.course()).file(), options.speedKmh(), warn);
        }
        return new TripSimulation(query, trip, options.pollSeconds());
    }

    private static Trip alongTrack(
            Solver solver, RoadMap map, Path file, OptionalDouble speedKmh, Consumer<String> warn) {
        return InputFile.read(file, Progress.SILENT, bytes -> {
            GpxTrack track = GpxTrack.read(bytes, map.network().projection());
            if (track.points().size() < 2) {
                throw new InputException("it has no track or route of at least 2 points");
            }
            List<MapMatcher.Fix> fixes = track.points().stream()
                    .map(point -> new MapMatcher.Fix(point.point(), point.place()))
                    .toList();
            List<Leg> legs = new MapMatcher(solver, map)
                    .match(fixes, warning -> warn.accept(file.getFileName() + ": " + warning));
            double metres = Units.metres(legs.stream().mapToLong(Leg::lengthMm).sum());
            return new Trip(
                    legs,
                    speedKmh.isPresent()
                            ? speedKmh.getAsDouble() * METRES_PER_SECOND_IN_KMH
                            : recordedSpeed(metres, track.seconds()));
        });
    }

    /** A track's mean speed in metres a second, or the default if it has no times or they are implausible. */
    private static double recordedSpeed(double metres, double seconds) {
        double kmh = metres / seconds / METRES_PER_SECOND_IN_KMH;
        return kmh >= Trip.SPEED.min() && kmh <= Trip.SPEED.max()
                ? metres / seconds
                : Trip.SPEED.preset() * METRES_PER_SECOND_IN_KMH;
    }
}
