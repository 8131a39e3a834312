package org.waylight.app.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waylight.app.shell.Workbench;
import org.waylight.app.tools.MouseTool;
import org.waylight.app.tools.Pointer;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Zone;
import org.waylight.engine.zones.ZoneIndex;

/** A drag draws a circle, moves the zone that it began in, or resizes the one whose border it began on. */
public final class ZoneTool implements MouseTool {
    private static final double CLICKED_RADIUS = 40;
    private static final double BORDER_REACH = 6;
    private final Workbench bench;

    public ZoneTool(Workbench bench) {
        this.bench = bench;
    }

    public static String freshId(RoadMap map) {
        Set<String> taken = map.zones().stream().map(Zone::id).collect(Collectors.toSet());
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> "drawn-" + i)
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void click(Pointer pointer) {
        if (pointer.zone().isEmpty()) {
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
        ZoneIndex field = ZoneIndex.shared(from.map());
        List<Zone> onBorder = new ArrayList<>();
        field.forEachIn(Bounds.around(began, BORDER_REACH / from.view().scale()), zone -> {
            if (field.shape(zone).nearestOnBorder(began).distanceTo(began)
                            * from.view().scale()
                    <= BORDER_REACH) {
                onBorder.add(field.zone(zone));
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
        } else if (from.zone().isPresent()) {
            change(
                    "moving a zone",
                    from,
                    from.zone()
                            .get()
                            .movedBy(to.point().x() - began.x(), to.point().y() - began.y()));
        } else {
            draw(from, to.point());
        }
    }

    private void change(String name, Pointer gesture, Zone zone) {
        bench.map.history.edit(name, gesture, map -> MapEdits.changeZone(map, zone));
    }

    private void draw(Pointer centre, Point rim) {
        Zone circle = new Zone.Circle(
                freshId(centre.map()),
                centre.point(),
                centre.map().network().projection().groundMetres(centre.point(), rim));
        bench.map.history.edit(
                "drawing a zone",
                centre,
                map -> MapEdits.addZone(map.withZones(centre.map().zones()), circle));
    }
}
