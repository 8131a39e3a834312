package org.waylight.engine.nearest;

import java.util.Arrays;

/** A POI and its distance in one long, so that entries sort by distance, then by POI, and a list is a plain array. */
final class KnnLists {
    /** Fills the end of a list that is not full. It is above every entry, with room to add a distance. */
    static final long NONE = 1L << 62;

    private static final int POI_BITS = 24;
    static final int MOST_POIS = 1 << POI_BITS;

    private KnnLists() {}

    static long of(int poi, long lengthMm) {
        return lengthMm << POI_BITS | poi;
    }

    static int poi(long entry) {
        return (int) entry & (MOST_POIS - 1);
    }

    static long lengthMm(long entry) {
        return entry >> POI_BITS;
    }

    /** The same POI from so much further away. */
    static long plusDistance(long entry, long lengthMm) {
        return Math.min(NONE, entry + (lengthMm << POI_BITS));
    }

    static long[] emptyList(int size) {
        long[] list = new long[size];
        Arrays.fill(list, NONE);
        return list;
    }

    /**
     * Puts an entry into the list of this size at a place in an array, unless the list has k better or its POI nearer.
     */
    static boolean offer(long[] lists, int at, int size, long entry) {
        int last = at + size - 1;
        if (entry >= lists[last]) {
            return false;
        }
        int position = at;
        for (; lists[position] <= entry; position++) {
            if (poi(lists[position]) == poi(entry)) {
                return false;
            }
        }
        int dropped = position;
        while (dropped < last && lists[dropped] != NONE && poi(lists[dropped]) != poi(entry)) {
            dropped++;
        }
        System.arraycopy(lists, position, lists, position + 1, dropped - position);
        lists[position] = entry;
        return true;
    }

    /** Where a POI is in the list, or -1. */
    static int find(long[] lists, int at, int size, int poi) {
        for (int position = at; position < at + size && lists[position] != NONE; position++) {
            if (poi(lists[position]) == poi) {
                return position;
            }
        }
        return -1;
    }
}
