package org.waylight.formats.osm;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.spi.SourceFile;

/** Reads the JSON that the Overpass API gives for {@code out body}, {@code out geom} or {@code out center}. */
final class OverpassJson {
    private OverpassJson() {}

    /** Whether a file begins as those do that Waylight downloads, which can be told without parsing it. */
    static boolean isDownload(SourceFile file) {
        return file.hasMagic(0, "{\"bounds\":{\"minlat\":");
    }

    /** Reads one element at a time. The tree of a whole reply would take many times the size of its file. */
    static void read(InputStream bytes, OsmData data) throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        ObjectNode head = Json.object();
        Map<String, JsonNode> versions = new HashMap<>();
        try (JsonParser parser = mapper.createParser(bytes)) {
            parser.nextToken();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                if (parser.nextToken() != JsonToken.START_ARRAY || !name.equals("elements")) {
                    head.set(name, mapper.readTree(parser));
                    continue;
                }
                for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
                    try {
                        readElement(mapper.readTree(parser), versions, data);
                    } catch (InputException bad) {
                        throw bad.in("elements[" + index + "]");
                    }
                }
            }
        }
        read(head, data);
    }

    static void read(JsonNode root, OsmData data) {
        OverpassRemark.requireHarmless(root.path("remark").asText());
        if (root.has("bounds")) {
            data.addBounds(key -> root.get("bounds").path(key).asDouble(Double.NaN));
        }
        Map<String, JsonNode> versions = new HashMap<>();
        new Fields(root).list("elements", item -> readElement(item, versions, data));
    }

    /** Returns the element's id. The versions are those seen so far, by type and id. */
    private static long readElement(JsonNode item, Map<String, JsonNode> versions, OsmData data) {
        Fields element = new Fields(item);
        Map<String, String> tags = new HashMap<>();
        item.path("tags")
                .properties()
                .forEach(tag -> tags.put(tag.getKey(), tag.getValue().asText()));
        long id = element.value("id").asLong();
        if (item.has("version")
                && !versions.computeIfAbsent(element.text("type") + id, key -> item.get("version"))
                        .equals(item.get("version"))) {
            throw OsmData.history();
        }
        Optional<Point> centre = element.optional("center", key -> point(element.value(key)));
        switch (element.text("type")) {
            case "node" -> data.addNode(id, element.number("lon"), element.number("lat"), tags);
            case "way" -> data.addWay(id, nodesOf(id, element, data), tags, centre);
            case "relation" ->
                data.addRelation(id, element.list("members", member -> member(new Fields(member), data)), tags, centre);
            default -> {}
        }
        return id;
    }

    private static long[] nodesOf(long id, Fields way, OsmData data) {
        long[] nodes = way.list("nodes", JsonNode::asLong).stream()
                .mapToLong(node -> node)
                .toArray();
        List<@Nullable Point> shape = shapeOf(way);
        for (int i = 0; i < Math.min(nodes.length, shape.size()); i++) {
            Point at = shape.get(i);
            if (at != null) {
                data.locateNode(nodes[i], at.x(), at.y());
            }
        }
        if (nodes.length == 0) {
            data.addShape(id, shape);
        }
        return nodes;
    }

    private static OsmData.Member member(Fields member, OsmData data) {
        long id = member.value("ref").asLong();
        data.addShape(id, shapeOf(member));
        return new OsmData.Member(member.choice("type", OsmData.Type.class), id, member.text("role", ""));
    }

    /** A point outside the area that was asked for is null. */
    private static List<@Nullable Point> shapeOf(Fields element) {
        List<@Nullable Point> points = new ArrayList<>();
        element.list("geometry", at -> points.add(at.isObject() ? point(at) : null));
        return points;
    }

    private static Point point(JsonNode at) {
        Fields fields = new Fields(at);
        return new Point(fields.number("lon"), fields.number("lat"));
    }
}
