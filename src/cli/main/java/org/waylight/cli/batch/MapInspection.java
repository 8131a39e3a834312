package org.waylight.cli.batch;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waylight.cli.parts.Inspection;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.io.Fields;
import org.waylight.formats.request.MapElements;
import org.waylight.render.basemap.IncidentsLayer;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.MapLayers;
import org.waylight.render.basemap.OtherPlacesLayer;
import org.waylight.render.basemap.StreetNamesLayer;

/** The request {@code {"inspect": "map"}}: what the base map holds, and a picture of any part of it. */
final class MapInspection {
    static final Inspection INSPECTION = Inspection.of("map", MapInspection::inspect);

    private MapInspection() {}

    private static void inspect(Inspection.Context context) {
        RoadMap map = context.map();
        Set<MapLayer> layers = layersOf(context.request());
        Optional<Bounds> view = context.request().optional("view", key -> viewOf(context));
        context.reply()
                .put("buildings", map.baseMap().buildingCount())
                .put("water", map.baseMap().waterCount())
                .put("green", map.baseMap().greenCount());
        view.ifPresentOrElse(area -> context.saved().writeArea(map, layers, area), () -> context.saved()
                .writeMap(map, null, layers));
    }

    /** A corner is a location, which is not snapped, or a list of x and y in the map's coordinate system. */
    private static Bounds viewOf(Inspection.Context context) {
        MapElements elements = context.elements();
        List<Point> corners = context.request().list("view", corner -> {
            if (!corner.isArray()) {
                return elements.anywhere(context.map().network(), new Fields(corner));
            }
            return elements.position(corner);
        });
        if (corners.size() != 2 || corners.get(0).equals(corners.get(1))) {
            throw new InputException("view must be two opposite corners of an area");
        }
        return Bounds.of(corners);
    }

    /** Nothing is searched for, so by default all places recede. */
    private static Set<MapLayer> layersOf(Fields request) {
        if (!request.has("layers")) {
            return Set.of(StreetNamesLayer.LAYER, OtherPlacesLayer.LAYER, new IncidentsLayer());
        }
        List<String> known = MapLayers.all().stream().map(MapLayer::id).toList();
        for (String id : request.texts("layers")) {
            if (!known.contains(id)) {
                throw new InputException("layers must be among " + String.join(", ", known) + ", not \"" + id + "\"");
            }
        }
        return MapLayers.withIds(request.texts("layers"));
    }
}
