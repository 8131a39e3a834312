package org.waylight.render;

import java.util.List;
import org.waylight.engine.safety.Cells;
import org.waylight.engine.safety.Islands;

/** Colours for the roads, in place of their classes or levels. It is part of the backdrop, and equal only to itself. */
public abstract class Overlay {
    Overlay() {}

    public static Overlay of(Cells cells) {
        return new CellOverlay(cells);
    }

    public static Overlay of(Islands islands, int tier) {
        return new IslandOverlay(islands, tier);
    }

    /** What goes under the plain roads. */
    void paintGround(Pen pen) {}

    abstract void paintRoads(Pen pen);

    abstract List<Legend.Entry> key(Palette palette);
}
