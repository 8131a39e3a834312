package org.waylight.app.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Tool;
import org.waylight.app.tools.MouseTool;
import org.waylight.app.tools.Pointer;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Zone;
import org.waylight.engine.zones.ZoneIndex;
import org.waylight.render.zones.ZonesLayer;

/** A drag draws a circle, moves the zone that it began in, or resizes the one whose border it began on. */
final class ZoneTool implements MouseTool {
    static final Tool TOOL = new Tool(
            "Draw or move a zone",
            "7",
            "Drag to draw a round zone. Drag a zone to move it, or its border to resize it.",
            false,
            Set.of(ZonesLayer.LAYER));

    private static final double CLICKED_RADIUS = 40;
    private static final double BORDER_REACH = 6;
    private final MapModel mapModel;

    ZoneTool(MapModel mapModel) {
        this.mapModel = mapModel;
    }

    static String freshId(RoadMap map) {
        Set<String> taken = map.zones().stream().map(Zone::id).collect(Collectors.toSet());
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> "drawn-" + i)
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void click(Pointer pointer) {
        if (ZonePicking.at(pointer).isEmpty()) {
            draw(pointer, pointer.view().toMap(pointer.x() + CLICKED_RADIUS, pointer.y()));
        }
    }

    @Override
    public boolean canGrab(Pointer pointer) {
        return true;
    }

    /** Each step of a drag starts from the map as it was when the button went down. */
    @Override
    public void drag(Pointer from, Pointer to) {
        Point began = from.point();
        ZoneIndex index = ZoneIndex.shared(from.map());
        List<Zone> onBorder = new ArrayList<>();
        index.forEachIn(Bounds.around(began, BORDER_REACH / from.view().scale()), zone -> {
            if (index.shape(zone).nearestOnBorder(began).distanceTo(began)
                            * from.view().scale()
                    <= BORDER_REACH) {
                onBorder.add(index.zone(zone));
            }
        });
        if (!onBorder.isEmpty()) {
            Point centre = onBorder.get(0).centre();
            double least = 2 / from.view().scale();
            change(
                    "resizing a zone",
                    from,
                    onBorder.get(0)
                            .scaledBy(Math.max(least, centre.distanceTo(to.point()))
                                    / Math.max(least, centre.distanceTo(began))));
        } else if (ZonePicking.at(from).isPresent()) {
            change(
                    "moving a zone",
                    from,
                    ZonePicking.at(from)
                            .get()
                            .movedBy(to.point().x() - began.x(), to.point().y() - began.y()));
        } else {
            draw(from, to.point());
        }
    }

    private void change(String name, Pointer gesture, Zone zone) {
        mapModel.history.edit(name, gesture, map -> MapEdits.changeZone(map, zone));
    }

    private void draw(Pointer centre, Point rim) {
        Zone circle = new Zone.Circle(
                freshId(centre.map()),
                centre.point(),
                centre.map().network().projection().groundMetres(centre.point(), rim));
        mapModel.history.edit(
                "drawing a zone",
                centre,
                map -> MapEdits.addZone(map.withZones(centre.map().zones()), circle));
    }
}
