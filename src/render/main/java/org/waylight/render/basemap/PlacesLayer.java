package org.waylight.render.basemap;

import java.util.List;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** Every place that can be found, as a small ring. */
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
        double radius = pen.view.scale() < 0.1 ? 2.2 : 4;
        map.pois()
                .indices()
                .mapToObj(map.pois()::point)
                .filter(at -> area.contains(at.x(), at.y()))
                .forEach(at -> ring(pen, pen.x(at.x()), pen.y(at.y()), radius));
    }

    @Override
    public List<List<LegendEntry>> legend(Palette palette, RoadMap map) {
        return map.pois().count() == 0
                ? List.of()
                : List.of(List.of(new LegendEntry(13, (pen, x, y) -> ring(pen, x + 4, y, 4), "place")));
    }

    private static void ring(Pen pen, double x, double y, double radius) {
        pen.disc(x, y, radius, pen.palette.mutedText());
        pen.disc(x, y, radius - 1.3, pen.palette.background());
    }
}
