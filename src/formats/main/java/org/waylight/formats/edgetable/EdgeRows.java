package org.waylight.formats.edgetable;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.NumberColumn;
import org.waylight.formats.features.Table;
import org.waylight.formats.features.TextTable;
import org.waylight.formats.features.UniqueIds;
import org.waylight.formats.graphs.RawGraph;
import org.waylight.formats.io.Ids;
import org.waylight.formats.io.Text;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.Direction;
import org.waylight.formats.spi.MapImport;
import org.waylight.formats.streets.StreetColumns;
import org.waylight.formats.tags.Tags;
import org.waylight.formats.tags.WayFilter;
import org.waylight.formats.tags.WayRules;

/**
 * Reads the rows of a table of edges into a graph. Without a header, the columns are id, from, to and perhaps length.
 */
final class EdgeRows {
    static final List<String> FROM = List.of(
            "from", "source", "u", "startnodeid", "startnode", "fromnode", "fromnodeid", "fromid", "sourceid", "node1");
    static final List<String> TO =
            List.of("to", "target", "v", "endnodeid", "endnode", "tonode", "tonodeid", "toid", "targetid", "node2");
    static final List<String> SHAPE = List.of("wkt", "geometry", "geom", "thegeom", "geomway");

    /** osm2pgrouting's "length" is in degrees, beside "length_m". A cost stands in only if there is no length. */
    private static final List<String> LENGTH = List.of(
            "lengthm", "length", "length(m)", "distance", "l2distance", "metres", "meters", "km", "weight", "cost");

    private static final Pattern CLOSED = Pattern.compile("(?i)forbidden|0");

    private final TextTable rows;
    private final RawGraph graph;
    private final MapImport job;
    private final int id;
    private final int from;
    private final int to;
    private final int length;
    private final int reverseCost;
    private final int shape;
    private final NumberColumn lengths;
    private final UniqueIds ids = new UniqueIds();

    EdgeRows(TextTable rows, RawGraph graph, MapImport job) {
        this.rows = rows;
        this.graph = graph;
        this.job = job;
        rows.reportTotals(job.log());
        id = pick(Column.ID, List.of("id", "edgeid", "edge", "linkid", "roadid", "gid"), 0);
        from = pick(Column.FROM, FROM, 1);
        to = pick(Column.TO, TO, 2);
        length = pick(
                Column.LENGTH,
                LENGTH,
                rows.body().stream().anyMatch(row -> row.cells().size() > 3) ? 3 : -1);
        reverseCost = length == rows.column(List.of("cost")) ? rows.column(List.of("reversecost")) : -1;
        shape = rows.column(SHAPE);
        lengths = rows.numbers(length, job.log());
    }

    /** If they are always two-way, the table is not searched for edges that it lists both ways. */
    void read(boolean areTwoWay) {
        addOwnCoordinates();
        Table table = new Table(
                rows.body().stream().map(rows::attributesOf).toList(),
                job.selection().columns(),
                job.log());
        StreetColumns columns = new StreetColumns(table, job.takeStreets(), job.chosenMode(), job.log());
        WayFilter filter = columns.lenientFilter("edge");
        boolean isByMode = rows.column(List.of("carforward")) >= 0;
        boolean isDirected = !isByMode && !columns.hasDirections() && !areTwoWay && isDirected();
        for (TextTable.Row row : rows.body()) {
            Tags tags = columns.tagsOf(rows.attributesOf(row));
            Direction direction = isByMode ? directionForMode(row) : filter.admit(tags);
            if (direction != Direction.CLOSED) {
                add(row, isDirected ? Direction.FORWARD : direction, WayRules.info(tags));
            }
        }
        filter.reportUnapplied();
        if (isByMode) {
            graph.markModeSpecific();
        } else {
            columns.reportUnused();
        }
    }

    private int pick(Column meaning, List<String> names, int withoutHeader) {
        return rows.pick(
                meaning,
                rows.header().isEmpty() ? withoutHeader : rows.column(names),
                job.selection().columns(),
                job.log());
    }

