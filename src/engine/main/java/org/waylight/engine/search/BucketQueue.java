package org.waylight.engine.search;

import java.util.Arrays;

/**
 * A priority queue for Dijkstra's search, in which no key is pushed below the last one popped. Keys near that one go
 * into a ring of narrow buckets, at constant cost. Keys beyond the ring, or in a crowded bucket, go into a heap.
 */
public final class BucketQueue {
    private static final int BUCKETS = 1 << 14;
    private static final int BUCKETS_PER_STEP = 1024;
    private static final int LONGEST_WALK = 8;
    private static final int END = 0;

    private final MinHeap overflow = new MinHeap();
    private final int[] heads = new int[BUCKETS];
    private final long[] occupied = new long[BUCKETS / Long.SIZE];
    // Each bucket is a sorted list of entries, and so are the free ones. Entry 0 ends a list and is above every key.
    private long[] keys = {Long.MAX_VALUE};
    private int[] items = {0};
    private int[] links = {END};
    private int free = END;
    private int inRing;
    private int shift;
    private long poppedKey;

    /** Empties it, and fits the buckets to keys that mostly lie within one step of the least. */
    public void reset(long usualStep) {
        overflow.clear();
        while (inRing > 0) {
            pop();
        }
        shift = Long.SIZE - 1 - Long.numberOfLeadingZeros(Math.max(1, usualStep / BUCKETS_PER_STEP));
        poppedKey = 0;
    }

    public boolean isEmpty() {
        return inRing == 0 && overflow.isEmpty();
    }

    /** {@link Long#MAX_VALUE} if it is empty. */
    public long topKey() {
        long key = inRing == 0 ? Long.MAX_VALUE : keys[heads[firstBucket()]];
        return overflow.isEmpty() ? key : Math.min(key, overflow.topKey());
    }

    /** The key of the item that left last. */
    public long poppedKey() {
        return poppedKey;
    }

    public void push(long key, int item) {
        int bucket = (int) (key >> shift) & (BUCKETS - 1);
        int before = END;
        int after = heads[bucket];
        int walked = (key >> shift) - (poppedKey >> shift) < BUCKETS ? 0 : LONGEST_WALK;
        for (; keys[after] < key && walked < LONGEST_WALK; walked++) {
            before = after;
            after = links[after];
        }
        if (walked == LONGEST_WALK) {
            overflow.push(key, item);
            return;
        }
        if (free == END) {
            grow();
        }
        int entry = free;
        free = links[entry];
        keys[entry] = key;
        items[entry] = item;
        links[entry] = after;
        if (before == END) {
            heads[bucket] = entry;
        } else {
            links[before] = entry;
        }
        occupied[bucket >> 6] |= 1L << bucket;
        inRing++;
    }

    public int pop() {
        int bucket = inRing == 0 ? 0 : firstBucket();
        int entry = heads[bucket];
        if (!overflow.isEmpty() && overflow.topKey() < keys[entry]) {
            poppedKey = overflow.topKey();
            return overflow.pop();
        }
        int next = links[entry];
        heads[bucket] = next;
        // Clears the bucket's bit if next is 0, with no branch.
        occupied[bucket >> 6] &= ~((long) ((next - 1) >>> 31) << bucket);
        links[entry] = free;
        free = entry;
        inRing--;
        poppedKey = keys[entry];
        return items[entry];
    }

    private int firstBucket() {
        int from = (int) (poppedKey >> shift) & (BUCKETS - 1);
        int word = from >> 6;
        long bits = occupied[word] & (-1L << from);
        while (bits == 0) {
            word = (word + 1) & (occupied.length - 1);
            bits = occupied[word];
        }
        return word << 6 | Long.numberOfTrailingZeros(bits);
    }

    private void grow() {
        int size = keys.length;
        keys = Arrays.copyOf(keys, 2 * size);
        items = Arrays.copyOf(items, 2 * size);
        links = Arrays.copyOf(links, 2 * size);
        for (int entry = 2 * size - 1; entry >= size; entry--) {
            links[entry] = free;
            free = entry;
        }
    }
}
