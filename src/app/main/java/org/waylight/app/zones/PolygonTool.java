package org.waylight.app.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.waylight.app.shell.Workbench;
import org.waylight.app.tools.MouseTool;
import org.waylight.app.tools.Pointer;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Polygons;
import org.waylight.engine.map.Zone;
import org.waylight.render.scene.Highlights;

/** Each click adds a corner, and one on the first or the last corner closes the polygon. */
public final class PolygonTool implements MouseTool {
    private final Workbench bench;
    private final List<Point> corners = new ArrayList<>();

    public PolygonTool(Workbench bench) {
        this.bench = bench;
        bench.tool.subscribe(tool -> corners.clear());
        bench.map.shown.subscribe(map -> corners.clear());
    }

    @Override
    public void click(Pointer pointer) {
        if (corners.size() < 3
                || !(pointer.isOver(corners.get(0)) || pointer.isOver(corners.get(corners.size() - 1)))) {
            corners.add(pointer.point());
            hover(pointer);
            return;
        }
        List<Point> ring = List.copyOf(corners);
        corners.clear();
        bench.sketch.set(List.of());
        Zone zone = Polygons.valid(ZoneTool.freshId(pointer.map()), List.of(ring), OptionalDouble.empty());
        bench.map.history.edit("drawing a zone", map -> MapEdits.addZone(map, zone));
    }

    @Override
    public void hover(Pointer pointer) {
        bench.sketch.set(
                corners.isEmpty()
                        ? List.of()
                        : List.of(Highlights.outline(
                                List.of(Stream.concat(corners.stream(), Stream.of(pointer.point(), corners.get(0)))
                                        .toList()))));
    }
}
