package org.waylight.engine.search;

import java.util.Arrays;

/**
 * A priority queue of ints under long keys, fitted to Dijkstra's algorithm, in which nearly every key lies a little
 * above the last one popped.
 *
 * <p>Such keys go into a ring of narrow buckets, each a short sorted list, and are pushed and popped in constant time.
 * Any other key goes into a binary heap at O(log n): one that lies beyond the ring, behind it, or in a crowded bucket.
 * So the order is exact for all keys. Equal keys leave in an order that is the same on every run.
 */
public final class BucketQueue {
    private static final int BUCKETS = 1 << 14;

    /** A push that would pass so many entries of its bucket goes to the heap instead. */
    private static final int LONGEST_WALK = 8;

    private static final int END = 0;
    private static final int UNKNOWN = -1;

    private final MinHeap overflow = new MinHeap();
    private final int[] heads = new int[BUCKETS];
    private final long[] occupied = new long[BUCKETS / Long.SIZE];
    // The entries of each bucket form a linked list, sorted by key. Unused entries form another list, from `free`.
    // Entry 0 ends every list, and its key is above all others.
    private long[] keys = {Long.MAX_VALUE};
    private int[] items = {0};
    private int[] links = {END};
    private int free = END;
    private int inRing;
    /** A bucket is 2 to this power wide. */
    private int shift;

    private long poppedKey;

    /** Where the ring begins: the greatest key popped so far, divided by the width of a bucket. */
    private long ringStart;

    /** The first bucket of the ring that holds an entry, or {@link #UNKNOWN}. A peek finds it for the pop to use. */
    private int first = UNKNOWN;

    /**
     * Empties the queue. The width is rounded down to a power of two, and is best at about the gap between two keys.
     */
    public void reset(long bucketWidth) {
        overflow.clear();
        while (inRing > 0) {
            pop();
        }
        shift = Long.SIZE - 1 - Long.numberOfLeadingZeros(Math.max(1, bucketWidth));
        poppedKey = 0;
        ringStart = 0;
    }

    public boolean isEmpty() {
        return inRing == 0 && overflow.isEmpty();
    }

    /** The least key, or {@link Long#MAX_VALUE} if the queue is empty. */
    long topKey() {
        long key = inRing == 0 ? Long.MAX_VALUE : keys[heads[firstBucket()]];
        return overflow.isEmpty() ? key : Math.min(key, overflow.topKey());
    }

    /** The item that {@link #pop} would return. */
    int top() {
        int entry = inRing == 0 ? END : heads[firstBucket()];
        return !overflow.isEmpty() && overflow.topKey() < keys[entry] ? overflow.top() : items[entry];
    }

    /** The key of the item that left last. */
    public long poppedKey() {
        return poppedKey;
    }

    public void push(long key, int item) {
        int bucket = (int) (key >> shift) & (BUCKETS - 1);
        int before = END;
        int after = heads[bucket];
        long ahead = (key >> shift) - ringStart;
        int walked = ahead >= 0 && ahead < BUCKETS ? 0 : LONGEST_WALK;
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
        first = UNKNOWN;
    }

    public int pop() {
        int bucket = inRing == 0 ? 0 : firstBucket();
        int entry = heads[bucket];
        if (!overflow.isEmpty() && overflow.topKey() < keys[entry]) {
            poppedKey = overflow.topKey();
            ringStart = Math.max(ringStart, poppedKey >> shift);
            return overflow.pop();
        }
        int next = links[entry];
        heads[bucket] = next;
        // Clears the bucket's bit if next is 0, with no branch.
        occupied[bucket >> 6] &= ~((long) ((next - 1) >>> 31) << bucket);
        links[entry] = free;
        free = entry;
        inRing--;
        first = UNKNOWN;
        poppedKey = keys[entry];
        ringStart = poppedKey >> shift;
        return items[entry];
    }

    private int firstBucket() {
        if (first == UNKNOWN) {
            first = scanRing();
        }
        return first;
    }

    private int scanRing() {
        int from = (int) ringStart & (BUCKETS - 1);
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
