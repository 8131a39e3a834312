package org.waylight.formats.graphs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadInfo;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Geometries;
import org.waylight.formats.features.NumberColumn;
import org.waylight.formats.features.TextTable;
import org.waylight.formats.io.Ids;

/**
 * Vertices and edges as a file lists them, with the file's own ids, coordinates and unit of length. A reader fills it,
 * and {@link GraphImport} makes a map of it. The rows that the methods take only say where a fault lies.
 */
public final class RawGraph {
    /**
     * An edge between two vertices, which are given by their indices.
     *
     * @param length NaN if the file gives none
     * @param bends the points between its ends
     */
    public record Edge(String id, int from, int to, double length, boolean oneWay, RoadInfo info, List<Point> bends) {}

    private final List<String> ids = new ArrayList<>();
    private final Map<String, Integer> indexOfId = new HashMap<>();
    private final List<Point> points = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private Optional<Crs> crs = Optional.empty();
    private boolean modeSpecific;

    public void addVertex(String written, Point point, TextTable.Row row) {
        String id = Ids.plain(written);
        if (points.size() < ids.size()) {
            throw row.fault("a vertex comes after the edges");
        }
        if (indexOfId.putIfAbsent(id, ids.size()) != null) {
            throw row.fault("the vertex \"" + id + "\" is listed twice");
        }
        ids.add(id);
        points.add(point);
    }

    /** The index of a vertex. In a graph without coordinates, naming a vertex for the first time adds it. */
    public int vertex(String written, TextTable.Row row) {
        String id = Ids.plain(written);
        if (points.isEmpty() && !id.isEmpty() && indexOfId.putIfAbsent(id, ids.size()) == null) {
            ids.add(id);
        }
        Integer index = indexOfId.get(id);
        if (index == null) {
            throw row.fault("there is no vertex \"" + id + "\"");
        }
        return index;
    }

    public boolean hasVertex(String id) {
        return indexOfId.containsKey(Ids.plain(id));
    }

    /** Returns the new edge's index. */
    public int addEdge(Edge edge) {
        edges.add(edge);
        return edges.size() - 1;
    }

    /** For a file that lists a two-way road as two opposite edges: opens the first of them in both directions. */
    public void makeTwoWay(int index) {
        Edge edge = edges.get(index);
        edges.set(index, new Edge(edge.id, edge.from, edge.to, edge.length, false, edge.info, edge.bends));
    }

    /** Moves every vertex, for coordinates that turn out to be swapped or scaled. */
    public void transformPoints(UnaryOperator<Point> transform) {
        points.replaceAll(transform);
    }

    /** Sets the coordinate system that the file declares or implies. Without one, the user must name it. */
    public void declare(Crs declared) {
        crs = Optional.of(declared);
    }

    /** Notes that the file says who may use each edge, so that the edges are those of one mode of travel. */
    public void markModeSpecific() {
        modeSpecific = true;
    }

    /** The points between the ends of a line in well-known text, in order from the vertex {@code from}. */
    public List<Point> bends(String shape, int from, TextTable.Row row) {
        if (points.isEmpty() || shape.isEmpty()) {
            return List.of();
        }
        List<List<Point>> parts =
                Geometries.ofText("line " + row.line(), shape, Attributes.NONE).parts();
        if (parts.isEmpty() || parts.get(0).size() < 3) {
            return List.of();
        }
        List<Point> line = new ArrayList<>(parts.get(0));
        if (line.get(0).distanceTo(points.get(from)) > line.get(line.size() - 1).distanceTo(points.get(from))) {
            Collections.reverse(line);
        }
        return line.subList(1, line.size() - 1);
    }

    public static double length(TextTable.Row row, int column) {
        return length(row, column, NumberColumn.DECIMAL);
    }

    public static double length(TextTable.Row row, int column, NumberColumn numbers) {
        double length = row.number(column, numbers);
        if (length < 0) {
            throw row.fault("a length must not be below 0");
        }
        return length;
    }

    /** The coordinates of the vertices; empty if the file gives none. */
    public List<Point> points() {
        return Collections.unmodifiableList(points);
    }

    public List<Edge> edges() {
        return Collections.unmodifiableList(edges);
    }

    public boolean looksLikeDegrees() {
        return points.stream().allMatch(point -> Projection.isPosition(point.x(), point.y()));
    }

    List<String> ids() {
        return ids;
    }

    Optional<Crs> crs() {
        return crs;
    }

    boolean isModeSpecific() {
        return modeSpecific;
    }
}
