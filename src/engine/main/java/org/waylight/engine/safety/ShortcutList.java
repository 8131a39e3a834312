package org.waylight.engine.safety;

/** The ways from one vertex that an index has worked out, each of several roads. */
final class ShortcutList {
    final int[] targets;
    final long[] lengthsMm;
    /** Side by side, one for each hop. */
    final long[] costs;

    final int[][] arcs;

    private ShortcutList(int size, int width) {
        targets = new int[size];
        lengthsMm = new long[size];
        costs = new long[size * width];
        arcs = new int[size][];
    }

    static ShortcutList ofSize(int size, int width) {
        return new ShortcutList(size, width);
    }

    int size() {
        return targets.length;
    }

    void set(int shortcut, int target, long lengthMm, long[] cost, int[] path) {
        targets[shortcut] = target;
        lengthsMm[shortcut] = lengthMm;
        System.arraycopy(cost, 0, costs, shortcut * cost.length, cost.length);
        arcs[shortcut] = path;
    }
}
