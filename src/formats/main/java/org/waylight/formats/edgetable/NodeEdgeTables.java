package org.waylight.formats.edgetable;

import java.util.List;
import java.util.Map;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Header;
import org.waylight.formats.features.TextTable;
import org.waylight.formats.graphs.RawGraph;
import org.waylight.formats.options.Column;
import org.waylight.formats.spi.MapImport;

/** Reads a table of vertices, if there is one, and then a table of edges into one graph. */
final class NodeEdgeTables {

    private static final List<String> NORTH = List.of("lat", "latitude", "y", "ycoord");
    private static final List<String> EAST = List.of("lon", "lng", "long", "longitude", "x", "xcoord");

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

    /** The header is the first row that names the column of the edges' starts, which the user may have chosen. */
    static TextTable edgeTable(String text, Map<Column, String> chosen) {
        return new TextTable(
                text,
                chosen.containsKey(Column.FROM)
                        ? List.of(Header.key(chosen.getOrDefault(Column.FROM, "")))
                        : EdgeRows.FROM);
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
        rows.reportTotals(job.log());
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

    void readEdges(String text) {
        new EdgeRows(edgeTable(text, job.selection().columns()), graph, job).read(isUtah);
    }
}
