package org.waylight.formats.spi;

import java.nio.file.Path;
import java.util.Optional;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.request.Snapshot;

/** Writes a whole map with all its layers, so that it opens again as it was. */
public interface MapWriter extends FileFormat {
    /** A format that has no place for the question and the view ignores the snapshot. */
    void writeMap(RoadMap map, Optional<Snapshot> snapshot, Path file);
}
