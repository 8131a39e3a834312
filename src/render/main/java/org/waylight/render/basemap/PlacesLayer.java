package org.waylight.render.basemap;

import java.awt.Color;
import java.util.List;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.PlaceMark;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.MapColour;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.labels.LabelSource;

/** The places that can be found. Those that have no room for an icon are small dots. */
public record PlacesLayer() implements MapLayer {
    public static final PlacesLayer LAYER = new PlacesLayer();

    @Override
    public String id() {
        return "pois";
    }

    @Override
    public String title() {
        return "Places";
    }

    @Override
    public Depth depth() {
        return Depth.LABELS;
    }

    @Override
    public boolean isUsualOn(RoadMap map) {
        return true;
    }

    @Override
    public String titleOn(RoadMap map) {
        return title() + " (" + Units.number(map.pois().count()) + ")";
    }

    @Override
    public void paint(Pen pen, RoadMap map, int[] roads) {
        Bounds area = pen.area(6);
        double radius = Math.max(1.4, Math.min(2.4, 1.8 * Math.sqrt(pen.view.scale())));
        Color colour = Palette.mix(MapColour.PLACE.in(pen.palette), pen.palette.background(), 0.52);
        map.pois()
                .indices()
                .mapToObj(map.pois()::point)
                .filter(at -> area.contains(at.x(), at.y()))
                .forEach(at -> pen.disc(at, radius, colour));
    }

    @Override
    public List<LabelSource> labels(Backdrop backdrop, double scale) {
        return List.of(new PlaceLabels(marksOf(backdrop.map()), true, backdrop, scale));
    }

    @Override
    public List<List<LegendEntry>> legend(Palette palette, RoadMap map) {
        LegendEntry.Swatch badge = (pen, x, y) -> {
            pen.graphics.translate(x + 5, y);
            PlaceLabels.paintBadge(pen.graphics, PlaceIcon.of(Poi.PLAIN_KIND), palette, 5.5);
            pen.graphics.translate(-x - 5, -y);
        };
        return map.pois().count() == 0 ? List.of() : List.of(List.of(new LegendEntry(16, badge, "place")));
    }

    static List<PlaceMark> marksOf(RoadMap map) {
        return map.pois().indices().mapToObj(map.pois()::mark).toList();
    }
}
