package org.waylight.render.zones;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.zones.ZoneIndex;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** The zones, as tinted areas under the roads. */
public record ZonesLayer() implements MapLayer {
    public static final ZonesLayer LAYER = new ZonesLayer();

    @Override
    public String id() {
        return "zones";
    }

    @Override
    public String title() {
        return "Zones";
    }

    @Override
    public Depth depth() {
        return Depth.GROUND;
    }

    @Override
    public String titleOn(RoadMap map) {
        return title() + " (" + Units.number(map.zones().size()) + ")";
    }

    /** The lower a zone's own alpha, the stronger its colour. */
    @Override
    public void paint(Pen pen, RoadMap map, int[] roads) {
        ZoneIndex index = ZoneIndex.shared(map);
        List<Shape> outlines = new ArrayList<>();
        index.forEachIn(pen.area(2), zone -> {
            Bounds box = index.shape(zone).bounds();
            double size = Math.max(box.width(), box.height()) * pen.view.scale();
            if (size < 3) {
                pen.disc(box.centre(), 1.3, pen.palette.zone());
            } else {
                outlines.add(pen.shape(index.shape(zone).rings((int) Math.min(720, 12 + 6 * Math.sqrt(size)))));
                pen.graphics.setColor(fill(pen.palette, index.zone(zone).alpha().orElse(0)));
                pen.graphics.fill(outlines.get(outlines.size() - 1));
            }
        });
        pen.stroke(Palette.mix(pen.palette.zone(), pen.palette.background(), 0.2), 1.2);
        outlines.forEach(pen.graphics::draw);
    }

    @Override
    public List<List<LegendEntry>> legend(Palette palette, RoadMap map) {
        return List.of(
                List.of(LegendEntry.area(Palette.mix(palette.card(), palette.zone(), 0.24), palette.zone(), "zone")));
    }

    private static Color fill(Palette palette, double alpha) {
        return Palette.translucent(palette.zone(), 0.24 - 0.16 * alpha);
    }
}
