package org.waylight.render.safety;

import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Result;
import org.waylight.render.canvas.Pen;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.PathPainter;
import org.waylight.render.scene.PathStyle;

/** One path that stands out from the answer's, coloured by level. */
public record PickedPath(RoadMap map, Result result) implements Highlight {
    @Override
    public void paintAbove(Pen pen) {
        new PathPainter(pen, map, result.path(), PathStyle.BY_LEVEL).paintEmphasised();
        pen.disc(map.pois().point(result.poi()), 7, pen.palette.accent());
    }

    @Override
    public boolean isPath() {
        return true;
    }

    @Override
    public boolean hidesSearch() {
        return true;
    }
}
