package org.waylight.render.zones;

import java.util.List;
import org.waylight.engine.zones.ZoneRoute;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.scene.Highlight;

/** The plain shortest route, to set beside one through the zones. */
public record ShortestRouteHighlight(ZoneRoute route) implements Highlight {
    @Override
    public void paintBelow(Pen pen) {
        pen.stroke(pen.palette.rival(), 3);
        pen.reserving(() -> route.stretches().forEach(stretch -> pen.line(stretch.line())));
    }

    @Override
    public List<LegendEntry> legend(Palette palette) {
        return List.of(LegendEntry.line(palette.rival(), "shortest route"));
    }
}
