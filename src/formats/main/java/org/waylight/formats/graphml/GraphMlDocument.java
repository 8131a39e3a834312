package org.waylight.formats.graphml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.waylight.formats.features.TextTable;
import org.waylight.formats.io.XmlHandler;

/** The nodes and edges of a GraphML file, each with its data. A key's default stands in for data that is left out. */
final class GraphMlDocument extends XmlHandler {
    /** A node, with its line in the file. */
    record Node(TextTable.Row place, String id, Map<String, String> data) {}

    /** An edge, with its line in the file. */
    record Edge(TextTable.Row place, String from, String to, boolean isDirected, Map<String, String> data) {}

    final List<Node> nodes = new ArrayList<>();
    final List<Edge> edges = new ArrayList<>();
    final Map<String, String> ofGraph = new HashMap<>();

    private final Map<String, String> nameOfKey = new HashMap<>();
    private final Map<String, String> nodeDefaults = new LinkedHashMap<>();
    private final Map<String, String> edgeDefaults = new LinkedHashMap<>();
    private final StringBuilder text = new StringBuilder();
    private Map<String, String> data = ofGraph;
    private String key = "";
    private String domain = "";
    private boolean isDirected;

    @Override
    public void startElement(String uri, String localName, String element, org.xml.sax.Attributes attributes) {
        text.setLength(0);
        TextTable.Row place = new TextTable.Row(lineNumber(), List.of());
        switch (element) {
            case "key" -> {
                String id = value(attributes, "id", same -> same);
                key = Objects.toString(attributes.getValue("attr.name"), id);
                domain = Objects.toString(attributes.getValue("for"), "all");
                nameOfKey.put(id, key);
            }
            case "graph" -> isDirected = !"undirected".equals(attributes.getValue("edgedefault"));
            case "data" -> key = value(attributes, "key", id -> nameOfKey.getOrDefault(id, id));
            case "node" -> {
                data = new LinkedHashMap<>(nodeDefaults);
                nodes.add(new Node(place, value(attributes, "id", id -> id), data));
            }
            case "edge" -> {
                data = new LinkedHashMap<>(edgeDefaults);
                String own = attributes.getValue("directed");
                edges.add(new Edge(
                        place,
                        value(attributes, "source", id -> id),
                        value(attributes, "target", id -> id),
                        own == null ? isDirected : own.equals("true"),
                        data));
            }
            // yEd keeps a node's position in an element of its own.
            case "y:Geometry" ->
                Stream.of("x", "y").forEach(axis -> data.putIfAbsent(axis, value(attributes, axis, same -> same)));
            default -> {}
        }
    }

    @Override
    public void characters(char[] letters, int start, int length) {
        text.append(letters, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String element) {
        String content = text.toString().strip();
        if (element.equals("data")) {
            data.put(key, content);
        } else if (element.equals("node") || element.equals("edge")) {
            data = ofGraph;
        } else if (element.equals("default")) {
            Map.of("node", nodeDefaults, "edge", edgeDefaults).forEach((kind, defaults) -> {
                if (domain.equals(kind) || domain.equals("all")) {
                    defaults.put(key, content);
                }
            });
        }
    }
}
