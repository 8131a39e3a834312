package org.waylight.render.scene;

import java.awt.Color;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.canvas.Palette;

/** How the roads of a path are coloured. */
public enum PathStyle {
    /** All in one colour. */
    PLAIN,
    /** Each road in the colour of its safety level. */
    BY_LEVEL;

    Color colourOf(Palette palette, RoadMap map, int road) {
        return this == PLAIN
                ? palette.plainPath()
                : palette.level(map.safety().level(road), map.safety().levels());
    }
}
