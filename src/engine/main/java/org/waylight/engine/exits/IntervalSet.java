package org.waylight.engine.exits;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Leg;

/**
 * A set of points along one road, as sorted, disjoint intervals whose ends may be open or closed. Immutable.
 *
 * <p>A <i>position</i> counts half millimetres from the road's {@code from} end. An even position is a whole
 * millimetre, and an odd one stands for the gap between two. So every interval is a closed range of positions, and it
 * is open at an end whose position is odd. The set operations are exact, and take time linear in the intervals.
 */
final class IntervalSet {
    static final IntervalSet EMPTY = new IntervalSet(new long[0]);

    /** Whether a point belongs to the result of an operation, given which of its two operands hold it. */
    private interface Operation {
        boolean keeps(boolean inThis, boolean inOther);
    }

    /** The first and the last position of each interval, in order. */
    private final long[] ends;

    private IntervalSet(long[] ends) {
        this.ends = ends;
    }

    /** The position of an offset along a road. */
    static long position(long offsetMm) {
        return 2 * offsetMm;
    }

    /** The positions from first to last, both included; empty if first is the greater. */
    static IntervalSet of(long first, long last) {
        return first > last ? EMPTY : new IntervalSet(new long[] {first, last});
    }

    boolean isEmpty() {
        return ends.length == 0;
    }

    /** The number of intervals. */
    int count() {
        return ends.length / 2;
    }

    long first(int interval) {
        return ends[2 * interval];
    }

    long last(int interval) {
        return ends[2 * interval + 1];
    }

    /** An interval as a leg of a road, with its open ends closed. */
    Leg leg(int road, int interval) {
        return new Leg(road, (int) (first(interval) / 2), (int) ((last(interval) + 1) / 2));
    }

    /** The one interval that holds a position, or the empty set. */
    IntervalSet intervalAt(long position) {
        for (int i = 0; i < count(); i++) {
            if (first(i) <= position && position <= last(i)) {
                return count() == 1 ? this : of(first(i), last(i));
            }
        }
        return EMPTY;
    }

    IntervalSet union(IntervalSet other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return combine(other, (inThis, inOther) -> inThis || inOther);
    }

    IntervalSet intersection(IntervalSet other) {
        return combine(other, (inThis, inOther) -> inThis && inOther);
    }

    IntervalSet difference(IntervalSet other) {
        return other.isEmpty() ? this : combine(other, (inThis, inOther) -> inThis && !inOther);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntervalSet set && Arrays.equals(ends, set.ends);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ends);
    }

    @Override
    public String toString() {
        return Arrays.toString(ends);
    }

    /** Sweeps along the boundaries of both sets. A set holds the sweep's position after an odd number of its own. */
    private IntervalSet combine(IntervalSet other, Operation operation) {
        long[] result = new long[ends.length + other.ends.length];
        int size = 0;
        int passed = 0;
        int otherPassed = 0;
        while (passed < ends.length || otherPassed < other.ends.length) {
            long position = Math.min(boundary(passed), other.boundary(otherPassed));
            passed += boundary(passed) == position ? 1 : 0;
            otherPassed += other.boundary(otherPassed) == position ? 1 : 0;
            boolean wasInside = size % 2 == 1;
            if (operation.keeps(passed % 2 == 1, otherPassed % 2 == 1) != wasInside) {
                result[size++] = wasInside ? position - 1 : position;
            }
        }
        return new IntervalSet(Arrays.copyOf(result, size));
    }

    /** Where membership changes: at an even index an interval's first position, at an odd one the first after it. */
    private long boundary(int index) {
        return index < ends.length ? ends[index] + index % 2 : Long.MAX_VALUE;
    }
}
