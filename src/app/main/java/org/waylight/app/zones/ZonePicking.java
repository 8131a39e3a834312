package org.waylight.app.zones;

import java.util.Optional;
import org.waylight.app.tools.Pointer;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Zone;
import org.waylight.engine.zones.ZoneIndex;

/** Finds the zone under the cursor. */
final class ZonePicking {
    private ZonePicking() {}

    static Optional<Zone> at(RoadMap map, Point point) {
        ZoneIndex index = ZoneIndex.shared(map);
        return index.zoneAt(point).stream().mapToObj(index::zone).findFirst();
    }

    static Optional<Zone> at(Pointer pointer) {
        return at(pointer.map(), pointer.point());
    }
}
