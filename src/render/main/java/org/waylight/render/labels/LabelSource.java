package org.waylight.render.labels;

import java.util.function.Consumer;
import org.waylight.engine.map.Bounds;

/** Offers labels for one map at one scale. It is used by one thread. */
public interface LabelSource {
    /**
     * Offers every label whose anchor lies in an area, and perhaps others. What it offers at a point must not depend on
     * the area.
     */
    void offer(Bounds area, Consumer<MapLabel> labels);
}
