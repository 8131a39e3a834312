package org.waylight.app.debug;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some steps of a run as the rows of a table. Immutable. */
final class StepRows {
    static final StepRows NONE = new StepRows(null, 0, row -> row);

    private final RunModel.@Nullable Run run;
    private final int size;
    private final IntUnaryOperator stepOfRow;

    StepRows(RunModel.@Nullable Run run, int size, IntUnaryOperator stepOfRow) {
        this.run = run;
        this.size = size;
        this.stepOfRow = stepOfRow;
    }

    /** The run that its steps belong to. Only {@link #NONE} has none. */
    Optional<RunModel.Run> run() {
        return Optional.ofNullable(run);
    }

    int get(int row) {
        return stepOfRow.applyAsInt(row);
    }

    int size() {
        return size;
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** The row of a step, or -1. */
    int rowOf(int step) {
        return IntStream.range(0, size)
                .filter(row -> get(row) == step)
                .findFirst()
                .orElse(-1);
    }

    /** For rows in the order of their steps: the last row whose step is at most this one, or -1. */
    int lastRowUpTo(int step) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (get(middle) <= step) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }
}
