package org.waylight.formats.online;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Units;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.io.Progress;
import org.waylight.formats.io.Text;
import org.waylight.formats.osm.OsmData;

/** Downloads all that Waylight reads of a small area of OpenStreetMap from an Overpass server, one call at a time. */
public final class Overpass {
    public static final String USUAL_ADDRESS = "https://overpass-api.de/api/interpreter";
    public static final int MOST_SQUARE_KM = 100;

    /** The side of the largest square that one download can hold. */
    public static final int MOST_KM_ACROSS = 10;

    /** The public servers ask each user to stay below this much in a day. */
    private static final long MOST_BYTES = 1_000_000_000;

    private static final int SERVER_SECONDS = 180;

    /** The server may queue a query before it begins to count its seconds. */
    private static final Duration PATIENCE = Duration.ofSeconds(SERVER_SECONDS + 60);

    private static final Duration PAUSE_AFTER_429 = Duration.ofSeconds(30);
    private static final int BYTES_BETWEEN_REPORTS = 100_000;
    private static final int PAGE_BYTES = 4096;
    private static final Pattern ERROR_IN_PAGE = Pattern.compile("Error</strong>:([^<]{1,300})");

    private final InstantSource clock;

    /** When each server that has asked for a pause may be called again. */
    private final Map<String, Instant> pausedUntil = new HashMap<>();

    public Overpass(InstantSource clock) {
        this.clock = clock;
    }

    /** Reads an area that is written as "south, west, north, east" in degrees. */
    public static Area area(String text) {
        double[] sides = Town.numbersIn(text);
        if (sides.length != 4 || !Arrays.stream(sides).allMatch(Double::isFinite)) {
            throw new InputException(
                    "the area must be four numbers, south, west, north and east, not \"" + text + "\"");
        }
        Area area = new Area(sides[0], sides[1], sides[2], sides[3]);
        if (!(area.squareKm() > 0 && area.south() < area.north() && area.west() < area.east())) {
            throw new InputException("the area's south must be less than its north, and its west less than its east");
        }
        return area;
    }

    /** Whether one download can hold an area. */
    static boolean allows(Area area) {
        return Math.rint(area.squareKm()) <= MOST_SQUARE_KM && area.east() - area.west() < 10;
    }

    /** Saves an area as Overpass JSON with its "bounds". The file is written only if the data is whole. */
    public synchronized void download(String server, Area area, Path file, Progress progress) {
        if (!allows(area)) {
            throw new InputException("the area is " + area.sizeInWords() + ", and must be at most " + MOST_SQUARE_KM
                    + " km² and under 10° wide; for more, open an extract as a PBF file");
        }
        String query = "[out:json][timeout:" + SERVER_SECONDS + "][bbox:" + area.coordinates() + "];("
                + OsmData.overpassStatements() + ");(._;>;);out body qt;";
        Request request = Request.get(server, PATIENCE, MOST_BYTES).posting("data=" + URLEncoder.encode(query, UTF_8));
        String authority = request.address().getAuthority();
        Duration left = Duration.between(clock.instant(), pausedUntil.getOrDefault(authority, Instant.EPOCH));
        if (left.toMillis() > 0) {
            throw new InputException(request.host() + " asked for a pause; try again in " + inWords(left));
        }
        OutputFile.requireWritable(file);
        progress.update("Waiting for " + request.host() + " to gather the data", Progress.UNKNOWN);
        try (Reply reply = Web.SYSTEM.send(request)) {
            if (reply.status() == 429) {
                Duration pause = pauseAskedBy(reply);
                pausedUntil.put(authority, clock.instant().plus(pause));
                throw new InputException(reply.host() + " has had too many requests; try again in " + inWords(pause));
            }
            if (reply.status() != 200 && reply.status() != 400) {
                throw reply.refusal();
            }
            OutputFile.write(file, bytes -> {
                InputStream body = new BufferedInputStream(reply.body(reporting(progress)));
                requireData(reply, body);
                try {
                    OverpassCopy.copy(body, area, bytes);
                } catch (InputException bad) {
                    throw new InputException(withAdvice(String.valueOf(bad.getMessage())), bad);
                }
            });
        }
    }

    private Duration pauseAskedBy(Reply reply) {
        return reply.seconds("Retry-After")
                .or(() -> reply.date("Retry-After").map(date -> Duration.between(clock.instant(), date)))
                .filter(asked -> asked.compareTo(PAUSE_AFTER_429) > 0)
                .orElse(PAUSE_AFTER_429);
    }

    /** An error that comes before any data is sent as a web page, with the status 400 or 200. */
    private static void requireData(Reply reply, InputStream body) throws IOException {
        String head = new String(InputFile.peek(body, PAGE_BYTES), UTF_8).strip();
        if (reply.status() == 200 && !head.startsWith("<")) {
            return;
        }
        Matcher error = ERROR_IN_PAGE.matcher(head);
        if (error.find()) {
            throw new InputException(withAdvice(
                    reply.host() + " reports: " + Text.tidied(error.group(1).replace("&quot;", "\""))));
        }
        throw reply.status() == 200
                ? new InputException(reply.host()
                        + " sent a web page, not map data; the address may be wrong, or the network may want you "
                        + "to sign in")
                : reply.refusal();
    }

    private static String withAdvice(String cause) {
        return cause.matches("(?s).*(timed out|out of memory|more than the limit).*")
                ? cause.replaceFirst("\\.$", "") + "; try a smaller area"
                : cause;
    }

    private static LongConsumer reporting(Progress progress) {
        AtomicLong next = new AtomicLong();
        return count -> {
            if (count >= next.get()) {
                next.set(count + BYTES_BETWEEN_REPORTS);
                progress.update("Downloading: " + Units.bytes(count), Progress.UNKNOWN);
            }
        };
    }

    private static String inWords(Duration pause) {
        return Units.duration(Math.ceil(pause.toMillis() / 1000.0));
    }
}
