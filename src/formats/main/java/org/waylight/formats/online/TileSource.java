package org.waylight.formats.online;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.io.Progress;

/** Map tiles from an XYZ address, kept on disk for as long as the server says, or else for 7 days. */
public record TileSource(String template, Path cache, InstantSource clock) {
    public static final String USUAL_TEMPLATE = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
    private static final Duration USUAL_LIFE = Duration.ofDays(7);
    private static final Pattern MAX_AGE = Pattern.compile("max-age=(\\d{1,9})");
    private static final int MOST_BYTES = 4_000_000;

    public TileSource {
        if (!Stream.of("{z}", "{x}", "{y}").allMatch(template::contains)) {
            throw new InputException("a tile address needs {z}, {x} and {y}, as in " + USUAL_TEMPLATE);
        }
    }

    /**
     * The bytes of a tile's picture; empty if the server has no such tile. If the server cannot be reached, an expired
     * copy is used.
     */
    public Optional<byte[]> fetch(int zoom, int x, int y) {
        Path file = cache.resolve(
                        UUID.nameUUIDFromBytes(template.getBytes(UTF_8)).toString())
                .resolve(zoom + "-" + x + "-" + y);
        // A cached tile is the second at which it expires, then the picture.
        Optional<byte[]> kept = Optional.of(file)
                .filter(Files::isRegularFile)
                .map(found -> InputFile.read(found, Progress.SILENT, InputStream::readAllBytes))
                .filter(bytes -> bytes.length > Long.BYTES);
        Optional<byte[]> picture = kept.map(bytes -> Arrays.copyOfRange(bytes, Long.BYTES, bytes.length));
        if (kept.isPresent()
                && ByteBuffer.wrap(kept.get()).getLong() > clock.instant().getEpochSecond()) {
            return picture;
        }
        try {
            return download(
                    template.replace("{z}", Integer.toString(zoom))
                            .replace("{x}", Integer.toString(x))
                            .replace("{y}", Integer.toString(y))
                            .replace("{s}", "a"),
                    file);
        } catch (InputException failure) {
            return Optional.of(picture.orElseThrow(() -> failure));
        }
    }

    private Optional<byte[]> download(String address, Path file) {
        HttpResponse<byte[]> reply = Web.send(Web.to(address).build(), Duration.ofSeconds(20), MOST_BYTES);
        if (reply.statusCode() == 404) {
            return Optional.empty();
        }
        if (reply.statusCode() != 200) {
            throw new InputException("the tile server refused, with the status " + reply.statusCode());
        }
        String control = reply.headers().firstValue("Cache-Control").orElse("");
        if (!control.contains("no-store")) {
            Matcher age = MAX_AGE.matcher(control);
            long expires = age.find()
                    ? clock.instant().getEpochSecond() + Long.parseLong(age.group(1))
                    : expiry(reply).getEpochSecond();
            OutputFile.makeFolder(requireNonNull(file.getParent()));
            OutputFile.write(
                    file,
                    bytes -> bytes.write(ByteBuffer.allocate(Long.BYTES + reply.body().length)
                            .putLong(expires)
                            .put(reply.body())
                            .array()));
        }
        return Optional.of(reply.body());
    }

    private Instant expiry(HttpResponse<byte[]> reply) {
        try {
            return ZonedDateTime.parse(
                            reply.headers().firstValue("Expires").orElse(""), DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant();
        } catch (DateTimeParseException notGiven) {
            return clock.instant().plus(USUAL_LIFE);
        }
    }
}
