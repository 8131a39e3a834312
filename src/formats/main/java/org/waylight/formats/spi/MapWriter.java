package org.waylight.formats.spi;

import java.nio.file.Path;
import java.util.Optional;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.request.Snapshot;
import org.waylight.formats.source.Origin;

/** Writes a whole map with all its layers, so that it opens again as it was. */
public interface MapWriter extends FileFormat {
    /** A format that has no place for the question, the view and the source ignores them. */
    void writeMap(RoadMap map, Optional<Snapshot> snapshot, Optional<Origin> origin, Path file);
}
