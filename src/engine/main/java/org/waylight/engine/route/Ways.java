package org.waylight.engine.route;

import java.util.Arrays;
import org.waylight.engine.map.Adjacency;

/**
 * What the edges of a hierarchy stand for. A <i>way</i> is an arc of the network, known by its own number, or a
 * shortcut, known by a number below {@link Adjacency#NO_ARC}. A shortcut is two ways, one after the other.
 */
final class Ways {
    private static final int FIRST_SHORTCUT = Adjacency.NO_ARC - 1;

    /** For each shortcut: its first half, its second half, and the number of arcs in it. */
    private int[] table = new int[3 * 64];

    private int count;

    static boolean isShortcut(int way) {
        return way <= FIRST_SHORTCUT;
    }

    /** Makes a shortcut of two ways. */
    int join(int first, int second) {
        if (3 * count == table.length) {
            table = Arrays.copyOf(table, 2 * table.length);
        }
        table[3 * count] = first;
        table[3 * count + 1] = second;
        table[3 * count + 2] = arcCount(first) + arcCount(second);
        return FIRST_SHORTCUT - count++;
    }

    int firstHalf(int shortcut) {
        return table[3 * (FIRST_SHORTCUT - shortcut)];
    }

    int secondHalf(int shortcut) {
        return table[3 * (FIRST_SHORTCUT - shortcut) + 1];
    }

    int arcCount(int way) {
        return isShortcut(way) ? table[3 * (FIRST_SHORTCUT - way) + 2] : 1;
    }

    /** The arcs that some ways stand for, in order. */
    int[] unpack(int[] ways) {
        int total = 0;
        for (int way : ways) {
            total += arcCount(way);
        }
        // The array fills from the left, while the ways that are still to be unpacked are a stack at its right end.
        int[] arcs = new int[total];
        int top = total - ways.length;
        System.arraycopy(ways, 0, arcs, top, ways.length);
        for (int done = 0; done < total; done++) {
            int way = arcs[top++];
            for (; isShortcut(way); way = firstHalf(way)) {
                arcs[--top] = secondHalf(way);
            }
            arcs[done] = way;
        }
        return arcs;
    }
}
