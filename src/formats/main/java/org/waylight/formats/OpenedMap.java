package org.waylight.formats;

import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.Mode;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.plain.PlainParts;

/**
 * A map that has been read.
 *
 * @param crs the system in which x and y are given for this map: that of its file
 * @param mode empty if the file has no tags by which the mode of travel could matter
 * @param warnings what was skipped, repaired or assumed
 */
public record OpenedMap(RoadMap map, Crs crs, Optional<Mode> mode, List<String> warnings) {
    public OpenedMap with(RoadMap changed) {
        return new OpenedMap(changed, crs, mode, warnings);
    }

    public PlainParts parts() {
        return new PlainParts(crs, map.network().projection());
    }
}
