package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Stands in for the JavaFX thread: tasks wait until the test's own thread runs them. */
public final class ManualUiThread implements Executor {
    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
    }

    public void runUntil(BooleanSupplier done) {
        while (!done.getAsBoolean()) {
            try {
                Runnable task = tasks.poll(60, TimeUnit.SECONDS);
                assertThat(task).as("the background work never delivered").isNotNull();
                task.run();
            } catch (InterruptedException stopped) {
                throw new AssertionError(stopped);
            }
        }
    }

    /**
     * For a background job: waits until the test lets it go on, and ends as a cancelled job does if it is interrupted.
     */
    public static void await(CountDownLatch gate) {
        try {
            gate.await();
        } catch (InterruptedException cancelled) {
            throw new CancellationException();
        }
    }
}
