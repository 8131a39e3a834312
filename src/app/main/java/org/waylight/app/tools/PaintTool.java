package org.waylight.app.tools;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Editing;
import org.waylight.app.model.MapModel;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Shapes;

/** Gives the chosen level to each road that is clicked or dragged over. */
public final class PaintTool implements MouseTool {
    /** A quick drag is followed in steps of so many screen units, so that it skips no road. */
    private static final double STRIDE = 6;

    private final MapModel mapModel;
    private final Editing editing;
    private @Nullable Pointer last;

    public PaintTool(MapModel mapModel, Editing editing) {
        this.mapModel = mapModel;
        this.editing = editing;
    }

    @Override
    public void click(Pointer pointer) {
        paint(pointer, pointer, pointer);
    }

    @Override
    public boolean canGrab(Pointer pointer) {
        return pointer.road().isPresent();
    }

    @Override
    public void drag(Pointer from, Pointer to) {
        paint(from, last != null ? last : from, to);
        last = to;
    }

    @Override
    public void drop(Pointer from, Pointer to) {
        last = null;
    }

    private void paint(Pointer gesture, Pointer from, Pointer to) {
        int level = editing.levelOn(to.map());
        int steps = 1 + (int) (Math.hypot(to.x() - from.x(), to.y() - from.y()) / STRIDE);
        int[] roads = IntStream.rangeClosed(0, steps)
                .mapToObj(step -> new Pointer(
                        to.map(),
                        to.view(),
                        from.x() + (to.x() - from.x()) * step / steps,
                        from.y() + (to.y() - from.y()) * step / steps,
                        to.isShown()))
                .flatMap(pointer -> pointer.road().stream())
                .mapToInt(Shapes.ClosestPoint::road)
                .filter(road -> to.map().safety().level(road) != level)
                .distinct()
                .toArray();
        if (roads.length > 0) {
            mapModel.history.edit("repainting", gesture, map -> MapEdits.paint(map, level, roads));
        }
    }
}
