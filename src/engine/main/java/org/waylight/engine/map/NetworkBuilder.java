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
    private final List<TurnRestriction> restrictions = new ArrayList<>();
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

    /** Its roads must have been added, and each of its arcs must begin where the one before it ends. */
    public void addRestriction(TurnRestriction restriction) {
        List<Integer> arcs = restriction.arcs();
        for (int i = 1; i < arcs.size(); i++) {
            if (head(arcs.get(i - 1)) != head(arcs.get(i) ^ 1)) {
                throw new InputException(
                        "road \"" + roads.get(Adjacency.roadOf(arcs.get(i))).id()
                                + "\" does not begin where the road before it ends");
            }
        }
        restrictions.add(restriction);
    }

    private int head(int arc) {
        Road road = roads.get(Adjacency.roadOf(arc));
        return Adjacency.isBackward(arc) ? road.from() : road.to();
    }

    public Network build() {
        Junctions junctions = new Junctions(
                projection,
                vertexIds.toArray(String[]::new),
                xy,
                new TurnCopies(vertexIds.size(), restrictions, this::head));
        RoadColumns columns = new RoadColumns(junctions, roads.size());
        roads.forEach(columns::add);
        return new Network(junctions, columns);
    }
}
