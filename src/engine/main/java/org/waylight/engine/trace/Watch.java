package org.waylight.engine.trace;

import java.util.Arrays;
import java.util.Optional;

/** The values that one of an algorithm's variables took during a run, each from the step at which it was set. */
public final class Watch {
    private int[] steps = new int[4];
    private Object[] values = new Object[4];
    private int size;

    /** The value after a step: a {@link Double} or a {@link String}. Empty if it had not been set by then. */
    public Optional<Object> valueAt(int step) {
        int found = Arrays.binarySearch(steps, 0, size, step);
        int change = found >= 0 ? found : -found - 2;
        return change < 0 ? Optional.empty() : Optional.of(values[change]);
    }

    void set(int step, Object value) {
        if (size > 0 && steps[size - 1] == step) {
            size--;
        }
        if (size > 0 && values[size - 1].equals(value)) {
            return;
        }
        if (size == steps.length) {
            steps = Arrays.copyOf(steps, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        steps[size] = step;
        values[size++] = value;
    }
}
