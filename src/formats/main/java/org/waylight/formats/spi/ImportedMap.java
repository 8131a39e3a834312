package org.waylight.formats.spi;

import java.nio.file.Path;
import java.util.Optional;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.request.Snapshot;

/**
 * What a {@link MapReader} has read.
 *
 * @param crs the coordinate system of the file
 * @param mode the mode of travel that the roads were chosen for; empty if the file has no access tags
 * @param snapshot the question and the view, if the file keeps them
 * @param trafficTable a table of travel times that lies beside the file and belongs to it
 */
public record ImportedMap(
        RoadMap map, Crs crs, Optional<TravelMode> mode, Optional<Snapshot> snapshot, Optional<Path> trafficTable) {
    public ImportedMap(RoadMap map, Crs crs, Optional<TravelMode> mode) {
        this(map, crs, mode, Optional.empty(), Optional.empty());
    }

    public ImportedMap with(RoadMap changed) {
        return new ImportedMap(changed, crs, mode, snapshot, trafficTable);
    }
}
