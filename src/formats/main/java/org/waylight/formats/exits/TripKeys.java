package org.waylight.formats.exits;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.waylight.engine.exits.MapMatcher;
import org.waylight.engine.exits.Trip;
import org.waylight.engine.exits.TripSimulation;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Snap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Progress;
import org.waylight.formats.request.PlainParts;

/** The trip that the object under a request's key {@code trip} stands for. */
public final class TripKeys {
    private static final double KMH = 1 / 3.6;

    private TripKeys() {}

    public static TripSimulation read(
            Solver solver, RoadMap map, PlainParts parts, Query query, Fields keys, Consumer<String> warn) {
        double speed = amount(keys, Trip.SPEED) * KMH;
        Trip trip;
        if (keys.has("gpx")) {
            trip = track(
                    solver,
                    map,
                    InputFile.pathOf(keys.text("gpx")),
                    keys.has("speed") ? OptionalDouble.of(speed) : OptionalDouble.empty(),
                    warn);
        } else if (keys.has("via")) {
            List<Location> stops = new ArrayList<>(List.of(query.from()));
            stops.addAll(
                    keys.list("via", stop -> parts.location(map.network(), new Fields(stop), Snap.DEFAULT_LIMIT_METRES)
                            .location()));
            trip = Trip.through(solver, map, stops, speed);
        } else {
            trip = Trip.random(solver, map, query.from(), keys.whole("seed", 1), amount(keys, Trip.SECONDS), speed);
        }
        return new TripSimulation(query, trip, (int) amount(keys, Trip.POLL));
    }

    /** With no speed given, it is the track's own mean if it has times. */
    private static Trip track(Solver solver, RoadMap map, Path file, OptionalDouble speed, Consumer<String> warn) {
        return InputFile.read(file, Progress.SILENT, bytes -> {
            GpxTrack track = new GpxTrack(map.network().projection());
            track.parse(bytes);
            if (track.fixes.size() < 2) {
                throw new InputException("it has no track or route of at least 2 points");
            }
            List<Leg> legs = new MapMatcher(solver, map)
                    .match(track.fixes, warning -> warn.accept(file.getFileName() + ": " + warning));
            double own = Units.metres(legs.stream().mapToLong(Leg::lengthMm).sum()) / track.seconds();
            return new Trip(
                    legs,
                    speed.orElse(
                            own >= Trip.SPEED.min() * KMH && own <= Trip.SPEED.max() * KMH
                                    ? own
                                    : Trip.SPEED.preset() * KMH));
        });
    }

    private static double amount(Fields keys, Parameter.Amount parameter) {
        return keys.has(parameter.id()) ? parameter.parse(keys.text(parameter.id())) : parameter.preset();
    }
}
