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
import org.waylight.formats.io.Progress;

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

    @Test
    void aJobThatKeepsTheUserWaitingIsSlowUntilItDelivers() {
        Worker worker = background.worker("test", Duration.ZERO, delivered::add);
        startSlowJob(worker);
        assertThat(worker.state().get()).isEqualTo(Worker.State.QUIET);

        ui.runUntil(() -> worker.state().get() == Worker.State.SLOW);
        mayEnd.countDown();
        ui.runUntil(() -> !worker.busy().get());

        assertThat(worker.state().get()).isEqualTo(Worker.State.QUIET);
    }

    @Test
    void stoppingEndsTheWorkOfAllSiblingsAndResumingRunsItAgain() {
        SolverThread first = new SolverThread(background, "first", new Solver());
        Worker idle = first.worker(Duration.ZERO, delivered::add);
        startSlowJob(first.sibling("second").worker(Duration.ZERO, delivered::add));
        ui.runUntil(() -> first.work().state().get() == Worker.State.SLOW);

        first.work().stop();
        assertThat(first.work().state().get()).isEqualTo(Worker.State.STOPPED);
        assertThat(idle.state().get()).isEqualTo(Worker.State.QUIET);
        assertThat(background.isBusy()).isFalse();

        mayEnd.countDown();
        first.work().resume();
        ui.runUntil(() -> !background.isBusy());
        assertThat(delivered).containsExactly("slow");
        assertThat(first.work().state().get()).isEqualTo(Worker.State.QUIET);
    }

    @Test
    void aNewJobTakesThePlaceOfOneThatWasStopped() {
        Worker worker = background.worker("test", Duration.ofDays(1), delivered::add);
        startSlowJob(worker);
        worker.stop();

        worker.submit(() -> "newest", delivered::add);
        worker.resume();
        ui.runUntil(() -> !worker.busy().get());

        assertThat(delivered).containsExactly("newest");
        assertThat(worker.state().get()).isEqualTo(Worker.State.QUIET);
    }

    @Test
    void aSolversProgressIsKnownOnlyWhileItsJobRuns() {
        SolverThread thread = new SolverThread(background, "test", new Solver());
        thread.worker(Duration.ZERO, delivered::add)
                .submit(
                        () -> {
                            thread.solver().progress(0.25);
                            ManualUiThread.await(mayEnd);
                            return "built";
                        },
                        delivered::add);

        ui.runUntil(() -> thread.work().progress().get() == 0.25);
        mayEnd.countDown();
        ui.runUntil(() -> !background.isBusy());

        assertThat(thread.work().progress().get()).isEqualTo(Progress.UNKNOWN);
    }
}
