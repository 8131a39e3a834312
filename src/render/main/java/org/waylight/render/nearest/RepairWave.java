package org.waylight.render.nearest;

import java.util.List;
import org.waylight.engine.map.Point;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.scene.Highlight;

/**
 * A wave through the junctions whose lists the KNN-Index changed after an edit, in the order of the repair.
 *
 * @param passed the share of them that the wave has passed; from 1 to 2 the last of them fade
 */
public record RepairWave(List<Point> junctions, double passed) implements Highlight {
    private static final int MOST_DRAWN = 5000;

    @Override
    public void paintBelow(Pen pen) {
        int stride = junctions.size() / MOST_DRAWN + 1;
        for (int i = 0; i < Math.min(1, passed) * junctions.size(); i += stride) {
            double freshness = Math.max(0, 1 - (passed - (double) i / junctions.size()));
            pen.disc(
                    junctions.get(i),
                    1.4 + 2.4 * Math.pow(freshness, 4),
                    Palette.translucent(pen.palette.group(0), freshness));
        }
    }

    @Override
    public List<LegendEntry> legend(Palette palette) {
        return List.of(LegendEntry.dot(palette.group(0), "list changed"));
    }
}
