package org.waylight.engine.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.Leg;

class CheckpointTest {
    private record State(int[] queue, int settled, int pruned) {}

    @Test
    void queueAndCountsDoNotDependOnTheOrderOfAsking() {
        Random random = new Random(1);
        Tracer tracer = Tracer.recording();
        Map<Integer, State> expected = new HashMap<>();
        List<Integer> queue = new ArrayList<>();
        int settled = 0;
        int pruned = 0;
        for (int step = 0; step < 100_000; step++) {
            if (step % 1000 == 0) {
                expected.put(
                        step, new State(queue.stream().mapToInt(each -> each).toArray(), settled, pruned));
            }
            if (step == 40_000 || step == 70_500) {
                tracer.note(1, new Note("Again", true, new BitSet()));
                queue.clear();
            } else if (queue.isEmpty() || random.nextInt(100) < 53) {
                queue.add(tracer.path(EventKind.QUEUE, 1, Tracer.NONE, Tracer.NONE, new Leg(0, 0, 1), step));
            } else if (random.nextBoolean()) {
                tracer.dequeue(EventKind.SETTLE, 1, Tracer.NONE, queue.remove(random.nextInt(queue.size())));
                settled++;
            } else {
                tracer.dequeue(EventKind.DROP, 1, 2, queue.remove(random.nextInt(queue.size())));
                pruned++;
            }
        }
        Trace trace = tracer.finish();

        for (int asked = 0; asked < 300; asked++) {
            int position = 1000 * (asked < 100 ? asked : asked < 200 ? 199 - asked : random.nextInt(100));
            State state = expected.get(position);
            assertThat(trace.queueAt(position)).isEqualTo(state.queue);
            assertThat(trace.countAt(position, EventKind.SETTLE)).isEqualTo(state.settled);
            assertThat(trace.prunedAt(position, 2)).isEqualTo(state.pruned);
        }
    }
}
