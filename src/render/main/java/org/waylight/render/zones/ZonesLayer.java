package org.waylight.render.zones;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.zones.ZoneIndex;
import org.waylight.engine.zones.ZoneRoute;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.scene.Legend;

/** Paints the zones, and a route through them. */
public final class ZonesLayer {
    private ZonesLayer() {}

    /** The lower a zone's own alpha, the stronger its colour. */
    public static void zones(Pen pen, RoadMap map) {
        ZoneIndex field = ZoneIndex.shared(map);
        List<Shape> outlines = new ArrayList<>();
        field.forEachIn(pen.area(2), zone -> {
            Bounds box = field.shape(zone).bounds();
            double size = Math.max(box.width(), box.height()) * pen.view.scale();
            if (size < 3) {
                pen.disc(box.centre(), 1.3, pen.palette.zone());
            } else {
                outlines.add(pen.shape(field.shape(zone).rings((int) Math.min(720, 12 + 6 * Math.sqrt(size)))));
                pen.graphics.setColor(fill(pen.palette, field.zone(zone).alpha().orElse(0)));
                pen.graphics.fill(outlines.get(outlines.size() - 1));
            }
        });
        pen.stroke(Palette.mix(pen.palette.zone(), pen.palette.background(), 0.4), 1);
        outlines.forEach(pen.graphics::draw);
    }

    /** Out of the zones it is broken as well as coloured. */
    public static void route(Pen pen, ZoneRoute route) {
        pen.stroke(pen.palette.background(), 8);
        route.stretches().forEach(stretch -> pen.line(stretch.line()));
        for (ZoneRoute.Stretch stretch : route.stretches()) {
            if (stretch.inside()) {
                pen.stroke(pen.palette.sheltered(), 4.5);
            } else {
                pen.dashes(pen.palette.exposed(), 4, 9, 3);
            }
            pen.line(stretch.line());
        }
    }

    public static Legend.Entry zoneKey(Palette palette) {
        return Legend.Entry.area(fill(palette, 0), palette.zone(), "zone");
    }

    private static Color fill(Palette palette, double alpha) {
        return Palette.mix(palette.zone(), palette.background(), 0.8 + 0.15 * alpha);
    }
}
