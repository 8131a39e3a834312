package org.waylight.engine.search;

import java.util.Arrays;

/**
 * A long for each node. It remembers which were set, so that a reset takes time only for those, however large the map.
 */
public final class NodeValues {
    public static final long UNSET = Long.MAX_VALUE;

    private long[] values = new long[0];
    private int[] touched = new int[64];
    private int touchedCount;

    /** Unsets every value, and makes room for so many nodes. */
    public void reset(int nodeCount) {
        if (values.length < nodeCount) {
            values = new long[nodeCount + nodeCount / 16];
            Arrays.fill(values, UNSET);
        } else {
            for (int i = 0; i < touchedCount; i++) {
                values[touched[i]] = UNSET;
            }
        }
        touchedCount = 0;
    }

    public long get(int node) {
        return values[node];
    }

    public boolean isSet(int node) {
        return values[node] != UNSET;
    }

    public void set(int node, long value) {
        if (values[node] == UNSET) {
            if (touchedCount == touched.length) {
                touched = Arrays.copyOf(touched, 2 * touchedCount);
            }
            touched[touchedCount++] = node;
        }
        values[node] = value;
    }
}
