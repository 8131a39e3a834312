package org.waylight.formats.geojson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.regex.Pattern;
import org.waylight.formats.features.Layer;
import org.waylight.formats.features.Selection;
import org.waylight.formats.io.FileType;
import org.waylight.formats.io.Json;
import org.waylight.formats.roads.LayerFormat;
import org.waylight.formats.spi.SourceFile;

/** Reads GeoJSON features that follow one another: one on each line, or each after a record separator (RFC 8142). */
public final class GeoJsonSequenceFormat implements LayerFormat {
    private static final Pattern FEATURE =
            Pattern.compile("\"type\"\\s*:\\s*\"(Feature|(Multi)?(Point|LineString|Polygon))\"");
    private static final Pattern COLLECTION =
            Pattern.compile("\"(features|objects|arcs|waylight|waylightProject|elements)\"\\s*:");

    /** Inside one JSON value, a comma would stand between two objects. */
    private static final Pattern NEXT_VALUE = Pattern.compile("}\\s*[\\r\\n]\\s*\\{|\\u001E");

    @Override
    public FileType type() {
        return FileType.of("GeoJSON sequence", ".geojsonl", ".geojsons", ".geojsonseq", ".ndjson", ".jsonl");
    }

    /** The head tells features from a collection, so that the whole text of a large collection need not be searched. */
    @Override
    public boolean recognises(SourceFile file) {
        String head = file.headText();
        return head.startsWith("{")
                && FEATURE.matcher(head).find()
                && !COLLECTION.matcher(head).find()
                && NEXT_VALUE.matcher(file.text()).find();
    }

    @Override
    public List<String> archiveMembers() {
        return List.of(".*\\.(geojson(l|s|seq)|ndjson|jsonl)");
    }

    @Override
    public Layer readFeatures(SourceFile file, Selection selection) {
        List<JsonNode> features = Json.parseAll(file.text().replace('\u001E', ' '));
        ObjectNode collection = Json.object().put("type", "FeatureCollection");
        collection.set("crs", features.get(0).get("crs"));
        collection.putArray("features").addAll(features);
        return GeoJsonReader.read(collection);
    }
}
