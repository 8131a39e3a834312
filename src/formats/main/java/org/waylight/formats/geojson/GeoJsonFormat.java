package org.waylight.formats.geojson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;
import org.waylight.formats.features.Layer;
import org.waylight.formats.features.OutputFeature;
import org.waylight.formats.features.OutputLayer;
import org.waylight.formats.features.Selection;
import org.waylight.formats.io.FileType;
import org.waylight.formats.io.ForeignFormat;
import org.waylight.formats.io.Json;
import org.waylight.formats.osm.OsmData;
import org.waylight.formats.roads.LayerFormat;
import org.waylight.formats.spi.FeatureWriter;
import org.waylight.formats.spi.SourceFile;
import org.waylight.formats.spi.Syntax;

/** Reads and writes GeoJSON. It takes all JSON that no other format recognises. */
public final class GeoJsonFormat implements LayerFormat, FeatureWriter {
    @Override
    public FileType type() {
        return FileType.of("GeoJSON", ".geojson", ".json");
    }

    @Override
    public FileType writtenType() {
        return FileType.of(type().name(), ".geojson");
    }

    @Override
    public boolean isFallbackFor(Syntax syntax) {
        return syntax == Syntax.JSON;
    }

    @Override
    public List<String> archiveMembers() {
        return List.of(".*\\.(geo)?json");
    }

    @Override
    public Layer readFeatures(SourceFile file, Selection selection) {
        JsonNode json = file.json();
        if (json.path("type").asText().equals("Topology")) {
            throw ForeignFormat.TOPOJSON.refusal(file.name());
        }
        if (json.has("geometryType") || json.path("features").path(0).has("attributes")) {
            throw ForeignFormat.ESRI_JSON.refusal(file.name());
        }
        return GeoJsonReader.read(json);
    }

    /** Overpass Turbo and other tools that export from OpenStreetMap say so in the member "copyright". */
    @Override
    public String creditOf(SourceFile file) {
        String copyright = file.json().path("copyright").asText();
        return copyright.toLowerCase(Locale.ROOT).contains("openstreetmap") ? OsmData.CREDIT : "";
    }

    @Override
    public void writeFeatures(OutputLayer layer, OutputStream bytes) throws IOException {
        ObjectNode root = Json.object().put("type", "FeatureCollection");
        if (!layer.credit().isEmpty()) {
            root.put("copyright", layer.credit());
        }
        ArrayNode features = root.putArray("features");
        for (OutputFeature feature : layer.features()) {
            ObjectNode written = features.addObject().put("type", "Feature");
            written.putObject("geometry")
                    .put("type", feature.geometry().getGeometryType())
                    .set("coordinates", coordinatesOf(feature.geometry()));
            written.set("properties", feature.properties());
        }
        Json.write(root, bytes);
    }

    private static JsonNode coordinatesOf(Geometry geometry) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        if (geometry instanceof GeometryCollection several) {
            IntStream.range(0, several.getNumGeometries())
                    .forEach(part -> list.add(coordinatesOf(several.getGeometryN(part))));
        } else if (geometry instanceof Polygon polygon) {
            list.add(coordinatesOf(polygon.getExteriorRing()));
            IntStream.range(0, polygon.getNumInteriorRing())
                    .forEach(hole -> list.add(coordinatesOf(polygon.getInteriorRingN(hole))));
        } else {
            Arrays.stream(geometry.getCoordinates())
                    .forEach(at -> list.addArray().add(Json.number(at.x)).add(Json.number(at.y)));
        }
        return geometry.getDimension() == 0 ? list.get(0) : list;
    }
}
