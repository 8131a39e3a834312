package org.waylight.engine.exits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.Leg;

class IntervalSetTest {
    @Test
    void theOperationsAgreeWithThoseOfBitSets() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            BitSet one = BitSet.valueOf(new long[] {random.nextInt(1 << 10)});
            BitSet other = BitSet.valueOf(new long[] {random.nextInt(1 << 10)});

            assertThat(setOf(one).union(setOf(other))).isEqualTo(expected(one, other, BitSet::or));
            assertThat(setOf(one).intersection(setOf(other))).isEqualTo(expected(one, other, BitSet::and));
            assertThat(setOf(one).difference(setOf(other))).isEqualTo(expected(one, other, BitSet::andNot));
        }
    }

    @Test
    void removingAClosedIntervalLeavesOpenEnds() {
        IntervalSet rest = closed(0, 10).difference(closed(4, 6));

        assertThat(rest.count()).isEqualTo(2);
        assertThat(rest.intervalAt(IntervalSet.position(4)).isEmpty()).isTrue();
        assertThat(rest.intervalAt(IntervalSet.position(7)).leg(0, 0)).isEqualTo(new Leg(0, 6, 10));
        assertThat(rest.union(closed(4, 6))).isEqualTo(closed(0, 10));
    }

    private static IntervalSet closed(int fromMm, int toMm) {
        return IntervalSet.of(IntervalSet.position(fromMm), IntervalSet.position(toMm));
    }

    private static IntervalSet expected(BitSet one, BitSet other, BiConsumer<BitSet, BitSet> operation) {
        BitSet result = (BitSet) one.clone();
        operation.accept(result, other);
        IntervalSet set = setOf(result);
        for (int position = 0; position <= 10; position++) {
            assertThat(set.intervalAt(position).isEmpty()).isNotEqualTo(result.get(position));
        }
        return set;
    }

    private static IntervalSet setOf(BitSet positions) {
        return positions.stream()
                .mapToObj(position -> IntervalSet.of(position, position))
                .reduce(IntervalSet.EMPTY, IntervalSet::union);
    }
}
