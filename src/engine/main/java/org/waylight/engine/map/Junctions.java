package org.waylight.engine.map;

import java.util.Map;

/** The vertices of a network. Every version of an edited map shares them. */
public final class Junctions {
    private final Projection projection;
    private final String[] ids;
    private final double[] xy;
    private final Bounds bounds;
    private final Lazy<Map<String, Integer>> byId;

    Junctions(Projection projection, String[] ids, double[] xy) {
        this.projection = projection;
        this.ids = ids;
        this.xy = xy;
        byId = new Lazy<>(() -> Network.indexById(ids));
        Bounds all = ids.length == 0 ? new Bounds(0, 0, 0, 0) : Bounds.EMPTY;
        for (int vertex = 0; vertex < ids.length; vertex++) {
            all = all.with(new Point(xy[2 * vertex], xy[2 * vertex + 1]));
        }
        bounds = all;
    }

    public Projection projection() {
        return projection;
    }

    public int count() {
        return ids.length;
    }

    public String id(int vertex) {
        return ids[vertex];
    }

    public Point point(int vertex) {
        return new Point(xy[2 * vertex], xy[2 * vertex + 1]);
    }

    public Bounds bounds() {
        return bounds;
    }

    /** The vertex with an id, or an {@link InputException} if there is none. */
    public int indexOf(String id) {
        Integer vertex = byId.get().get(id);
        if (vertex == null) {
            throw new InputException("there is no vertex \"" + id + "\"");
        }
        return vertex;
    }
}
