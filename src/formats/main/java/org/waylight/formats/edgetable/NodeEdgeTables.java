package org.waylight.formats.edgetable;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.TextTable;
import org.waylight.formats.features.UniqueIds;
import org.waylight.formats.graphs.RawGraph;
import org.waylight.formats.io.Words;
import org.waylight.formats.roads.WayRules;
import org.waylight.formats.spi.MapImport;

/** Reads a table of vertices, if there is one, and then a table of edges into one graph. */
final class NodeEdgeTables {
    private static final List<String> FROM = List.of(
            "from", "source", "u", "startnodeid", "startnode", "fromnode", "fromnodeid", "fromid", "sourceid", "node1");
    private static final List<String> TO =
            List.of("to", "target", "v", "endnodeid", "endnode", "tonode", "tonodeid", "toid", "targetid", "node2");
    private static final List<String> LENGTH =
            List.of("length", "lengthm", "distance", "l2distance", "metres", "meters", "weight");
    private static final List<String> SHAPE = List.of("wkt", "geometry", "geom");
    private static final List<String> NORTH = List.of("lat", "latitude", "y", "ycoord");
    private static final List<String> EAST = List.of("lon", "lng", "long", "longitude", "x", "xcoord");
    private static final Set<String> YES = Set.of("yes", "true", "1", "y", "t");

    private static final Pattern CLOSED = Pattern.compile("(?i)forbidden|0");

    /** The directions in which an edge may be used. */
    private record Access(boolean forward, boolean backward) {}

    /** What a table leaves unsaid. */
    enum Dialect {
        /** Unnamed degrees are latitude first, and the direction of the edges is inferred. */
        CSV,
        /** The coordinates are x first, on a plane unless they fit degrees, and every edge is two-way. */
        UTAH
    }

    private final RawGraph graph = new RawGraph();
    private final boolean isUtah;
    private final MapImport job;

    NodeEdgeTables(Dialect dialect, MapImport job) {
        isUtah = dialect == Dialect.UTAH;
        this.job = job;
    }

    RawGraph graph() {
        return graph;
    }

    static TextTable edgeTable(String text) {
        return new TextTable(text, FROM);
    }

    static boolean hasShapes(TextTable rows) {
        return rows.column(SHAPE) >= 0;
    }

    static boolean hasEdgeColumns(TextTable rows) {
        return rows.column(FROM) >= 0 && rows.column(TO) >= 0;
    }

    /** Without a header, the columns are an id and two coordinates. */
    void readNodes(String text) {
        TextTable rows = new TextTable(text, NORTH);
        boolean named = !rows.header().isEmpty();
        if (rows.body().isEmpty() || (named && rows.column(EAST) < 0)) {
            throw new InputException("expected rows with an id and two coordinates");
        }
        int id = Math.max(0, rows.column(List.of("id", "nodeid", "node", "vertex", "osmid")));
        int east = named ? rows.column(EAST) : 1;
        int north = named ? rows.column(NORTH) : 2;
        rows.body().forEach(row -> graph.addVertex(row.text(id), new Point(row.number(east), row.number(north)), row));
        if (!named
                && !isUtah
                && graph.points().stream().allMatch(point -> Projection.isPosition(point.y(), point.x()))) {
            graph.transformPoints(point -> new Point(point.y(), point.x()));
            job.warn("The vertices have no header, and were read as id, latitude and longitude.");
        }
        if (graph.looksLikeDegrees()) {
            graph.declare(Crs.DEGREES);
        } else if (isUtah) {
            graph.declare(Crs.PLANE);
        }
    }

    /** Without a header, the columns are id, from, to and perhaps length. */
    void readEdges(String text) {
        TextTable rows = edgeTable(text);
        boolean named = !rows.header().isEmpty();
        int id = named ? rows.column(List.of("id", "edgeid", "edge", "linkid", "roadid")) : 0;
        int from = named ? rows.column(FROM) : 1;
        int to = named ? rows.column(TO) : 2;
        int length = named ? rows.column(LENGTH) : 3;
        int shape = rows.column(SHAPE);
        Function<TextTable.Row, Access> accessOf =
                rows.column(List.of("carforward")) >= 0 ? accessByMode(rows) : accessByOneWay(rows, from, to);
        Map<String, Integer> tagColumns = Stream.of("name", "ref", "highway", "maxspeed")
                .collect(Collectors.toMap(tag -> tag, tag -> rows.column(List.of(tag))));
        UniqueIds ids = new UniqueIds();
        for (TextTable.Row row : rows.body()) {
            Access access = accessOf.apply(row);
            int tail = graph.vertex(row.text(access.forward ? from : to), row);
            if (access.forward || access.backward) {
                graph.addEdge(new RawGraph.Edge(
                        ids.claim(row.text(id).isEmpty() ? "e" + (graph.edges().size() + 1) : row.text(id)),
                        tail,
                        graph.vertex(row.text(access.forward ? to : from), row),
                        row.text(length).isEmpty() ? Double.NaN : RawGraph.length(row, length),
                        access.forward != access.backward,
                        WayRules.info(tag -> row.text(tagColumns.getOrDefault(tag, -1))),
                        graph.bends(row.text(shape), tail, row)));
            }
        }
    }

    /** osm4routing writes a column for each mode and direction, with "Forbidden" or 0 where an edge is closed. */
    private Function<TextTable.Row, Access> accessByMode(TextTable rows) {
        graph.markModeSpecific();
        boolean walks = job.mode() == TravelMode.WALK;
        int forward = rows.column(List.of(walks ? "foot" : Words.of(job.mode()) + "forward"));
        int backward = walks ? forward : rows.column(List.of(Words.of(job.mode()) + "backward"));
        return row -> new Access(
                !CLOSED.matcher(row.text(forward)).matches(),
                !CLOSED.matcher(row.text(backward)).matches());
    }

    /** Without a column "oneway", a table that lists some edge in both directions is taken to be directed. */
    private Function<TextTable.Row, Access> accessByOneWay(TextTable rows, int from, int to) {
        int oneWay = rows.column(List.of("oneway", "directed"));
        if (oneWay >= 0) {
            return row -> new Access(true, !YES.contains(row.text(oneWay).toLowerCase(Locale.ROOT)));
        }
        if (isUtah) {
            return row -> new Access(true, true);
        }
        Set<List<String>> pairs = rows.body().stream()
                .map(row -> List.of(row.text(from), row.text(to)))
                .collect(Collectors.toSet());
        boolean directed = pairs.stream()
                .anyMatch(
                        pair -> !pair.get(0).equals(pair.get(1)) && pairs.contains(List.of(pair.get(1), pair.get(0))));
        job.warn(
                directed
                        ? "Some edges are listed in both directions, so each was read as one-way."
                        : "No edge is listed in both directions, so each was read as two-way.");
        return row -> new Access(true, !directed);
    }
}
