package org.waylight.engine.search;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A binary min-heap of ints under long keys, with O(log n) pushes and pops. It has no decrease-key: a search pushes a
 * node again and skips the stale entry. Equal keys leave in the order of a tie-breaker, or else in one that is the same
 * on every run.
 */
public final class MinHeap {
    private final @Nullable IntBinaryOperator tieBreaker;
    private long[] keys = new long[64];
    private int[] items = new int[64];
    private int size;

    public MinHeap() {
        tieBreaker = null;
    }

    /** The tie-breaker compares two items whose keys are equal. */
    public MinHeap(IntBinaryOperator tieBreaker) {
        this.tieBreaker = tieBreaker;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public long topKey() {
        return keys[0];
    }

    public int top() {
        return items[0];
    }

    public void push(long key, int item) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        siftUp(size++, key, item);
    }

    /**
     * Removes the least item. It sinks the hole to a leaf and sifts the last item up from there, which takes about half
     * the comparisons of sifting that item down.
     */
    public int pop() {
        int top = items[0];
        int last = --size;
        int hole = 0;
        for (int child = 1; child < last; child = 2 * hole + 1) {
            long difference = keys[child + 1] - keys[child];
            if (difference == 0 && tieBreaker != null) {
                difference = tieBreaker.applyAsInt(items[child + 1], items[child]);
            }
            // The sign bit picks the child without a branch that the processor would guess wrong half the time.
            child += (int) (difference >>> 63);
            keys[hole] = keys[child];
            items[hole] = items[child];
            hole = child;
        }
        if (hole < last) {
            siftUp(hole, keys[last], items[last]);
        }
        return top;
    }

    private void siftUp(int start, long key, int item) {
        int hole = start;
        while (hole > 0) {
            int parent = (hole - 1) >> 1;
            if (key > keys[parent]
                    || (key == keys[parent]
                            && (tieBreaker == null || tieBreaker.applyAsInt(item, items[parent]) >= 0))) {
                break;
            }
            keys[hole] = keys[parent];
            items[hole] = items[parent];
            hole = parent;
        }
        keys[hole] = key;
        items[hole] = item;
    }
}
