package org.waylight.cli.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.waylight.formats.io.Json;
import picocli.CommandLine.Option;

/** The flags that put a moving query on a trip. Each stands for a key under {@code trip}. */
final class TripFlags {
    private final ObjectNode keys = Json.object();

    @Option(
            names = "--via",
            paramLabel = "PLACE",
            description = "For safe-exits: drive from the start to this stop; may be repeated.")
    private List<String> stops = new ArrayList<>();

    @Option(
            names = "--gpx",
            paramLabel = "FILE",
            description = "For safe-exits: drive along this track, with no --from.")
    void gpx(String file) {
        keys.put("gpx", file);
    }

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "For safe-exits: drive at random, from --seed, for so long.")
    void seconds(double seconds) {
        keys.put("seconds", seconds);
    }

    @Option(names = "--speed", paramLabel = "KMH", description = "Of a trip (default 50, or the track's own).")
    void speed(double kmh) {
        keys.put("speed", kmh);
    }

    @Option(
            names = "--poll",
            paramLabel = "SECONDS",
            description = "How often the slower of the two polling clients asks (default 15).")
    void poll(double seconds) {
        keys.put("poll", seconds);
    }

    void addTo(ObjectNode request, boolean onEarth, int seed) {
        stops.forEach(stop -> keys.withArrayProperty("via").add(QueryCommand.place(stop, onEarth)));
        if (!keys.isEmpty()) {
            request.set("trip", keys.put("seed", seed));
        }
    }
}
