package org.waylight.engine.search;

import java.util.Arrays;

/** A long for each node that can be reset in the time that was spent on setting them. */
public final class NodeValues {
    public static final long UNSET = Long.MAX_VALUE;

    private long[] values = new long[0];
    private int[] touched = new int[64];
    private int touchedCount;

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
