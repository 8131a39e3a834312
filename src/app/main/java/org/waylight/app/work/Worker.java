package org.waylight.app.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;

/** A background thread on which the newest job wins: a job that is still waiting is replaced, a running one stopped. */
public final class Worker implements AutoCloseable {
    private final ScheduledThreadPoolExecutor timer;
    private final ExecutorService thread;
    private final Consumer<Throwable> onFailure;
    private final long graceMillis;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final AtomicLong newest = new AtomicLong();
    private @Nullable Future<?> last;
    private long cancelledUpTo;

    /**
     * @param graceMillis how long a running job may go on, and still deliver, once there is a newer one. Without it a
     *     steady drag would stop every search before its end and show nothing.
     */
    public Worker(String name, long graceMillis, Consumer<Throwable> onFailure) {
        this.graceMillis = graceMillis;
        this.onFailure = onFailure;
        thread = Executors.newSingleThreadExecutor(daemons(name));
        timer = new ScheduledThreadPoolExecutor(1, daemons(name + "-timer"));
    }

    public static ThreadFactory daemons(String name) {
        return task -> {
            Thread daemon = new Thread(task, "waylight-" + name);
            daemon.setDaemon(true);
            return daemon;
        };
    }

    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    public <T> void submit(Supplier<T> job, Consumer<T> onDone) {
        submit(job, onDone, onFailure);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // cancelling cannot fail
    public <T> void submit(Supplier<T> job, Consumer<T> onDone, Consumer<Throwable> onFault) {
        Future<?> before = last;
        if (graceMillis == 0) {
            cancel();
        } else if (before != null && !before.isDone()) {
            timer.schedule(() -> before.cancel(true), graceMillis, TimeUnit.MILLISECONDS);
        }
        long ticket = newest.incrementAndGet();
        busy.set(true);
        last = thread.submit(() -> {
            try {
                if (ticket == newest.get()) {
                    T result = job.get();
                    deliver(ticket, () -> onDone.accept(result));
                }
            } catch (CancellationException superseded) {
                deliver(ticket, () -> {});
            } catch (RuntimeException | Error fault) {
                deliver(ticket, () -> onFault.accept(fault));
            }
        });
    }

    /** Nothing that has been submitted so far will deliver. */
    public void cancel() {
        cancelledUpTo = newest.getAndIncrement();
        busy.set(false);
        if (last != null) {
            last.cancel(true);
        }
    }

    private void deliver(long ticket, Runnable outcome) {
        Platform.runLater(() -> {
            if (ticket > cancelledUpTo) {
                outcome.run();
                busy.set(busy.get() && ticket != newest.get());
            }
        });
    }

    @Override
    public void close() {
        cancel();
        timer.shutdownNow();
        thread.shutdownNow();
    }
}
