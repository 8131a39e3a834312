package org.waylight.engine.map;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The vertices of a network. Every version of an edited map shares them.
 *
 * <p>The first {@link #count} vertices are the junctions. Any others are copies of junctions that have turn
 * restrictions, which searches pass through and users never see. A copy has the id and the point of its junction.
 */
public final class Junctions {
    private final Projection projection;
    private final String[] ids;
    private final double[] xy;
    private final Bounds bounds;
    private final Lazy<Map<String, Integer>> byId;

    final TurnCopies copies;

    Junctions(Projection projection, String[] ids, double[] xy, TurnCopies copies) {
        this.projection = projection;
        this.ids = ids;
        this.copies = copies;
        this.xy = Arrays.copyOf(xy, 2 * (ids.length + copies.count()));
        for (int copy = ids.length; copy < ids.length + copies.count(); copy++) {
            System.arraycopy(xy, 2 * copies.junctionOf(copy), this.xy, 2 * copy, 2);
        }
        byId = new Lazy<>(() -> Network.indexById(ids));
        Bounds all = ids.length == 0 ? new Bounds(0, 0, 0, 0) : Bounds.EMPTY;
        for (int vertex = 0; vertex < ids.length; vertex++) {
            all = all.with(new Point(xy[2 * vertex], xy[2 * vertex + 1]));
        }
        bounds = all;
    }

    Projection projection() {
        return projection;
    }

    /** How many junctions there are, without their copies. */
    public int count() {
        return ids.length;
    }

    public String id(int vertex) {
        return ids[junctionOf(vertex)];
    }

    /** The junction that a vertex is, or is a copy of. */
    public int junctionOf(int vertex) {
        return copies.junctionOf(vertex);
    }

    /** Whether a junction has copies. */
    public boolean isSplit(int junction) {
        return copies.isSplit(junction);
    }

    /** A junction, and then its copies. */
    public IntStream verticesAt(int junction) {
        return isSplit(junction)
                ? IntStream.concat(IntStream.of(junction), copies.copiesOf(junction))
                : IntStream.of(junction);
    }

    public boolean has(String id) {
        return byId.get().containsKey(id);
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
