package org.waylight.engine.nearest;

import java.util.Arrays;

/**
 * Operations on kNN lists that are stored in plain arrays of longs. An <i>entry</i> packs a distance into the high bits
 * and a POI into the low ones, so entries sort by distance and then by POI. A list is a range of an array, sorted, with
 * each POI at most once, and padded with {@link #NONE}.
 */
public final class KnnLists {
    /** Pads a list that is not full. It is above every entry, and a distance can be added to it without overflow. */
    public static final long NONE = 1L << 62;

    private static final int POI_BITS = 24;
    static final int MOST_POIS = 1 << POI_BITS;

    private KnnLists() {}

    public static long of(int poi, long lengthMm) {
        return lengthMm << POI_BITS | poi;
    }

    public static int poi(long entry) {
        return (int) entry & (MOST_POIS - 1);
    }

    public static long lengthMm(long entry) {
        return entry >> POI_BITS;
    }

    /** The entry for the same POI from so much further away. {@link #NONE} stays as it is. */
    static long plusDistance(long entry, long lengthMm) {
        return Math.min(NONE, entry + (lengthMm << POI_BITS));
    }

    public static long[] emptyList(int size) {
        long[] list = new long[size];
        Arrays.fill(list, NONE);
        return list;
    }

    /**
     * Inserts an entry into the list that begins at an offset, in O(size), and says whether it did. It does not if the
     * list is full of better entries, or has the same POI at least as near.
     */
    public static boolean offer(long[] lists, int at, int size, long entry) {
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

    /** The number of entries in an array that holds one list. */
    static int size(long[] list) {
        int size = list.length;
        while (size > 0 && list[size - 1] == NONE) {
            size--;
        }
        return size;
    }

    /** The array index of a POI's entry in the list that begins at an offset, or -1. */
    static int find(long[] lists, int at, int size, int poi) {
        for (int position = at; position < at + size && lists[position] != NONE; position++) {
            if (poi(lists[position]) == poi) {
                return position;
            }
        }
        return -1;
    }
}
