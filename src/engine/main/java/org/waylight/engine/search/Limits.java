package org.waylight.engine.search;

import java.time.Duration;

/**
 * Where a search gives up.
 *
 * @param labels the most paths that it may hold at once
 * @param indexBytes the most that one index may take
 */
public record Limits(int labels, Duration time, long indexBytes) {
    public Limits(int labels, Duration time) {
        this(labels, time, Runtime.getRuntime().maxMemory() / 3);
    }

    /** A path takes up to 170 bytes, and three times that while its arrays double; half the heap may go to them. */
    private static final int HEAP_BYTES_PER_LABEL = 1000;

    public static final Limits DEFAULT = new Limits(
            (int) Math.min(4_000_000, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_LABEL), Duration.ofSeconds(10));
}
