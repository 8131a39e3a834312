package org.waylight.engine.trace;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Every path that a run queued, sorted once by some value. The queue at any position then comes out in that order from
 * one pass over two arrays, with no sorting. Paths of equal value stand in the order in which they leave. Immutable.
 */
public final class QueueSorting {
    private final Trace trace;
    private final int[] paths;
    private final int[] dequeuedAt;

    public QueueSorting(Trace trace, IntToDoubleFunction valueOfPath) {
        this.trace = trace;
        int[] byLeaving = IntStream.range(0, trace.size())
                .filter(step -> trace.kind(step) == EventKind.QUEUE)
                .mapToLong(step -> pair(trace.dequeuedAt(step), step))
                .sorted()
                .mapToInt(pair -> (int) pair)
                .toArray();
        double[] values = Arrays.stream(byLeaving).mapToDouble(valueOfPath).toArray();
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        // A search for equal values ends at the same index, so that index can stand in for the value in a pair of ints.
        paths = IntStream.range(0, values.length)
                .mapToLong(turn -> pair(Arrays.binarySearch(sorted, values[turn]), turn))
                .sorted()
                .mapToInt(pair -> byLeaving[(int) pair])
                .toArray();
        dequeuedAt = Arrays.stream(paths).map(trace::dequeuedAt).toArray();
    }

    /** The paths in the queue at a position, the least value first. */
    public int[] queueAt(int position) {
        int begin = trace.searchStart(position);
        IntStream.Builder queued = IntStream.builder();
        for (int i = 0; i < paths.length; i++) {
            if (dequeuedAt[i] >= position && paths[i] < position && paths[i] >= begin) {
                queued.add(paths[i]);
            }
        }
        return queued.build().toArray();
    }

    private static long pair(int first, int second) {
        return (long) first << Integer.SIZE | second;
    }
}
