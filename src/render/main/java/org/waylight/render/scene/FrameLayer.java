package org.waylight.render.scene;

import java.util.List;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Pen;

/** A layer that depends on the step, and so is painted over each frame and not into the cached tiles. */
public interface FrameLayer extends MapLayer {
    void paint(Pen pen, Frame frame);

    /**
     * Whether it paints the whole of a frame, the roads and the run included, so that nothing else but the legend is.
     */
    default boolean replacesMap(Frame frame) {
        return false;
    }

    /** The whole legend of a frame in which it {@linkplain #replacesMap replaces the map}. */
    default List<LegendEntry> legendOf(Frame frame) {
        return List.of();
    }

    @Override
    default Depth depth() {
        return Depth.LABELS;
    }
}
