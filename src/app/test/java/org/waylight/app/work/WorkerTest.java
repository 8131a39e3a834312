package org.waylight.app.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.waylight.app.ManualUiThread;
import org.waylight.engine.search.Solver;

class WorkerTest {
    private final ManualUiThread ui = new ManualUiThread();
    private final Background background = new Background(ui);
    private final List<Object> delivered = new ArrayList<>();
    private final CountDownLatch started = new CountDownLatch(1);
    private final CountDownLatch mayEnd = new CountDownLatch(1);

    @AfterEach
    void closeThreads() {
        background.close();
    }

    private void startSlowJob(Worker worker) {
        worker.submit(
                () -> {
                    started.countDown();
                    ManualUiThread.await(mayEnd);
                    return "slow";
                },
                delivered::add);
        ManualUiThread.await(started);
    }

    @Test
    void theNewestJobStopsTheOneThatRuns() {
        Worker worker = background.worker("test", Duration.ZERO, delivered::add);
        startSlowJob(worker);

        worker.submit(() -> "newest", delivered::add);
        ui.runUntil(() -> !worker.busy().get());

        assertThat(delivered).containsExactly("newest");
    }

    @Test
    void withinItsGraceARunningJobStillDeliversButAWaitingOneIsReplaced() {
        Worker worker = background.worker("test", Duration.ofDays(1), delivered::add);
        startSlowJob(worker);

        worker.submit(() -> "replaced", delivered::add);
        worker.submit(() -> "newest", delivered::add);
        mayEnd.countDown();
        ui.runUntil(() -> !worker.busy().get());

        assertThat(delivered).containsExactly("slow", "newest");
    }

    @Test
    void workersOnOneThreadDoNotStopEachOther() {
        SolverThread thread = new SolverThread(background, "test", new Solver());
        Worker other = thread.worker(Duration.ZERO, delivered::add);
        startSlowJob(thread.worker(Duration.ZERO, delivered::add));

        other.submit(() -> "cancelled", delivered::add);
        other.submit(() -> "other", delivered::add);
        mayEnd.countDown();
        ui.runUntil(() -> !background.isBusy());

        assertThat(delivered).containsExactly("slow", "other");
    }
}
