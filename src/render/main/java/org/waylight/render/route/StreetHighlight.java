package org.waylight.render.route;

import org.waylight.engine.map.RoadMap;
import org.waylight.render.canvas.Pen;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.PathPainter;
import org.waylight.render.scene.PathStyle;

/** One street of a route, picked out from the rest. */
public record StreetHighlight(RoadMap map, Street street) implements Highlight {
    @Override
    public void paintAbove(Pen pen) {
        new PathPainter(pen, map, street.legs(), PathStyle.PLAIN).paintEmphasised();
    }

    @Override
    public boolean hidesSearch() {
        return true;
    }
}
