package org.waylight.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BucketQueueTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 5, 50_000})
    void keysLeaveInOrderHoweverBadlyTheBucketsFit(long bucketWidth) {
        Random random = new Random(bucketWidth);
        BucketQueue queue = new BucketQueue();
        for (int round = 0; round < 3; round++) {
            queue.reset(bucketWidth);
            PriorityQueue<Integer> expected = new PriorityQueue<>();
            int last = 0;
            for (int step = 0; step < 20_000; step++) {
                if (expected.isEmpty() || random.nextInt(100) < 51) {
                    // One key in ten falls below the last that left, as under an inconsistent heuristic.
                    int key = last + (random.nextInt(10) == 0 ? -1 : 1) * random.nextInt(1 << random.nextInt(18));
                    expected.add(key);
                    queue.push(key, key);
                } else {
                    last = expected.remove();
                    assertThat(new long[] {queue.topKey(), queue.top(), queue.pop(), queue.poppedKey()})
                            .containsOnly(last);
                }
            }
        }
    }
}
