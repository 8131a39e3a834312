package org.waylight.formats.graphml;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waylight.engine.map.Point;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Field;
import org.waylight.formats.features.Header;
import org.waylight.formats.features.Table;
import org.waylight.formats.features.TextTable;
import org.waylight.formats.features.UniqueIds;
import org.waylight.formats.graphs.RawGraph;
import org.waylight.formats.io.Ids;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.Direction;
import org.waylight.formats.spi.MapImport;
import org.waylight.formats.streets.StreetColumns;
import org.waylight.formats.tags.Tags;
import org.waylight.formats.tags.WayFilter;
import org.waylight.formats.tags.WayRules;

/**
 * Makes a graph of GraphML, as OSMnx, NetworkX and igraph save it. Two opposite directed edges of one length become a
 * two-way road.
 */
final class GraphMlReader {
    /** NetworkX's layouts lie within this distance of the origin, where the Earth has only sea. */
    private static final double LAYOUT_REACH = 1.5;

    private final GraphMlDocument document = new GraphMlDocument();
    private final RawGraph graph = new RawGraph();
    private final MapImport job;
    private boolean isNamedAsDegrees;

    private GraphMlReader(MapImport job) {
        this.job = job;
    }

    static RawGraph read(InputStream bytes, MapImport job) throws IOException {
        GraphMlReader reader = new GraphMlReader(job);
        reader.document.parse(bytes);
        reader.addVertices();
        reader.addEdges();
        reader.declareSystem();
        return reader.graph;
    }

    private void addVertices() {
        Table table = new Table(
                document.nodes.stream().map(node -> Attributes.of(node.data())).toList(),
                job.selection().columns(),
                job.log());
        Field east = table.pick(
                Column.X, () -> Table.firstOf(() -> table.named("x"), () -> table.named("lon", "lng", "longitude")));
        Field north =
                table.pick(Column.Y, () -> Table.firstOf(() -> table.named("y"), () -> table.named("lat", "latitude")));
        isNamedAsDegrees = Header.key(north.name()).startsWith("lat")
                || table.named("street_count", "osmid").isPresent();
        for (int i = 0; i < document.nodes.size() && east.isPresent(); i++) {
            GraphMlDocument.Node node = document.nodes.get(i);
            Attributes data = table.rows().get(i);
            TextTable.Row position = new TextTable.Row(node.place().line(), List.of(east.of(data), north.of(data)));
            if (position.cells().contains("")) {
                throw position.fault("the node \"" + node.id() + "\" has no position, and others have");
            }
            graph.addVertex(node.id(), new Point(position.number(0), position.number(1)), position);
        }
    }

    private void addEdges() {
        Map<Column, String> chosen = new HashMap<>(job.selection().columns());
        if (document.edges.stream().allMatch(GraphMlDocument.Edge::isDirected)) {
            // A directed graph says by its edges which way they run.
            chosen.put(Column.ONEWAY, "");
        }
        Table table = new Table(
                document.edges.stream().map(edge -> Attributes.of(edge.data())).toList(), chosen, job.log());
        Field length = table.pick(Column.LENGTH, () -> table.firstNamed("length", "distance", "weight", "cost"));
        StreetColumns columns = new StreetColumns(table, job.takeStreets(), job.chosenMode(), job.log());
        WayFilter filter = columns.lenientFilter("edge");
        Map<List<Object>, Integer> unpaired = new HashMap<>();
        UniqueIds ids = new UniqueIds();
        for (int i = 0; i < document.edges.size(); i++) {
            GraphMlDocument.Edge edge = document.edges.get(i);
            Attributes data = table.rows().get(i);
            Tags tags = columns.tagsOf(data);
            Direction direction = filter.admit(tags);
            if (direction == Direction.CLOSED) {
                continue;
            }
            // OSMnx notes in "from" where an edge began before it made the graph undirected.
            boolean isTurned = !edge.isDirected()
                    && (direction == Direction.BACKWARD) != data.get("from").equals(edge.to());
            int from = graph.vertex(isTurned ? edge.to() : edge.from(), edge.place());
            int to = graph.vertex(isTurned ? edge.from() : edge.to(), edge.place());
            double metres = Text.isMissing(length.of(data))
                    ? Double.NaN
                    : RawGraph.length(new TextTable.Row(edge.place().line(), List.of(length.of(data))), 0);
            Integer twin = edge.isDirected() ? unpaired.remove(List.of(to, from, Math.round(metres * 100))) : null;
            if (twin != null) {
                graph.makeTwoWay(twin);
                continue;
            }
            int index = graph.addEdge(new RawGraph.Edge(
                    ids.claim(
                            data.get("osmid").isEmpty()
                                    ? "e" + (graph.edges().size() + 1)
                                    : "w" + Ids.plain(data.get("osmid"))),
                    from,
                    to,
                    metres,
                    edge.isDirected() || direction != Direction.BOTH,
                    WayRules.info(tags),
                    graph.bends(data.get("geometry"), from, edge.place())));
            if (edge.isDirected()) {
                unpaired.put(List.of(from, to, Math.round(metres * 100)), index);
            }
        }
        filter.reportUnapplied();
        columns.reportUnused();
    }

    private void declareSystem() {
        String crs = document.ofGraph.getOrDefault("crs", "").replace("+init=", "");
        if (crs.matches("(?i)(epsg|esri):\\d+")) {
            graph.declare(Crs.named(crs));
        } else if (graph.looksLikeDegrees() && (isNamedAsDegrees || !crs.isEmpty() || fitsTheEarth())) {
            graph.declare(Crs.DEGREES);
        } else if (crs.isEmpty()) {
            graph.declare(Crs.PLANE);
            if (job.selection().crs().isEmpty() && !graph.points().isEmpty()) {
                job.warn("The file names no coordinate system, so x and y were read as metres on a plane.");
            }
        }
    }

    /** Small x and y are degrees only if they lie away from the origin, and most edges are then under a degree long. */
    private boolean fitsTheEarth() {
        List<Point> points = graph.points();
        return !points.isEmpty()
                && !points.stream().allMatch(point -> point.distanceTo(new Point(0, 0)) <= LAYOUT_REACH)
                && 2
                                * graph.edges().stream()
                                        .filter(edge -> points.get(edge.from()).distanceTo(points.get(edge.to())) < 0.9)
                                        .count()
                        > graph.edges().size();
    }
}
