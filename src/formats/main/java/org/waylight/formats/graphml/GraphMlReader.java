package org.waylight.formats.graphml;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.waylight.engine.map.Point;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.TextTable;
import org.waylight.formats.features.UniqueIds;
import org.waylight.formats.graphs.RawGraph;
import org.waylight.formats.io.XmlHandler;
import org.waylight.formats.roads.WayRules;

/** Reads GraphML as OSMnx saves it. In a directed graph, two opposite edges of one length become a two-way road. */
final class GraphMlReader extends XmlHandler {
    private record Edge(TextTable.Row place, String from, String to, Map<String, String> data) {}

    private final RawGraph graph = new RawGraph();
    private final Map<String, String> nameOfKey = new HashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final Map<String, String> ofGraph = new HashMap<>();
    private Map<String, String> data = ofGraph;
    private String key = "";
    private String node = "";
    private boolean directed;

    private GraphMlReader() {}

    static RawGraph read(InputStream bytes) throws IOException {
        GraphMlReader reader = new GraphMlReader();
        reader.parse(bytes);
        reader.addEdges();
        String crs = reader.ofGraph.getOrDefault("crs", "").replace("+init=", "");
        if (crs.matches("(?i)epsg:\\d+")) {
            reader.graph.declare(Crs.named(crs));
        } else if (reader.graph.looksLikeDegrees()) {
            reader.graph.declare(Crs.DEGREES);
        }
        return reader.graph;
    }

    @Override
    public void startElement(String uri, String localName, String element, org.xml.sax.Attributes attributes) {
        text.setLength(0);
        switch (element) {
            case "key" ->
                nameOfKey.put(
                        value(attributes, "id", id -> id), Objects.toString(attributes.getValue("attr.name"), ""));
            case "graph" -> directed = !"undirected".equals(attributes.getValue("edgedefault"));
            case "data" -> key = value(attributes, "key", id -> nameOfKey.getOrDefault(id, id));
            case "node" -> {
                node = value(attributes, "id", id -> id);
                data = new HashMap<>();
            }
            case "edge" -> {
                data = new HashMap<>();
                edges.add(new Edge(
                        row(), value(attributes, "source", id -> id), value(attributes, "target", id -> id), data));
            }
            default -> {}
        }
    }

    @Override
    public void characters(char[] letters, int start, int length) {
        text.append(letters, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String element) {
        if (element.equals("data")) {
            // OSMnx writes a Python list where it has merged several ways. The first item stands for all.
            data.put(
                    key,
                    text.toString()
                            .strip()
                            .replaceFirst("(?s)^\\[(?:'([^']*)'|\"([^\"]*)\"|([^,\\]]*)).*]$", "$1$2$3"));
        } else if (element.equals("node")
                && (data.containsKey("x") || !graph.points().isEmpty())) {
            TextTable.Row position = row(data.getOrDefault("x", "no x"), data.getOrDefault("y", "no y"));
            graph.addVertex(node, new Point(position.number(0), position.number(1)), position);
        }
        data = element.equals("node") || element.equals("edge") ? ofGraph : data;
    }

    private void addEdges() {
        Map<List<Object>, Integer> unpaired = new HashMap<>();
        UniqueIds ids = new UniqueIds();
        for (Edge edge : edges) {
            UnaryOperator<String> tags = tag -> edge.data.getOrDefault(tag, "");
            int from = graph.vertex(edge.from, edge.place);
            int to = graph.vertex(edge.to, edge.place);
            double length = tags.apply("length").isEmpty()
                    ? Double.NaN
                    : RawGraph.length(new TextTable.Row(edge.place.line(), List.of(tags.apply("length"))), 0);
            Integer twin = directed ? unpaired.remove(List.of(to, from, Math.round(length * 100))) : null;
            if (twin != null) {
                graph.makeTwoWay(twin);
            } else {
                unpaired.put(
                        List.of(from, to, Math.round(length * 100)),
                        graph.edges().size());
                graph.addEdge(new RawGraph.Edge(
                        ids.claim(
                                tags.apply("osmid").isEmpty()
                                        ? "e" + (graph.edges().size() + 1)
                                        : "w" + tags.apply("osmid")),
                        from,
                        to,
                        length,
                        directed,
                        WayRules.info(tags),
                        graph.bends(tags.apply("geometry"), from, edge.place)));
            }
        }
    }

    private TextTable.Row row(String... cells) {
        return new TextTable.Row(lineNumber(), List.of(cells));
    }
}
