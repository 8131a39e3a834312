package org.waylight.engine.safety;

/** The ways from one vertex that an index has worked out, each of several roads. */
final class Hops {
    final int[] targets;
    final long[] lengthsMm;
    /** Side by side, one for each hop. */
    final long[] costs;

    final int[][] arcs;

    private Hops(int size, int width) {
        targets = new int[size];
        lengthsMm = new long[size];
        costs = new long[size * width];
        arcs = new int[size][];
    }

    static Hops ofSize(int size, int width) {
        return new Hops(size, width);
    }

    int size() {
        return targets.length;
    }

    void set(int hop, int target, long lengthMm, long[] cost, int[] path) {
        targets[hop] = target;
        lengthsMm[hop] = lengthMm;
        System.arraycopy(cost, 0, costs, hop * cost.length, cost.length);
        arcs[hop] = path;
    }
}
