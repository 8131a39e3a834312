package org.waylight.formats.osm;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waylight.formats.io.Fields;

/** Reads the JSON that the Overpass API gives for {@code out body} or {@code out geom}. */
final class OverpassJson {
    private OverpassJson() {}

    static void read(JsonNode root, OsmData data) {
        if (root.has("remark")) {
            throw OsmData.incomplete(root.get("remark").asText());
        }
        new Fields(root).list("elements", item -> {
            Fields element = new Fields(item);
            Map<String, String> tags = new HashMap<>();
            item.path("tags")
                    .properties()
                    .forEach(tag -> tags.put(tag.getKey(), tag.getValue().asText()));
            long id = element.value("id").asLong();
            switch (element.text("type")) {
                case "node" -> data.addNode(id, element.number("lon"), element.number("lat"), tags);
                case "way" -> {
                    List<Long> nodes = element.list("nodes", JsonNode::asLong);
                    for (int i = 0; i < nodes.size(); i++) {
                        JsonNode at = item.path("geometry").path(i);
                        if (at.isObject()) {
                            data.addNode(
                                    nodes.get(i), new Fields(at).number("lon"), new Fields(at).number("lat"), Map.of());
                        }
                    }
                    data.addWay(id, nodes, tags);
                }
                case "relation" ->
                    data.areas.addRelation(
                            id,
                            element.list("members", member -> member).stream()
                                    .filter(member ->
                                            member.path("type").asText().equals("way"))
                                    .map(member -> member.path("ref").asLong())
                                    .toList(),
                            tags);
                default -> {}
            }
            return id;
        });
    }
}
