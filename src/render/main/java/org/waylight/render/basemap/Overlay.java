package org.waylight.render.basemap;

import java.util.List;
import org.waylight.engine.map.Point;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/**
 * Colours for the roads that show something worked out from the map, such as Voronoi cells. It is part of the
 * {@link Backdrop}, and should be equal only to itself, since tiles are compared by it in every frame.
 */
public interface Overlay {
    /** Paints what goes under the plain roads. */
    default void paintGround(Pen pen) {}

    /** Paints over the plain roads. */
    void paintRoads(Pen pen);

    /** Paints under the roads of a diagram, with a pen that draws thick enough for the colours to show beside them. */
    default void paintOnDiagram(Pen pen) {
        paintRoads(pen);
    }

    /** The points at which its colours meet, which a diagram marks by diamonds. */
    default List<Point> borderPoints() {
        return List.of();
    }

    /** Its row of the legend. */
    List<LegendEntry> legend(Palette palette);
}
