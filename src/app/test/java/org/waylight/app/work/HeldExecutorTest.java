package org.waylight.app.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeldExecutorTest {
    @Test
    void tasksWaitForTheReleaseAndKeepTheirOrder() {
        List<String> done = new ArrayList<>();
        HeldExecutor executor = new HeldExecutor(Runnable::run);
        executor.execute(() -> done.add("first"));
        executor.execute(() -> done.add("second"));
        assertThat(done).isEmpty();

        executor.release();
        executor.execute(() -> done.add("third"));

        assertThat(done).containsExactly("first", "second", "third");
    }
}
