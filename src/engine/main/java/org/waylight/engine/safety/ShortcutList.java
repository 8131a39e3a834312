package org.waylight.engine.safety;

import org.jspecify.annotations.Nullable;

/** The shortcuts that leave one vertex, as parallel arrays. A shortcut is a precomputed path of one or more roads. */
final class ShortcutList {
    /** What the JVM takes for a reference, for the header of an array, and for one of these without its arrays. */
    private static final int REFERENCE_BYTES = 4;

    private static final int HEADER_BYTES = 16;
    private static final int OBJECT_BYTES = 32;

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

    /** The memory of a table of rows. Their arrays are so short that the headers count. */
    static long bytesOf(@Nullable ShortcutList[] rows) {
        long bytes = (long) REFERENCE_BYTES * rows.length;
        for (ShortcutList row : rows) {
            if (row != null) {
                bytes += OBJECT_BYTES + 4 * HEADER_BYTES + (long) Long.BYTES * row.costs.length;
                for (int[] path : row.arcs) {
                    bytes += Integer.BYTES + Long.BYTES + REFERENCE_BYTES + HEADER_BYTES;
                    bytes += (long) Integer.BYTES * path.length;
                }
            }
        }
        return bytes;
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
