package org.waylight.formats.online;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Units;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.io.Text;
import org.waylight.formats.osm.OsmData;

/** Downloads the roads, places and parks of a small area from OpenStreetMap, one call at a time. */
public final class Overpass {
    public static final String USUAL_ADDRESS = "https://overpass-api.de/api/interpreter";
    public static final int MOST_SQUARE_KM = 100;
    private static final int MOST_BYTES = 200_000_000;
    private static final int SERVER_SECONDS = 90;
    private static final Duration PAUSE_AFTER_429 = Duration.ofSeconds(30);

    private final InstantSource clock;
    private Instant notBefore = Instant.MIN;

    public Overpass(InstantSource clock) {
        this.clock = clock;
    }

    /** Reads an area that is written as "south, west, north, east" in degrees. */
    public static Bounds area(String text) {
        double[] sides =
                Arrays.stream(text.split(",", -1)).mapToDouble(Text::number).toArray();
        if (sides.length != 4 || !Arrays.stream(sides).allMatch(Double::isFinite)) {
            throw new InputException(
                    "the area must be four numbers, south, west, north and east, not \"" + text + "\"");
        }
        return new Bounds(sides[1], sides[0], sides[3], sides[2]);
    }

    /** The area is in degrees, with longitude for x. The file is written only if the data is whole. */
    public synchronized void download(String address, Bounds area, Path file) {
        Projection projection =
                Projection.centredOn(area.centre().x(), area.centre().y());
        Bounds metres = Bounds.of(
                List.of(projection.project(area.minX(), area.minY()), projection.project(area.maxX(), area.maxY())));
        double squareKm = metres.width() * metres.height() / 1e6;
        if (squareKm > MOST_SQUARE_KM || !(area.width() > 0 && area.height() > 0 && area.width() < 10)) {
            throw new InputException(
                    "the area is " + Units.number(Math.rint(squareKm)) + " km², and must be above 0 and at most "
                            + MOST_SQUARE_KM + "; for more, open an extract as a PBF file");
        }
        if (clock.instant().isBefore(notBefore)) {
            throw new InputException("the server asked for a pause; try again in "
                    + (Duration.between(clock.instant(), notBefore).toSeconds() + 1) + " s");
        }
        OutputFile.requireWritable(file);
        String query = String.format(
                Locale.ROOT,
                "[out:json][timeout:%d][bbox:%.6f,%.6f,%.6f,%.6f];(%s);(._;>;);out body qt;",
                SERVER_SECONDS,
                area.minY(),
                area.minX(),
                area.maxY(),
                area.maxX(),
                OsmData.overpassStatements());
        HttpResponse<byte[]> reply = Web.send(
                Web.to(address)
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString("data=" + URLEncoder.encode(query, UTF_8)))
                        .build(),
                Duration.ofSeconds(2L * SERVER_SECONDS),
                MOST_BYTES);
        notBefore = reply.statusCode() == 429 ? clock.instant().plus(PAUSE_AFTER_429) : notBefore;
        switch (reply.statusCode()) {
            case 200 -> requireWhole(reply.body());
            case 429 ->
                throw new InputException(
                        "the server has had too many requests; try again in " + PAUSE_AFTER_429.toSeconds() + " s");
            case 504 -> throw new InputException("the server is too busy; try again later, or another server");
            default -> throw new InputException("the server refused, with the status " + reply.statusCode());
        }
        OutputFile.write(file, bytes -> bytes.write(reply.body()));
    }

    private static void requireWhole(byte[] body) {
        try {
            OsmData.requireWhole(Json.parse(new String(body, UTF_8)));
        } catch (InputException bad) {
            throw bad.in("the server's reply");
        }
    }
}
