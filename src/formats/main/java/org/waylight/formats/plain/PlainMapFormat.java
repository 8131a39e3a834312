package org.waylight.formats.plain;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Optional;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.io.FileType;
import org.waylight.formats.request.Snapshot;
import org.waylight.formats.roads.RoadMaps;
import org.waylight.formats.source.Origin;
import org.waylight.formats.spi.ImportedMap;
import org.waylight.formats.spi.MapImport;
import org.waylight.formats.spi.MapReader;
import org.waylight.formats.spi.MapWriter;
import org.waylight.formats.spi.SourceFile;

/** Reads and writes the plain map. */
public final class PlainMapFormat implements MapReader, MapWriter {
    @Override
    public FileType type() {
        return FileType.of("Plain map", PlainMapWriter.EXTENSION, PlainMapWriter.EXTENSION + ".gz");
    }

    @Override
    public boolean recognises(SourceFile file) {
        return file.isJson(json -> json.has("waylight"));
    }

    @Override
    public ImportedMap readMap(SourceFile file, MapImport job) {
        return read(file.json(), Optional.empty(), job);
    }

    @Override
    public void writeMap(RoadMap map, Optional<Snapshot> snapshot, Optional<Origin> origin, Path file) {
        PlainMapWriter.write(map, file);
    }

    /**
     * Reads a plain map that stands alone, is part of a project, or is bundled.
     *
     * @param madeFor the mode of travel that its roads were chosen for, if it comes in a version for each
     */
    public static ImportedMap read(JsonNode json, Optional<TravelMode> madeFor, MapImport job) {
        if (job.chosenMode().isPresent() && madeFor.isEmpty()) {
            job.warn("This map has no access tags, so the mode changes only the modelled travel times.");
        }
        if (!RoadMaps.safetyAttribute(job).equals(RoadMaps.SAFETY_ATTRIBUTE)) {
            throw new InputException("a plain map keeps its levels under \"safety\" and has no other attributes");
        }
        PlainMapReader reader = new PlainMapReader(json, job.selection().crs());
        return new ImportedMap(reader.read(job.title(), job::warn), reader.crs(), madeFor);
    }
}
