package org.waylight.render.scene;

import org.waylight.render.basemap.MapLayer;
import org.waylight.render.canvas.Pen;

/** A layer that depends on the step, and so is painted over each frame and not into the cached tiles. */
public interface FrameLayer extends MapLayer {
    void paint(Pen pen, Frame frame);

    @Override
    default Depth depth() {
        return Depth.LABELS;
    }
}
