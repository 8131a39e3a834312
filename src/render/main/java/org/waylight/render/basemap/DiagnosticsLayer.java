package org.waylight.render.basemap;

import java.util.List;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.MapDiagnostics;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** What may be wrong with a map: islands, one-way traps, roads that nearly meet, and incidents far from any road. */
public record DiagnosticsLayer() implements MapLayer {
    private static final LastValue<RoadMap, MapDiagnostics> HEALTH = new LastValue<>(MapDiagnostics::of);

    public static final DiagnosticsLayer LAYER = new DiagnosticsLayer();

    @Override
    public String id() {
        return "health";
    }

    @Override
    public String title() {
        return "Map health";
    }

    @Override
    public Depth depth() {
        return Depth.MARKS;
    }

    @Override
    public void paint(Pen pen, RoadMap map, int[] roads) {
        MapDiagnostics health = HEALTH.of(map);
        for (int road : roads) {
            if (health.islands().get(road) || health.traps().get(road)) {
                pen.stroke(pen.palette.group(health.islands().get(road) ? 0 : 6), 3);
                pen.road(map.network().shapes(), road);
            }
        }
        Bounds area = pen.area(8);
        health.nearMisses().stream()
                .filter(at -> area.contains(at.x(), at.y()))
                .forEach(at -> pen.ring(at, 5, pen.palette.rival(), 2));
        health.farOff().stream()
                .filter(at -> area.contains(at.x(), at.y()))
                .forEach(at -> pen.cross(pen.x(at.x()), pen.y(at.y()), pen.palette.incident()));
    }

    @Override
    public List<List<LegendEntry>> legend(Palette palette, RoadMap map) {
        MapDiagnostics health = HEALTH.of(map);
        return List.of(
                List.of(
                        LegendEntry.line(
                                palette.group(0),
                                "on islands: " + Units.number(health.islands().cardinality())),
                        LegendEntry.line(
                                palette.group(6),
                                "in one-way traps: "
                                        + Units.number(health.traps().cardinality()))),
                List.of(
                        LegendEntry.area(
                                palette.card(),
                                palette.rival(),
                                "near misses: "
                                        + Units.number(health.nearMisses().size())),
                        LegendEntry.cross(
                                palette.incident(),
                                "far-off incidents: "
                                        + Units.number(health.farOff().size()))));
    }
}
