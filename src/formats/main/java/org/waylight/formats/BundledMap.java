package org.waylight.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.io.FileLimits;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Words;
import org.waylight.formats.plain.PlainMapWriter;

/** The maps that ship with Waylight; {@code maps/README.md} says how they were made. */
public enum BundledMap {
    GOTHENBURG("Gothenburg", true),
    MESA("Mesa", false),
    SOHO("Soho, 1854", false),
    /** Generated, and so in no file. */
    OPEN_GROUND("Open ground", false);

    private static final Map<String, CompletableFuture<JsonNode>> AHEAD = new ConcurrentHashMap<>();

    private final String title;
    private final boolean hasModes;

    BundledMap(String title, boolean hasModes) {
        this.title = title;
        this.hasModes = hasModes;
    }

    public static List<BundledMap> all() {
        return List.of(values());
    }

    public static Optional<BundledMap> named(String name) {
        return Arrays.stream(values())
                .filter(map -> map.id().equalsIgnoreCase(name))
                .findFirst();
    }

    public String id() {
        return Words.of(this).replace('_', '-');
    }

    public String title() {
        return title;
    }

    /** Whether it comes in a version for each mode of travel. */
    public boolean hasModes() {
        return hasModes;
    }

    public String fileName(TravelMode mode) {
        return id() + (hasModes ? "-" + Words.of(mode) : "") + PlainMapWriter.EXTENSION + ".gz";
    }

    /** Begins to read it on another thread, so that this is done by the time a window asks for it. */
    public void readAhead(TravelMode mode) {
        AHEAD.put(fileName(mode), CompletableFuture.supplyAsync(() -> parse(mode)));
    }

    JsonNode read(TravelMode mode) {
        return Optional.ofNullable(AHEAD.remove(fileName(mode)))
                .map(CompletableFuture::join)
                .orElseGet(() -> parse(mode));
    }

    private JsonNode parse(TravelMode mode) {
        try (InputStream packed = requireNonNull(BundledMap.class.getResourceAsStream("maps/" + fileName(mode)))) {
            return InputFile.read(
                    packed, FileLimits.MOST_BYTES, bytes -> Json.parse(new String(bytes.readAllBytes(), UTF_8)));
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
