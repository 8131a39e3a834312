package org.waylight.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BucketQueueTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 5000, 50_000_000})
    void keysLeaveInOrderHoweverBadlyTheBucketsFit(long usualStep) {
        Random random = new Random(usualStep);
        BucketQueue queue = new BucketQueue();
        for (int round = 0; round < 3; round++) {
            queue.reset(usualStep);
            PriorityQueue<Integer> expected = new PriorityQueue<>();
            int last = 0;
            for (int step = 0; step < 20_000; step++) {
                if (expected.isEmpty() || random.nextInt(100) < 51) {
                    int key = last + random.nextInt(1 << random.nextInt(18));
                    expected.add(key);
                    queue.push(key, key);
                } else {
                    last = expected.remove();
                    assertThat(new long[] {queue.topKey(), queue.pop(), queue.poppedKey()})
                            .containsOnly(last);
                }
            }
        }
    }
}
