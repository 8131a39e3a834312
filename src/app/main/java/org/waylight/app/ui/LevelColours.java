package org.waylight.app.ui;

import java.awt.Color;
import org.waylight.engine.map.Safety;
import org.waylight.render.basemap.SafetyLayer;
import org.waylight.render.canvas.Palette;

/** The colours of safety levels in bars and charts: the map's own for the risky ones, and blues for the others. */
public final class LevelColours {
    private LevelColours() {}

    public static Color of(Safety safety, Palette palette, int level) {
        int risky = SafetyLayer.riskyLevels(safety);
        if (level <= risky) {
            return palette.level(level, safety.levels());
        }
        double safest = (double) (level - risky) / (safety.levels() - risky);
        return Palette.mix(palette.card(), palette.route(), 0.15 + 0.85 * safest * safest);
    }

    /** A path's length on each level as a bar, of which so many millimetres would fill the width. */
    public static StackedBar bar(Safety safety, Palette palette, long[] exposureMm, long fullMm) {
        return new StackedBar(exposureMm, Math.max(1, fullMm), level -> of(safety, palette, level));
    }
}
