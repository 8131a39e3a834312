package org.waylight.engine.search;

import org.waylight.engine.map.RoadMap;

/** Something worked out from a map once and kept for later queries. */
public interface MapIndex {
    /** Makes the index right for another version of the map, or returns false if it must be built again. */
    boolean catchUp(RoadMap map);
}
