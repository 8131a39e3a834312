package org.waylight.render.basemap;

import java.awt.Color;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Incident;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** The incidents that count toward the roads' safety. */
public record IncidentsLayer() implements MapLayer {
    /** Incidents within one square of this side, in screen units, are drawn together. */
    private static final double CELL = 6;

    private static final double MAX_RADIUS = 11;

    @Override
    public String id() {
        return "incidents";
    }

    @Override
    public String title() {
        return "Incidents";
    }

    @Override
    public Depth depth() {
        return Depth.MARKS;
    }

    @Override
    public String titleOn(RoadMap map) {
        return title() + " ("
                + (isAvailableOn(map) ? Units.number(map.incidents().all().size()) : "none loaded") + ")";
    }

    @Override
    public boolean isAvailableOn(RoadMap map) {
        return !map.incidents().isEmpty();
    }

    /** Incidents that fall together become one disc, with an area that grows with their number. */
    @Override
    public void paint(Pen pen, RoadMap map, int[] roads) {
        Bounds area = pen.area(MAX_RADIUS + CELL);
        double cell = CELL / pen.view.scale();
        Map<Point, Point> firstInCell = new HashMap<>();
        Map<Point, Double> weights = new LinkedHashMap<>();
        for (Incident incident : map.incidents().all()) {
            Point at = incident.point();
            double weight =
                    area.contains(at.x(), at.y()) ? map.safety().scoring().weightOf(incident) : 0;
            if (weight > 0) {
                weights.merge(
                        firstInCell.computeIfAbsent(
                                new Point(Math.floor(at.x() / cell), Math.floor(at.y() / cell)), key -> at),
                        weight,
                        Double::sum);
            }
        }
        Color colour = Palette.translucent(pen.palette.incident(), 0.5);
        weights.forEach((at, weight) ->
                pen.disc(at, Math.min(MAX_RADIUS, (0.8 + 0.8 * Math.sqrt(weight)) * pen.weight()), colour));
    }

    @Override
    public List<List<LegendEntry>> legend(Palette palette, RoadMap map) {
        return isAvailableOn(map) ? List.of(List.of(LegendEntry.dot(palette.incident(), "incidents"))) : List.of();
    }
}
