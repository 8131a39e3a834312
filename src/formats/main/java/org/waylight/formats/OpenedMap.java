package org.waylight.formats;

import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.request.MapElements;
import org.waylight.formats.request.Snapshot;

/**
 * A map that has been read.
 *
 * @param crs the system in which x and y are given for this map: that of its file
 * @param mode empty if the file has no tags by which the mode of travel could matter
 * @param warnings what was skipped, repaired or assumed
 * @param snapshot the question and the view, if it was a project
 */
public record OpenedMap(
        RoadMap map, Crs crs, Optional<TravelMode> mode, List<String> warnings, Optional<Snapshot> snapshot) {
    public OpenedMap(RoadMap map, Crs crs, Optional<TravelMode> mode, List<String> warnings) {
        this(map, crs, mode, warnings, Optional.empty());
    }

    public OpenedMap with(RoadMap changed) {
        return new OpenedMap(changed, crs, mode, warnings, snapshot);
    }

    public MapElements parts() {
        return new MapElements(crs, map.network().projection());
    }
}
