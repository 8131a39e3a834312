package org.waylight.render.basemap;

import java.util.List;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.labels.LabelSource;

/** The names of streets, districts, parks and water. The icons of places have their names while it is on. */
public record StreetNamesLayer() implements MapLayer {

    public static final StreetNamesLayer LAYER = new StreetNamesLayer();

    @Override
    public String id() {
        return "street_names";
    }

    @Override
    public String title() {
        return "Names";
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
    public List<LabelSource> labels(Backdrop backdrop, double scale) {
        return List.of(
                new LineNames(backdrop.map(), backdrop.palette(), scale),
                new AreaNames(backdrop.map().baseMap(), backdrop.palette(), scale));
    }
}
