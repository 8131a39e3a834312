package org.waylight.formats.spi;

import java.nio.file.Path;
import java.util.Optional;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.request.Snapshot;
import org.waylight.formats.source.Origin;

/**
 * What a {@link MapReader} has read.
 *
 * @param crs the coordinate system of the file
 * @param mode the mode of travel that the roads were chosen for; empty if the file has no access tags
 * @param trafficTable a table of travel times that lies beside the file and belongs to it
 * @param project present if the file is a project, and so is not itself the source of its roads
 */
public record ImportedMap(
        RoadMap map, Crs crs, Optional<TravelMode> mode, Optional<Path> trafficTable, Optional<Saved> project) {
    /** What a project keeps beside its map, if it does: the question and the view, and where the roads came from. */
    public record Saved(Optional<Snapshot> snapshot, Optional<Origin> origin) {}

    public ImportedMap(RoadMap map, Crs crs, Optional<TravelMode> mode) {
        this(map, crs, mode, Optional.empty(), Optional.empty());
    }

    public ImportedMap with(RoadMap changed) {
        return new ImportedMap(changed, crs, mode, trafficTable, project);
    }
}
