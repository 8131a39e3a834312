package org.waylight.formats.geojson;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.Header;
import org.waylight.formats.features.Layer;
import org.waylight.formats.io.Fields;

/** Reads GeoJSON as in RFC 7946, and also the older member {@code crs}, which many tools still write. */
public final class GeoJsonReader {
    private final List<Feature> features = new ArrayList<>();

    /** Features with the same properties share a header. */
    private final Map<List<String>, Header> headers = new HashMap<>();

    private GeoJsonReader() {}

    public static Layer read(JsonNode root) {
        if (!root.has("type")) {
            throw new InputException("this JSON is neither GeoJSON (no \"type\") nor a plain map (no \"waylight\")");
        }
        GeoJsonReader reader = new GeoJsonReader();
        boolean collection = root.path("type").asText().equalsIgnoreCase("FeatureCollection");
        if (collection && !root.path("features").isArray()) {
            throw new InputException("the FeatureCollection has no list of \"features\"");
        }
        int number = 0;
        for (JsonNode feature : collection ? root.path("features") : List.of(root)) {
            String place = "feature " + ++number;
            try {
                reader.add(
                        place, feature.has("geometry") ? feature.get("geometry") : feature, reader.attributes(feature));
            } catch (InputException bad) {
                throw bad.in(place);
            }
        }
        JsonNode crs = root.path("crs").path("properties");
        String name = crs.path("name").asText(crs.path("code").asText());
        Layer undeclared = new Layer(reader.features, Optional::empty);
        return new Layer(
                reader.features,
                () -> name.isEmpty()
                        ? Optional.of(Crs.DEGREES).filter(degrees -> undeclared.looksLikeDegrees())
                        : Optional.of(Crs.named(name)));
    }

    /** A list or an object stays JSON, for those readers that know what to look for in it. */
    private Attributes attributes(JsonNode feature) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> property : feature.path("properties").properties()) {
            JsonNode value = property.getValue();
            values.put(
                    property.getKey(),
                    value.isNull() ? "" : value.isContainerNode() ? value.toString() : value.asText());
        }
        if (feature.hasNonNull("id")) {
            values.putIfAbsent("id", feature.get("id").asText());
        }
        return new Attributes(
                headers.computeIfAbsent(List.copyOf(values.keySet()), Header::new), List.copyOf(values.values()));
    }

    private void add(String place, JsonNode geometry, Attributes attributes) {
        JsonNode coordinates = geometry.path("coordinates");
        String type = geometry.path("type").asText();
        List<List<Point>> parts = new ArrayList<>();
        switch (type.toLowerCase(Locale.ROOT)) {
            case "point" -> parts.add(coordinates.isEmpty() ? List.of() : List.of(Fields.point(coordinates)));
            case "multipoint" -> line(coordinates).forEach(point -> parts.add(List.of(point)));
            case "linestring" -> parts.add(line(coordinates));
            case "multilinestring", "polygon" -> coordinates.forEach(line -> parts.add(line(line)));
            case "multipolygon" -> coordinates.forEach(rings -> rings.forEach(ring -> parts.add(line(ring))));
            case "geometrycollection" -> {
                geometry.path("geometries").forEach(member -> add(place, member, attributes));
                return;
            }
            case "", "feature" -> {}
            default -> throw new InputException("\"" + type + "\" is not a GeoJSON geometry");
        }
        parts.removeIf(List::isEmpty);
        String lower = type.toLowerCase(Locale.ROOT);
        Feature.Form form = lower.endsWith("string")
                ? Feature.Form.LINE
                : lower.endsWith("polygon") ? Feature.Form.AREA : Feature.Form.POINT;
        features.add(new Feature(place, form, parts, attributes));
    }

    private static List<Point> line(JsonNode positions) {
        List<Point> line = new ArrayList<>(positions.size());
        positions.forEach(position -> line.add(Fields.point(position)));
        return line;
    }
}
