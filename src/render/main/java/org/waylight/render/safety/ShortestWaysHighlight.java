package org.waylight.render.safety;

import java.util.List;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.PathPainter;
import org.waylight.render.scene.PathStyle;

/** The shortest ways to the safest places, drawn thin under the safest ways. */
public record ShortestWaysHighlight(RoadMap map, List<Leg> legs) implements Highlight {
    @Override
    public void paintBelow(Pen pen) {
        PathPainter paths = new PathPainter(pen, map, legs, PathStyle.PLAIN);
        pen.reserving(() -> paths.halo(pen.palette.casing(), 6.5));
        paths.halo(pen.palette.rival(), 3.5);
    }

    @Override
    public List<LegendEntry> legend(Palette palette) {
        return List.of(LegendEntry.line(palette.rival(), "shortest way"));
    }
}
