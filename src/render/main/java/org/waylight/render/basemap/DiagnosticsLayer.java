package org.waylight.render.basemap;

import java.lang.ref.SoftReference;
import java.util.List;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.MapDiagnostics;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.scene.Legend;

/** Paints what may be wrong with a map. */
public final class DiagnosticsLayer {
    private record Known(RoadMap map, MapDiagnostics health) {}

    private static volatile SoftReference<Known> last = new SoftReference<>(null);

    private DiagnosticsLayer() {}

    public static void paint(Pen pen, RoadMap map) {
        MapDiagnostics health = healthOf(map);
        for (int road : pen.roadsOf(map.network())) {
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

    public static List<List<Legend.Entry>> key(Palette palette, RoadMap map) {
        MapDiagnostics health = healthOf(map);
        return List.of(
                List.of(
                        Legend.Entry.line(
                                palette.group(0),
                                "on islands: " + Units.number(health.islands().cardinality())),
                        Legend.Entry.line(
                                palette.group(6),
                                "in one-way traps: "
                                        + Units.number(health.traps().cardinality()))),
                List.of(
                        Legend.Entry.area(
                                palette.card(),
                                palette.rival(),
                                "near misses: "
                                        + Units.number(health.nearMisses().size())),
                        new Legend.Entry(
                                13,
                                (pen, x, y) -> pen.cross(x + 4, y, palette.incident()),
                                "far-off incidents: "
                                        + Units.number(health.farOff().size()))));
    }

    private static MapDiagnostics healthOf(RoadMap map) {
        Known known = last.get();
        if (known == null || known.map != map) {
            known = new Known(map, MapDiagnostics.of(map));
            last = new SoftReference<>(known);
        }
        return known.health;
    }
}
