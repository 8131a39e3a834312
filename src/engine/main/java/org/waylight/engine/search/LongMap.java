package org.waylight.engine.search;

import java.util.Arrays;

/** A hash map from long to long, with open addressing and no boxing. {@link #MISSING} cannot be stored as a value. */
public final class LongMap {
    public static final long MISSING = Long.MAX_VALUE;

    /** Each key is followed by its value. At most half of the pairs are in use. */
    private long[] slots = emptySlots(64);

    private int size;

    /** The value of a key, or {@link #MISSING}. */
    public long get(long key) {
        return slots[find(key) + 1];
    }

    public long getOrDefault(long key, long absent) {
        long value = get(key);
        return value == MISSING ? absent : value;
    }

    public void put(long key, long value) {
        int at = find(key);
        size += slots[at + 1] == MISSING ? 1 : 0;
        slots[at] = key;
        slots[at + 1] = value;
        if (4 * size > slots.length) {
            long[] old = slots;
            slots = emptySlots(2 * old.length);
            size = 0;
            for (int i = 0; i < old.length; i += 2) {
                if (old[i + 1] != MISSING) {
                    put(old[i], old[i + 1]);
                }
            }
        }
    }

    /** Linear probing from a multiplicative hash: the index of the key, or of the free pair where it belongs. */
    private int find(long key) {
        int mask = slots.length - 1;
        int at = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & (mask - 1);
        while (slots[at + 1] != MISSING && slots[at] != key) {
            at = (at + 2) & mask;
        }
        return at;
    }

    private static long[] emptySlots(int length) {
        long[] empty = new long[length];
        Arrays.fill(empty, MISSING);
        return empty;
    }
}
