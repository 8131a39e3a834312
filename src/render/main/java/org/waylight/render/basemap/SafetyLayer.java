package org.waylight.render.basemap;

import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** The roads in the colours of their safety levels. */
public record SafetyLayer() implements MapLayer {
    public static final SafetyLayer LAYER = new SafetyLayer();

    @Override
    public String id() {
        return "safety";
    }

    @Override
    public String title() {
        return "Road safety";
    }

    @Override
    public Depth depth() {
        return Depth.ROADS;
    }

    @Override
    public boolean coloursRoads() {
        return true;
    }

    @Override
    public String titleOn(RoadMap map) {
        return title() + (map.safety().source() == Safety.Source.MODELLED ? " (modelled)" : "");
    }

    /** Modelled levels say little, so they stay off until the user asks for them. */
    @Override
    public boolean isUsualOn(RoadMap map) {
        return map.safety().source() == Safety.Source.INCIDENTS || map.safety().source() == Safety.Source.GIVEN;
    }

    /** The safer a road, the more it fades, so that hot spots stand out and results stay the brightest lines. */
    @Override
    public void paint(Pen pen, RoadMap map, int[] roads) {
        int levels = map.safety().levels();
        for (int level = levels; level >= 1; level--) {
            int drawn = level;
            double safe = levels == 1 ? 1 : (level - 1.0) / (levels - 1);
            Color faded = Palette.mix(
                    pen.palette.level(level, levels),
                    pen.palette == Palette.DARK ? pen.palette.background() : pen.palette.minorRoad(),
                    0.28 + 0.55 * safe);
            BackdropPainter.strokeRoads(
                    pen,
                    map.network(),
                    roads,
                    road -> map.safety().level(road) == drawn && !map.safety().hasNoData(road),
                    faded,
                    pen.view.scale() < 0.1 ? 1 : 1.9 - 0.8 * safe);
        }
        pen.dashes(pen.palette.noData(), 1.1 * pen.weight(), 3, 3);
        for (int road : roads) {
            if (map.safety().hasNoData(road) && pen.canShow(map.network(), road)) {
                pen.road(map.network().shapes(), road);
            }
        }
    }

    @Override
    public List<List<LegendEntry>> legend(Palette palette, RoadMap map) {
        Safety safety = map.safety();
        String caveat =
                switch (safety.source()) {
                    case MODELLED -> " (modelled)";
                    case NONE -> " (no data)";
                    case INCIDENTS, GIVEN -> "";
                };
        List<LegendEntry> scale = LegendEntry.scale(
                "least safe", safety.levels(), i -> palette.level(i + 1, safety.levels()), "safest" + caveat);
        return List.of(
                safety.hasGaps()
                        ? Stream.concat(scale.stream(), Stream.of(LegendEntry.dashes(palette.noData(), "no data")))
                                .toList()
                        : scale);
    }
}
