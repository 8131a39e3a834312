package org.waylight.render.access;

import java.awt.Color;
import java.util.List;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.scene.Highlight;

/**
 * A colour for every point of every road, out of a few shades. Unlike other highlights it covers the whole map, which
 * {@link StreetPainter} makes quick enough for every frame. Two that are equal must give the same colours.
 */
public interface StreetColours extends Highlight {
    /** The shade of a point that stays as the base map draws it. */
    int PLAIN = -1;

    /** Stands for the shade of a road whose points may differ. */
    int MIXED = -2;

    RoadMap map();

    List<Color> shades(Palette palette);

    /** An index into the {@link #shades}, or {@link #PLAIN}. */
    int shadeAt(int road, int offsetMm);

    /** The shade that all points of a road have, or {@link #MIXED} if they have to be looked up one by one. */
    default int shadeOf(int road) {
        return MIXED;
    }

    @Override
    default void paintBelow(Pen pen) {
        StreetPainter.paint(pen, this);
    }

    @Override
    default boolean hidesSearch() {
        return true;
    }
}
