package org.waylight.render.basemap;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Structure;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** The risky roads in the colours of their safety levels. The others stay as the base map draws them. */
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

    /**
     * How many levels, from 1 up, are shown as risky: two fifths of them, and never the safest. The model of a safe
     * walk keeps its lowest levels for the night, so it shows three fifths.
     */
    public static int riskyLevels(Safety safety) {
        int fifths = safety.isWalkModel() ? 3 : 2;
        return Math.min(safety.levels() - 1, (fifths * safety.levels() + 4) / 5);
    }

    @Override
    public String titleOn(RoadMap map) {
        return title() + (map.safety().source() == Safety.Source.MODELLED ? " (modelled)" : "");
    }

    /** Modelled levels stay off until the user, or a question about safety, asks for them. */
    @Override
    public boolean isUsualOn(RoadMap map) {
        return map.safety().source() == Safety.Source.INCIDENTS || map.safety().source() == Safety.Source.GIVEN;
    }

    /** The riskier a road, the wider and stronger its line, so that hot spots stand out. */
    @Override
    public void paint(Pen pen, RoadMap map, int[] roads) {
        Safety safety = map.safety();
        int risky = riskyLevels(safety);
        double widest = Math.max(1.2, Math.min(7, 3.8 * Math.sqrt(pen.view.scale())));
        for (int level = risky; level >= 1; level--) {
            Path2D streets = new Path2D.Float();
            Path2D paths = new Path2D.Float();
            Path2D tunnels = new Path2D.Float();
            for (int road : roads) {
                if (safety.level(road) == level && !safety.hasNoData(road)) {
                    RoadInfo info = map.network().info(road);
                    pen.append(
                            info.isTunnel() ? tunnels : isPath(info) ? paths : streets,
                            map.network().shapes(),
                            road);
                }
            }
            double width = widest * (1 - 0.35 * (level - 1) / risky);
            pen.dashes(colourOf(pen.palette, safety, level), Math.max(1, 0.4 * width), 4, 3);
            pen.graphics.draw(tunnels);
            pen.stroke(colourOf(pen.palette, safety, level), Math.max(1, 0.55 * width));
            pen.graphics.draw(paths);
            pen.stroke(colourOf(pen.palette, safety, level), width);
            pen.graphics.draw(streets);
        }
        pen.dashes(Palette.translucent(pen.palette.noData(), 0.6), 0.9 * pen.weight(), 3, 3);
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
        int risky = riskyLevels(safety);
        List<LegendEntry> row = new ArrayList<>(LegendEntry.scale(
                "risky roads: level 1",
                Math.max(1, risky),
                i -> colourOf(palette, safety, i + 1),
                (risky > 1 ? "to " + risky + " " : "") + "of " + safety.levels() + caveat));
        if (safety.hasGaps()) {
            row.add(LegendEntry.dashes(palette.noData(), "no data"));
        }
        return risky == 0 ? List.of() : List.of(row);
    }

    private static Color colourOf(Palette palette, Safety safety, int level) {
        double milder = (level - 1.0) / Math.max(1, riskyLevels(safety));
        return Palette.translucent(palette.level(level, safety.levels()), 0.8 - 0.3 * milder);
    }

    /** Pavements and the lines across squares lie close together, so they are drawn thinner. */
    private static boolean isPath(RoadInfo road) {
        return RoadStyle.of(road.roadClass()) == RoadStyle.PATH || road.structure() == Structure.SQUARE;
    }
}
