package org.waylight.formats.graphs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadInfo;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Geometries;
import org.waylight.formats.features.TextTable;

/** Vertices and edges as a file gives them, with their own ids, coordinates and unit of length. */
public final class RawGraph {
    /** Its length is NaN if the file gives none. */
    record Edge(String id, int from, int to, double length, boolean oneWay, RoadInfo info, List<Point> bends) {}

    final List<String> ids = new ArrayList<>();
    /** Empty if the file has no coordinates. */
    final List<Point> points = new ArrayList<>();

    final List<Edge> edges = new ArrayList<>();
    /** What the format implies; empty if it is up to the user. */
    Optional<Crs> crs = Optional.empty();

    /** Whether its edges say who may use them. */
    boolean hasModes;

    private final Map<String, Integer> indexOfId = new HashMap<>();

    RawGraph() {}

    void addVertex(String id, Point point, TextTable.Row row) {
        if (points.size() < ids.size()) {
            throw row.fault("a vertex comes after the edges");
        }
        if (indexOfId.putIfAbsent(id, ids.size()) != null) {
            throw row.fault("the vertex \"" + id + "\" is listed twice");
        }
        ids.add(id);
        points.add(point);
    }

    /** With no coordinates, a vertex is made by being named. */
    int vertex(String id, TextTable.Row row) {
        if (points.isEmpty() && !id.isEmpty() && indexOfId.putIfAbsent(id, ids.size()) == null) {
            ids.add(id);
        }
        Integer index = indexOfId.get(id);
        if (index == null) {
            throw row.fault("there is no vertex \"" + id + "\"");
        }
        return index;
    }

    /** The points between the ends of a line in well-known text, from a vertex on. */
    List<Point> bends(String shape, int from, TextTable.Row row) {
        List<List<Point>> parts = points.isEmpty() || shape.isEmpty()
                ? List.of()
                : Geometries.ofText("line " + row.line(), shape, Attributes.of(Map.of()))
                        .parts();
        if (parts.isEmpty() || parts.get(0).size() < 3) {
            return List.of();
        }
        List<Point> line = new ArrayList<>(parts.get(0));
        if (line.get(0).distanceTo(points.get(from)) > line.get(line.size() - 1).distanceTo(points.get(from))) {
            Collections.reverse(line);
        }
        return line.subList(1, line.size() - 1);
    }

    public boolean hasModes() {
        return hasModes;
    }

    static double length(TextTable.Row row, int column) {
        if (row.number(column) < 0) {
            throw row.fault("a length must not be below 0");
        }
        return row.number(column);
    }

    boolean looksLikeDegrees() {
        return points.stream().allMatch(point -> Projection.isPosition(point.x(), point.y()));
    }
}