    /** Where costs are the lengths, an edge that costs more one way than the other becomes two one-way roads. */
    private void add(TextTable.Row row, Direction direction, RoadInfo info) {
        if (reverseCost < 0) {
            addEdge(
                    row,
                    direction,
                    Text.isMissing(row.text(length)) ? Double.NaN : RawGraph.length(row, length, lengths),
                    info);
            return;
        }
        double forward = StreetColumns.isOpenAt(row.text(length)) ? lengths.parse(row.text(length)) : Double.NaN;
        double backward =
                StreetColumns.isOpenAt(row.text(reverseCost)) ? lengths.parse(row.text(reverseCost)) : Double.NaN;
        if (direction == Direction.BOTH && Math.abs(forward - backward) > 0) {
            addEdge(row, Direction.FORWARD, forward, info);
            addEdge(row, Direction.BACKWARD, backward, info);
        } else {
            addEdge(row, direction, Double.isNaN(forward) ? backward : forward, info);
        }
    }

    private void addEdge(TextTable.Row row, Direction direction, double metres, RoadInfo info) {
        int tail = graph.vertex(row.text(direction == Direction.BACKWARD ? to : from), row);
        graph.addEdge(new RawGraph.Edge(
                ids.claim(row.text(id).isEmpty() ? "e" + (graph.edges().size() + 1) : Ids.plain(row.text(id))),
                tail,
                graph.vertex(row.text(direction == Direction.BACKWARD ? from : to), row),
                metres,
                direction != Direction.BOTH,
                info,
                graph.bends(row.text(shape), tail, row)));
    }

    /** pgRouting's tables give the ends of each edge as x1, y1, x2 and y2, and need no table of vertices. */
    private void addOwnCoordinates() {
        int[] columns = Stream.of("x1", "y1", "x2", "y2")
                .mapToInt(name -> rows.column(List.of(name)))
                .toArray();
        if (!graph.points().isEmpty() || Arrays.stream(columns).anyMatch(column -> column < 0)) {
            return;
        }
        for (TextTable.Row row : rows.body()) {
            for (int end = 0; end < 2; end++) {
                String vertex = row.text(end == 0 ? from : to);
                if (!graph.hasVertex(vertex)) {
                    graph.addVertex(
                            vertex, new Point(row.number(columns[2 * end]), row.number(columns[2 * end + 1])), row);
                }
            }
        }
        if (graph.looksLikeDegrees()) {
            graph.declare(Crs.DEGREES);
        }
    }

    /** osm4routing writes a column for each mode and direction, with "Forbidden" or 0 where an edge is closed. */
    private Direction directionForMode(TextTable.Row row) {
        boolean walks = job.mode() == TravelMode.WALK;
        int forward = rows.column(List.of(walks ? "foot" : Words.of(job.mode()) + "forward"));
        int backward = walks ? forward : rows.column(List.of(Words.of(job.mode()) + "backward"));
        Direction direction = Direction.of(
                !CLOSED.matcher(row.text(forward)).matches(),
                !CLOSED.matcher(row.text(backward)).matches());
        job.log().leaveOut(direction == Direction.CLOSED ? 1 : 0, "edge", "closed to this mode of travel");
        return direction;
    }

    /** With no column for directions, a table that lists some edge both ways is taken to be directed. */
    private boolean isDirected() {
        Set<List<String>> pairs = rows.body().stream()
                .map(row -> List.of(Ids.plain(row.text(from)), Ids.plain(row.text(to))))
                .collect(toSet());
        boolean directed = pairs.stream()
                .anyMatch(
                        pair -> !pair.get(0).equals(pair.get(1)) && pairs.contains(List.of(pair.get(1), pair.get(0))));
        job.warn(
                directed
                        ? "Some edges are listed in both directions, so each was read as one-way."
                        : "No edge is listed in both directions, so each was read as two-way.");
        return directed;
    }
}
