package org.waylight.formats.dimacs;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Search;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.TextTable;
import org.waylight.formats.graphs.RawGraph;

/** Reads the lines of DIMACS files into a graph. Two opposite arcs of one length become a two-way road. */
final class DimacsReader {
    private static final Pattern PROBLEM = Pattern.compile("(?m)\\A(?:\\s*c(?:\\h.*)?\\R)*+\\s*p\\h+(sp|aux)\\h");
    private static final double MILLIONTHS = 1e-6;
    /**
     * DIMACS's road graphs are in millionths of a degree. Coordinates that all stay below this are taken as plain x and
     * y instead.
     */
    private static final double LEAST_MILLIONTHS = 200_000;

    private record Arc(int from, int to, double length) {}

    private DimacsReader() {}

    /**
     * The word on the problem line: "sp" for a file of arcs, "aux" for one of coordinates, and empty for any other
     * text.
     */
    static String problemOf(String text) {
        Matcher problem = PROBLEM.matcher(text);
        return problem.lookingAt() ? problem.group(1) : "";
    }

    static void readCoordinates(String text, RawGraph graph) {
        forEachLine(text, "v", row -> graph.addVertex(row.text(1), new Point(row.number(2), row.number(3)), row));
        boolean inMillionths = graph.points().stream()
                        .allMatch(point -> Projection.isPosition(point.x() * MILLIONTHS, point.y() * MILLIONTHS))
                && graph.points().stream()
                        .anyMatch(point -> Math.abs(point.x()) + Math.abs(point.y()) > LEAST_MILLIONTHS);
        if (inMillionths) {
            graph.transformPoints(point -> new Point(point.x() * MILLIONTHS, point.y() * MILLIONTHS));
        }
        graph.declare(inMillionths ? Crs.DEGREES : Crs.PLANE);
    }

    static void readArcs(String text, RawGraph graph) {
        Map<Arc, Integer> unpaired = new HashMap<>();
        int[] count = {0};
        forEachLine(text, "a", row -> {
            Arc arc = new Arc(graph.vertex(row.text(1), row), graph.vertex(row.text(2), row), RawGraph.length(row, 3));
            Integer twin = unpaired.remove(new Arc(arc.to, arc.from, arc.length));
            count[0]++;
            if (twin != null) {
                graph.makeTwoWay(twin);
            } else {
                unpaired.put(
                        arc,
                        graph.addEdge(new RawGraph.Edge(
                                "a" + count[0], arc.from, arc.to, arc.length, true, RoadInfo.UNKNOWN, List.of())));
            }
        });
    }

    /**
     * Hands over each line of one kind. The problem line ends with their number, which exposes a file that is cut
     * short.
     */
    private static void forEachLine(String text, String kind, Consumer<TextTable.Row> action) {
        long line = 0;
        long promised = 0;
        long found = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            TextTable.Row row = new TextTable.Row(++line, TextTable.words(lines.next()));
            if (row.text(0).equals(kind)) {
                Search.stopIfCancelled();
                action.accept(row);
                found++;
            } else if (row.text(0).equals("p")) {
                promised = (long) row.number(row.cells().size() - 1);
            } else if (!row.text(0).equals("c") && !row.cells().isEmpty()) {
                throw row.fault("expected a line that begins with c, p or " + kind);
            }
        }
        if (found < promised) {
            throw new InputException("the file is cut short: it has " + Units.count(found, "\"" + kind + "\" line")
                    + " of " + Units.number((double) promised));
        }
    }
}
