package org.waylight.render.scene;

import org.waylight.engine.map.RoadMap;
import org.waylight.render.basemap.SafetyLayer;

/** How the roads of a path are coloured. */
public enum PathStyle {
    /** All in one colour. */
    PLAIN,
    /** The same, with a core of another colour on the risky roads. */
    BY_LEVEL;

    /** Whether a road of a path is marked as risky. */
    boolean marks(RoadMap map, int road) {
        return this == BY_LEVEL && map.safety().level(road) <= SafetyLayer.riskyLevels(map.safety());
    }
}
