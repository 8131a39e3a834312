package org.waylight.formats.graphs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadInfo;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Rows;

/** Vertices and edges as a file gives them, with their own ids, coordinates and unit of length. */
public final class Graph {
    /** Its length is NaN if the file gives none. */
    record Edge(String id, int from, int to, double length, boolean oneWay, RoadInfo info, List<Point> bends) {}

    final List<String> ids = new ArrayList<>();
    /** Empty if the file has no coordinates. */
    final List<Point> points = new ArrayList<>();

    final List<Edge> edges = new ArrayList<>();
    /** What the format implies; empty if it is up to the user. */
    Optional<Crs> crs = Optional.empty();

    private final Map<String, Integer> indexOfId = new HashMap<>();

    Graph() {}

    void addVertex(String id, Point point, Rows.Row row) {
        if (indexOfId.putIfAbsent(id, ids.size()) != null) {
            throw row.fault("the vertex \"" + id + "\" is listed twice");
        }
        ids.add(id);
        points.add(point);
    }

    /** With no coordinates, a vertex is made by being named. */
    int vertex(String id, Rows.Row row) {
        if (points.isEmpty() && !id.isEmpty() && indexOfId.putIfAbsent(id, ids.size()) == null) {
            ids.add(id);
        }
        Integer index = indexOfId.get(id);
        if (index == null) {
            throw row.fault("there is no vertex \"" + id + "\"");
        }
        return index;
    }

    static double length(Rows.Row row, int column) {
        if (row.number(column) < 0) {
            throw row.fault("a length must not be below 0");
        }
        return row.number(column);
    }

    boolean looksLikeDegrees() {
        return points.stream().allMatch(point -> Projection.isPosition(point.x(), point.y()));
    }
}
