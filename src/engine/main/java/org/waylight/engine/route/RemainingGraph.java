package org.waylight.engine.route;

import java.util.Arrays;

/**
 * The vertices that a {@link Contraction} has not taken out yet, with the roads and shortcuts between them.
 *
 * <p>Two neighbours are joined by one <i>edge</i>, which each of them holds, and which has a length and a <i>way</i> in
 * either direction; see {@link Ways}. A vertex's edges lie side by side in one array, {@link #STRIDE} longs each, and
 * an edge is known by its offset there. A vertex that is taken out keeps its edges, which are then its upward ones.
 */
final class RemainingGraph {
    /** The length in a direction in which an edge cannot be followed. Adding a few cannot overflow. */
    static final long BARRED = Long.MAX_VALUE / 8;

    static final int STRIDE = 4;

    private static final int NEIGHBOUR = 0;
    private static final int OUT_MM = 1;
    private static final int IN_MM = 2;

    /** The outward way in the upper half, and the inward one in the lower. */
    private static final int WAYS = 3;

    private static final long[] NO_EDGES = {};

    private final long[][] edges;
    private final int[] ends;

    RemainingGraph(int vertexCount) {
        edges = new long[vertexCount][];
        ends = new int[vertexCount];
        Arrays.fill(edges, NO_EDGES);
    }

    /** A vertex's array of edges, which is replaced when it grows. */
    long[] edgesOf(int vertex) {
        return edges[vertex];
    }

    /** The offset after a vertex's last edge. */
    int end(int vertex) {
        return ends[vertex];
    }

    static int neighbour(long[] edges, int edge) {
        return (int) edges[edge + NEIGHBOUR];
    }

    static long outMm(long[] edges, int edge) {
        return edges[edge + OUT_MM];
    }

    static long inMm(long[] edges, int edge) {
        return edges[edge + IN_MM];
    }

    static int outWay(long[] edges, int edge) {
        return (int) (edges[edge + WAYS] >> Integer.SIZE);
    }

    static int inWay(long[] edges, int edge) {
        return (int) edges[edge + WAYS];
    }

    /** Adds a way from one vertex to another, unless they already have one that is as short. */
    void join(int tail, int head, long lengthMm, int way) {
        int out = edgeTo(tail, head);
        long[] ofTail = edges[tail];
        if (lengthMm < outMm(ofTail, out)) {
            ofTail[out + OUT_MM] = lengthMm;
            ofTail[out + WAYS] = packed(way, inWay(ofTail, out));
            int in = edgeTo(head, tail);
            long[] ofHead = edges[head];
            ofHead[in + IN_MM] = lengthMm;
            ofHead[in + WAYS] = packed(outWay(ofHead, in), way);
        }
    }

    /** Makes a vertex's neighbours forget it. */
    void takeOut(int vertex) {
        for (int edge = 0; edge < ends[vertex]; edge += STRIDE) {
            int holder = neighbour(edges[vertex], edge);
            int gap = edgeTo(holder, vertex);
            ends[holder] -= STRIDE;
            System.arraycopy(edges[holder], ends[holder], edges[holder], gap, STRIDE);
        }
    }

    /** Finds an edge, or else makes one that is barred both ways. */
    private int edgeTo(int holder, int neighbour) {
        int end = ends[holder];
        for (int edge = 0; edge < end; edge += STRIDE) {
            if (neighbour(edges[holder], edge) == neighbour) {
                return edge;
            }
        }
        if (end == edges[holder].length) {
            edges[holder] = Arrays.copyOf(edges[holder], 2 * end + 3 * STRIDE);
        }
        edges[holder][end + NEIGHBOUR] = neighbour;
        edges[holder][end + OUT_MM] = BARRED;
        edges[holder][end + IN_MM] = BARRED;
        ends[holder] += STRIDE;
        return end;
    }

    private static long packed(int outWay, int inWay) {
        return (long) outWay << Integer.SIZE | Integer.toUnsignedLong(inWay);
    }
}
