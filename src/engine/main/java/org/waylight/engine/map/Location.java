package org.waylight.engine.map;

/** A junction, or a place along a road counted from the road's {@code from} end. The unused index is -1. */
public record Location(int vertex, int road, int offsetMm) {
    public static Location atVertex(int vertex) {
        return new Location(vertex, -1, 0);
    }

    public static Location onRoad(int road, int offsetMm) {
        return new Location(-1, road, offsetMm);
    }

    public boolean isVertex() {
        return vertex >= 0;
    }
}
