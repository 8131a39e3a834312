package org.waylight.formats.graphs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.TextTable;
import org.waylight.formats.features.UniqueIds;
import org.waylight.formats.io.Words;
import org.waylight.formats.roads.WayRules;

/** A table of vertices and a table of edges. The Utah format, {@code .cnode} and {@code .cedge}, is one such pair. */
final class NodeEdgeTables {
    static final List<String> FROM = List.of(
            "from", "source", "u", "startnodeid", "startnode", "fromnode", "fromnodeid", "fromid", "sourceid", "node1");
    private static final List<String> TO =
            List.of("to", "target", "v", "endnodeid", "endnode", "tonode", "tonodeid", "toid", "targetid", "node2");
    private static final List<String> LENGTH =
            List.of("length", "lengthm", "distance", "l2distance", "metres", "meters", "weight");
    static final List<String> SHAPE = List.of("wkt", "geometry", "geom");
    private static final List<String> NORTH = List.of("lat", "latitude", "y", "ycoord");
    private static final List<String> EAST = List.of("lon", "lng", "long", "longitude", "x", "xcoord");
    private static final Set<String> YES = Set.of("yes", "true", "1", "y", "t");

    private NodeEdgeTables() {}

    static boolean hasEdgeColumns(TextTable rows) {
        return rows.column(FROM) >= 0 && rows.column(TO) >= 0;
    }

    /**
     * With no header the columns are id, x and y; but in a table of degrees that is not Utah's, latitude comes first.
     */
    static void readNodes(String text, boolean isUtah, RawGraph graph, Consumer<String> warn) {
        TextTable rows = new TextTable(text, NORTH);
        boolean named = !rows.header().isEmpty();
        if (rows.body().isEmpty() || (named && rows.column(EAST) < 0)) {
            throw new InputException("expected rows with an id and two coordinates");
        }
        int id = Math.max(0, rows.column(List.of("id", "nodeid", "node", "vertex", "osmid")));
        int east = named ? rows.column(EAST) : 1;
        int north = named ? rows.column(NORTH) : 2;
        rows.body().forEach(row -> graph.addVertex(row.text(id), new Point(row.number(east), row.number(north)), row));
        if (!named && !isUtah && graph.points.stream().allMatch(point -> Projection.isPosition(point.y(), point.x()))) {
            graph.points.replaceAll(point -> new Point(point.y(), point.x()));
            warn.accept("The vertices have no header, and were read as id, latitude and longitude.");
        }
        graph.crs = graph.looksLikeDegrees()
                ? Optional.of(Crs.DEGREES)
                : Optional.of(Crs.PLANE).filter(plane -> isUtah);
    }

    /**
     * With no header the columns are id, from, to and perhaps length. With no column "oneway", a table that lists some
     * edge in both directions is taken as directed.
     */
    static void readEdges(TextTable rows, boolean isUtah, TravelMode mode, RawGraph graph, Consumer<String> warn) {
        boolean named = !rows.header().isEmpty();
        int id = named ? rows.column(List.of("id", "edgeid", "edge", "linkid", "roadid")) : 0;
        int from = named ? rows.column(FROM) : 1;
        int to = named ? rows.column(TO) : 2;
        int length = named ? rows.column(LENGTH) : 3;
        int oneWay = rows.column(List.of("oneway", "directed"));
        Set<List<String>> pairs = rows.body().stream()
                .map(row -> List.of(row.text(from), row.text(to)))
                .collect(Collectors.toSet());
        boolean directed = !isUtah
                && pairs.stream()
                        .anyMatch(pair ->
                                !pair.get(0).equals(pair.get(1)) && pairs.contains(List.of(pair.get(1), pair.get(0))));
        // osm4routing has a column for each mode and direction, with "Forbidden" or 0 where it is closed.
        int forward = rows.column(List.of(mode == TravelMode.WALK ? "foot" : Words.of(mode) + "forward"));
        int backward = mode == TravelMode.WALK ? forward : rows.column(List.of(Words.of(mode) + "backward"));
        int shape = rows.column(SHAPE);
        graph.hasModes = rows.column(List.of("carforward")) >= 0;
        if (!isUtah && oneWay < 0 && !graph.hasModes) {
            warn.accept(
                    directed
                            ? "Some edges are listed in both directions, so each was read as one-way."
                            : "No edge is listed in both directions, so each was read as two-way.");
        }
        Map<String, Integer> tagColumns = Stream.of("name", "ref", "highway", "maxspeed")
                .collect(Collectors.toMap(tag -> tag, tag -> rows.column(List.of(tag))));
        UniqueIds ids = new UniqueIds();
        for (TextTable.Row row : rows.body()) {
            boolean ahead = !graph.hasModes || !row.text(forward).matches("(?i)forbidden|0");
            boolean back = graph.hasModes
                    ? !row.text(backward).matches("(?i)forbidden|0")
                    : !(oneWay < 0 ? directed : YES.contains(row.text(oneWay).toLowerCase(Locale.ROOT)));
            int tail = graph.vertex(row.text(ahead ? from : to), row);
            if (ahead || back) {
                graph.edges.add(new RawGraph.Edge(
                        ids.claim(row.text(id).isEmpty() ? "e" + (graph.edges.size() + 1) : row.text(id)),
                        tail,
                        graph.vertex(row.text(ahead ? to : from), row),
                        row.text(length).isEmpty() ? Double.NaN : RawGraph.length(row, length),
                        ahead != back,
                        WayRules.info(tag -> row.text(tagColumns.getOrDefault(tag, -1))),
                        graph.bends(row.text(shape), tail, row)));
            }
        }
    }
}
