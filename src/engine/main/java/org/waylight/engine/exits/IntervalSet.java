package org.waylight.engine.exits;

import java.util.Arrays;

/**
 * Sets of points on a road, as sorted pairs of first and last tick. A tick is half a millimetre: an even one is a
 * point, and an odd one the gap between two. So an interval that ends on an odd tick is open there.
 */
final class IntervalSet {
    private IntervalSet() {}

    static long[] none() {
        return new long[0];
    }

    static long[] span(long first, long last) {
        return first > last ? none() : new long[] {first, last};
    }

    static long[] union(long[] one, long[] other) {
        return one.length == 0 ? other : other.length == 0 ? one : combine(one, other, 0b1110);
    }

    static long[] intersection(long[] one, long[] other) {
        return combine(one, other, 0b1000);
    }

    static long[] difference(long[] one, long[] other) {
        return other.length == 0 ? one : combine(one, other, 0b0010);
    }

    /** The one interval that holds a tick, if any does. */
    static long[] pieceAt(long[] set, long tick) {
        for (int i = 0; i < set.length; i += 2) {
            if (set[i] <= tick && tick <= set[i + 1]) {
                return span(set[i], set[i + 1]);
            }
        }
        return none();
    }

    /** The table has a bit for each case: in neither, in the first alone, in the second alone, in both. */
    private static long[] combine(long[] one, long[] other, int table) {
        long[] result = new long[one.length + other.length];
        int size = 0;
        for (int i = 0, j = 0; i < one.length || j < other.length; ) {
            long edge = Math.min(edge(one, i), edge(other, j));
            i += edge(one, i) == edge ? 1 : 0;
            j += edge(other, j) == edge ? 1 : 0;
            if ((table >> (i % 2 + j % 2 * 2) & 1) != size % 2) {
                result[size] = edge - size % 2;
                size++;
            }
        }
        return Arrays.copyOf(result, size);
    }

    /** The first tick of an interval, or the first after it. */
    private static long edge(long[] set, int index) {
        return index < set.length ? set[index] + index % 2 : Long.MAX_VALUE;
    }
}
