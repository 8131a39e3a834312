package org.waylight.app.work;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Background jobs of which the newest wins: one that is still waiting is replaced, and one that is running is stopped.
 * That suits searches and previews. Anything that must not be lost belongs in the {@link SaveQueue}.
 *
 * <p>A worker may have a <i>grace</i>: how long a running job may go on, and still deliver, once there is a newer one.
 * Without it a steady drag would stop every search before its end, and show nothing.
 */
public final class Worker {
    private final ExecutorService thread;
    private final ScheduledExecutorService timer;
    private final Executor uiThread;
    private final Duration grace;
    private final Consumer<Throwable> onFailure;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();

    /** Each job has a ticket, one higher than the last. */
    private final AtomicLong newestTicket = new AtomicLong();

    private long cancelledUpTo;
    private @Nullable Future<?> last;

    Worker(
            ExecutorService thread,
            ScheduledExecutorService timer,
            Executor uiThread,
            Duration grace,
            Consumer<Throwable> onFailure) {
        this.thread = thread;
        this.timer = timer;
        this.uiThread = uiThread;
        this.grace = grace;
        this.onFailure = onFailure;
    }

    /** True from a submission until the newest job has delivered. */
    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    /** Runs a job in the background, and hands its result over on the views' thread. */
    public <T> void submit(Supplier<T> job, Consumer<T> onDone) {
        submit(job, onDone, onFailure);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // cancelling cannot fail
    public <T> void submit(Supplier<T> job, Consumer<T> onDone, Consumer<Throwable> onFault) {
        Future<?> before = last;
        if (grace.isZero()) {
            cancel();
        } else if (before != null && !before.isDone()) {
            timer.schedule(() -> before.cancel(true), grace.toMillis(), TimeUnit.MILLISECONDS);
        }
        long ticket = newestTicket.incrementAndGet();
        busy.set(true);
        last = thread.submit(() -> {
            try {
                if (ticket == newestTicket.get()) {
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

    /** The same for a job that is worth starting only once no newer one has come for a while, as after a drag. */
    public <T> void submitAfter(Duration quiet, Supplier<T> job, Consumer<T> onDone) {
        submit(
                () -> {
                    try {
                        Thread.sleep(quiet.toMillis());
                    } catch (InterruptedException superseded) {
                        Thread.currentThread().interrupt();
                        throw new CancellationException();
                    }
                    return job.get();
                },
                onDone);
    }

    /** Nothing that has been submitted so far will deliver. */
    public void cancel() {
        cancelledUpTo = newestTicket.getAndIncrement();
        busy.set(false);
        if (last != null) {
            last.cancel(true);
        }
    }

    private void deliver(long ticket, Runnable outcome) {
        uiThread.execute(() -> {
            if (ticket > cancelledUpTo) {
                outcome.run();
                busy.set(busy.get() && ticket != newestTicket.get());
            }
        });
    }
}
