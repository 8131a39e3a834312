package org.waylight.app.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.waylight.app.model.Editing;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Tool;
import org.waylight.app.tools.MouseTool;
import org.waylight.app.tools.Pointer;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Polygons;
import org.waylight.engine.map.Zone;
import org.waylight.render.scene.Highlights;
import org.waylight.render.zones.ZonesLayer;

/** Each click adds a corner, and one on the first or the last corner closes the polygon. */
final class PolygonTool implements MouseTool {
    static final Tool TOOL = new Tool(
            "Draw a polygon zone",
            "8",
            "Click each corner, then the first one again.",
            false,
            Set.of(ZonesLayer.LAYER));

    private final MapModel mapModel;
    private final Editing editing;
    private final List<Point> corners = new ArrayList<>();

    PolygonTool(MapModel mapModel, Editing editing) {
        this.mapModel = mapModel;
        this.editing = editing;
        editing.tool.subscribe(tool -> corners.clear());
        mapModel.shown.subscribe(map -> corners.clear());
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
        editing.sketch.set(List.of());
        Zone zone = Polygons.valid(ZoneTool.freshId(pointer.map()), List.of(ring), OptionalDouble.empty());
        mapModel.history.edit("drawing a zone", map -> MapEdits.addZone(map, zone));
    }

    @Override
    public void hover(Pointer pointer) {
        editing.sketch.set(
                corners.isEmpty()
                        ? List.of()
                        : List.of(Highlights.outline(
                                List.of(Stream.concat(corners.stream(), Stream.of(pointer.point(), corners.get(0)))
                                        .toList()))));
    }
}
