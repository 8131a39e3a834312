package org.waylight.formats.plain;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.BaseMap;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.FeatureKind;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.MapFeature;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.search.Search;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Words;
import org.waylight.formats.request.MapElements;
import org.waylight.formats.request.RoadInfoKeys;

/** Reads and writes the key "baseMap" of a plain map. The points of a part are one flat list: x, y, x, y and so on. */
final class BaseMapKeys {
    private BaseMapKeys() {}

    static BaseMap read(Fields keys, MapElements elements) {
        Optional<Bounds> extent = keys.optional("extent", key -> {
            try {
                return Bounds.of(points(keys.value(key), 2, elements));
            } catch (InputException bad) {
                throw bad.in(key);
            }
        });
        if (extent.filter(area -> !(area.width() > 0 && area.height() > 0)).isPresent()) {
            throw new InputException("extent must be two opposite corners of an area");
        }
        return new BaseMap(keys.list("features", item -> feature(new Fields(item), elements)), extent);
    }

    static void write(BaseMap baseMap, Projection projection, ObjectNode into) {
        baseMap.extent()
                .map(Bounds::corners)
                .ifPresent(corners ->
                        putPoints(List.of(corners.get(0), corners.get(2)), projection, into.putArray("extent")));
        ArrayNode features = into.putArray("features");
        for (MapFeature feature : baseMap.features()) {
            ObjectNode keys = features.addObject().put("kind", Words.of(feature.kind()));
            RoadInfoKeys.write(feature.info(), keys);
            if (!feature.category().isEmpty()) {
                keys.put("category", feature.category());
            }
            ArrayNode parts = keys.putArray("parts");
            feature.parts().forEach(part -> putPoints(part, projection, parts.addArray()));
        }
    }

    private static MapFeature feature(Fields keys, MapElements elements) {
        Search.stopIfCancelled();
        FeatureKind kind = keys.choice("kind", FeatureKind.class);
        int least =
                switch (kind.form()) {
                    case AREA -> 3;
                    case LINE -> 2;
                    case POINT -> 1;
                };
        List<List<Point>> parts = keys.list("parts", part -> points(part, least, elements));
        if (parts.isEmpty()) {
            throw new InputException("\"parts\" is missing or empty");
        }
        return new MapFeature(kind, RoadInfoKeys.read(keys, RoadInfo.UNKNOWN), keys.text("category", ""), parts);
    }

    private static List<Point> points(JsonNode list, int least, MapElements elements) {
        double[] xy = Fields.numbers(list, Math.max(2 * least, list.size() + list.size() % 2));
        List<Point> points = new ArrayList<>(xy.length / 2);
        for (int i = 0; i < xy.length; i += 2) {
            points.add(elements.crs().toMap(elements.projection(), new Point(xy[i], xy[i + 1])));
        }
        return points;
    }

    private static void putPoints(List<Point> points, Projection projection, ArrayNode into) {
        points.forEach(point -> into.addAll(Json.position(projection, point)));
    }
}
