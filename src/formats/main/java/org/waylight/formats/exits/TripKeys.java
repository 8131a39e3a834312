package org.waylight.formats.exits;

import java.util.OptionalDouble;
import org.waylight.engine.exits.Trip;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Snap;
import org.waylight.engine.search.Parameter;
import org.waylight.formats.io.Fields;
import org.waylight.formats.request.MapElements;

/** Reads the object under a request's key {@code trip}. */
public final class TripKeys {
    public static final String KEY = "trip";

    private TripKeys() {}

    public static TripOptions read(Fields keys, MapElements elements, Network network) {
        OptionalDouble speed =
                keys.has(Trip.SPEED.id()) ? OptionalDouble.of(amount(keys, Trip.SPEED)) : OptionalDouble.empty();
        return new TripOptions(course(keys, elements, network), speed, (int) amount(keys, Trip.POLL));
    }

    /** Whether a whole request asks for a trip along a track. */
    static boolean followsTrack(Fields request) {
        return request.has(KEY) && request.value(KEY).has("gpx");
    }

    private static TripOptions.Course course(Fields keys, MapElements elements, Network network) {
        if (keys.has("gpx")) {
            return new TripOptions.Track(keys.path("gpx"));
        }
        if (keys.has("via")) {
            return new TripOptions.Via(
                    keys.list("via", stop -> elements.location(network, new Fields(stop), Snap.DEFAULT_LIMIT_METRES)
                            .location()));
        }
        return new TripOptions.RandomWalk(keys.whole("seed", 1), amount(keys, Trip.SECONDS));
    }

    private static double amount(Fields keys, Parameter.Amount parameter) {
        return keys.has(parameter.id()) ? parameter.parse(keys.text(parameter.id())) : parameter.preset();
    }
}
