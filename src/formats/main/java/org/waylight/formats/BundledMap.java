package org.waylight.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.io.FileLimits;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.MapGenerator;
import org.waylight.formats.options.MapSource;
import org.waylight.formats.parts.QuestionFormats;
import org.waylight.formats.plain.PlainMapFormat;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.formats.spi.ImportedMap;
import org.waylight.formats.spi.MapImport;

/** A map that comes with Waylight. Most are stored, and {@code maps/README.md} says how they were made. */
public sealed interface BundledMap {
    Stored HELSINKI = new Stored("helsinki", "Helsinki", true);
    Stored GOTHENBURG = new Stored("gothenburg", "Gothenburg", true);
    Stored MESA = new Stored("mesa", "Mesa", false);
    Stored SOHO = new Stored("soho", "Soho, 1854", false);

    /** The stored maps, and then those that the questions generate. */
    static List<BundledMap> all() {
        return Stream.<BundledMap>concat(
                        Stream.of(HELSINKI, GOTHENBURG, MESA, SOHO),
                        QuestionFormats.allGenerators().stream().map(Generated::new))
                .toList();
    }

    static Optional<BundledMap> named(String name) {
        return all().stream().filter(map -> map.id().equalsIgnoreCase(name)).findFirst();
    }

    /** The name by which it is opened. */
    String id();

    String title();

    ImportedMap read(MapSource source, MapImport job);

    /**
     * A plain map among the resources.
     *
     * @param hasModes whether it comes in a version for each mode of travel
     */
    record Stored(String id, String title, boolean hasModes) implements BundledMap {
        public String fileName(TravelMode mode) {
            return id + (hasModes ? "-" + Words.of(mode) : "") + PlainMapWriter.EXTENSION + ".gz";
        }

        @Override
        public ImportedMap read(MapSource source, MapImport job) {
            job.begin("Reading " + title);
            Optional<TravelMode> madeFor = hasModes ? Optional.of(job.mode()) : Optional.empty();
            boolean isAsStored =
                    source.file().crs().isEmpty() && job.safetyAttribute().isEmpty();
            return (isAsStored ? PackedBundledMap.read(this, job.mode()) : Optional.<RoadMap>empty())
                    .map(map -> new ImportedMap(map, Crs.DEGREES, madeFor))
                    .orElseGet(() -> PlainMapFormat.read(parse(job.mode()), madeFor, job));
        }

        JsonNode parse(TravelMode mode) {
            try (InputStream packed = requireNonNull(BundledMap.class.getResourceAsStream("maps/" + fileName(mode)))) {
                return InputFile.read(
                        packed, FileLimits.MOST_BYTES, bytes -> Json.parse(new String(bytes.readAllBytes(), UTF_8)));
            } catch (IOException broken) {
                throw new UncheckedIOException(broken);
            }
        }
    }

    /** A map that is made up each time it is opened. */
    record Generated(MapGenerator usual) implements BundledMap {
        @Override
        public String id() {
            return usual.id();
        }

        @Override
        public String title() {
            return usual.title();
        }

        @Override
        public ImportedMap read(MapSource source, MapImport job) {
            return new ImportedMap(source.generator().orElse(usual).generate(), Crs.PLANE, Optional.empty());
        }
    }
}
