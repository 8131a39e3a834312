package org.waylight.engine.safety;

/** The shortcuts that leave one vertex, as parallel arrays. A shortcut is a precomputed path of one or more roads. */
final class ShortcutList {
    final int[] targets;
    final long[] lengthsMm;

    /** One {@link Costs cost} after another. */
    final long[] costs;

    /** The arcs that each shortcut stands for, in order. */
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
