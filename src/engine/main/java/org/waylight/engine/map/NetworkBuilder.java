package org.waylight.engine.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Collects vertices and roads. Indices are given in the order of adding; the caller keeps ids distinct. */
public final class NetworkBuilder {
    private static final int MOST_VERTICES = 20_000_000;
    private static final double MOST_METRES = 1e12;
    private final Projection projection;
    private final List<String> vertexIds = new ArrayList<>();
    private final List<Road> roads = new ArrayList<>();
    private double[] xy = new double[64];

    public NetworkBuilder(Projection projection) {
        this.projection = projection;
    }

    public int addVertex(String id, Point point) {
        int vertex = vertexIds.size();
        if (vertex == MOST_VERTICES) {
            throw new InputException("it has more than the limit of " + Units.count(MOST_VERTICES, "junction"));
        }
        if (!(Math.abs(point.x()) + Math.abs(point.y()) < MOST_METRES)) {
            throw new InputException("the vertex \"" + id + "\" lies impossibly far out");
        }
        if (2 * vertex == xy.length) {
            xy = Arrays.copyOf(xy, 2 * xy.length);
        }
        xy[2 * vertex] = point.x();
        xy[2 * vertex + 1] = point.y();
        vertexIds.add(id);
        return vertex;
    }

    public int addRoad(Road road) {
        Objects.checkIndex(road.from(), vertexIds.size());
        Objects.checkIndex(road.to(), vertexIds.size());
        roads.add(road);
        return roads.size() - 1;
    }

    public Network build() {
        Junctions junctions =
                new Junctions(projection, vertexIds.toArray(String[]::new), Arrays.copyOf(xy, 2 * vertexIds.size()));
        RoadColumns columns = new RoadColumns(junctions, roads.size());
        roads.forEach(columns::add);
        return new Network(junctions, columns);
    }
}
