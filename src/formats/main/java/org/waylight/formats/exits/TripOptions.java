package org.waylight.formats.exits;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.waylight.engine.map.Location;

/**
 * A trip for a moving client to drive.
 *
 * @param speedKmh if empty, a track's own mean speed, or else the default
 * @param pollSeconds how often the slower of the two polling clients, which the trip is compared with, asks the server
 */
public record TripOptions(Course course, OptionalDouble speedKmh, int pollSeconds) {
    /** Where the trip leads. */
    public sealed interface Course {}

    /** From the query's start to each stop in turn, by the shortest way. */
    public record Via(List<Location> stops) implements Course {
        public Via {
            stops = List.copyOf(stops);
        }
    }

    /** From the query's start to one random junction after another, for a given time. */
    public record RandomWalk(int seed, double seconds) implements Course {}

    /** Along the track of a GPX file, matched to the roads. */
    public record Track(Path file) implements Course {}
}
