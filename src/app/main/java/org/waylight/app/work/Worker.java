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
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Background jobs of which the newest wins: one that is still waiting is replaced, and one that is running is stopped.
 * That suits searches and previews. Anything that must not be lost belongs in the {@link SaveQueue}.
 *
 * <p>A worker may have a <i>grace</i>: how long a running job may go on, and still deliver, once there is a newer one.
 * Without it a steady drag would stop every search before its end, and show nothing.
 */
public final class Worker {
    /** How long the user may wait before being told what for. */
    public static final Duration PATIENCE = Duration.ofMillis(100);

    /** What the user should be told of a worker. */
    public enum State {
        /** It is idle, or has not kept the user waiting. */
        QUIET,
        /** It has been busy for longer than the {@link #PATIENCE} without delivering. */
        SLOW,
        /** The user has {@linkplain #stop stopped} its newest job. */
        STOPPED
    }

    private final ExecutorService thread;
    private final ScheduledExecutorService timer;
    private final Executor uiThread;
    private final Duration grace;
    private final Consumer<Throwable> onFailure;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();

    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(State.QUIET);

    /** Each job has a ticket, one higher than the last. */
    private final AtomicLong newestTicket = new AtomicLong();

    private long cancelledUpTo;
    private @Nullable Future<?> last;

    /** Submits the newest job again; null once that has delivered or was cancelled. */
    private @Nullable Runnable again;

    /** Counts the waits: one begins when the worker becomes busy, and another whenever it delivers and stays so. */
    private long waits;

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

    public ReadOnlyObjectProperty<State> state() {
        return state.getReadOnlyProperty();
    }

    /** Runs a job in the background, and hands its result over on the views' thread. */
    public <T> void submit(Supplier<T> job, Consumer<T> onDone) {
        submit(job, onDone, onFailure);
    }

    public <T> void submit(Supplier<T> job, Consumer<T> onDone, Consumer<Throwable> onFault) {
        start(Duration.ZERO, noParts -> job.get(), onDone, onFault);
    }

    /**
     * Runs a job that has something to show before it ends. It is given a consumer for those parts. Each of them, and
     * then its result, is handed over on the views' thread.
     */
    public <T> void submitInParts(Function<Consumer<T>, T> job, Consumer<T> onEach) {
        start(Duration.ZERO, job, onEach, onFailure);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // cancelling cannot fail
    private <T> void start(
            Duration quiet, Function<Consumer<T>, T> job, Consumer<T> onDone, Consumer<Throwable> onFault) {
        Future<?> before = last;
        if (grace.isZero()) {
            cancel();
        } else if (before != null && !before.isDone()) {
            timer.schedule(() -> before.cancel(true), grace.toMillis(), TimeUnit.MILLISECONDS);
        }
        long ticket = newestTicket.incrementAndGet();
        again = () -> start(Duration.ZERO, job, onDone, onFault);
        if (!busy.get() || !quiet.isZero()) {
            state.set(State.QUIET);
            beginWait(quiet);
        }
        busy.set(true);
        last = thread.submit(() -> {
            try {
                sleep(quiet);
                if (ticket == newestTicket.get()) {
                    T result = job.apply(part -> deliverPart(ticket, () -> onDone.accept(part)));
                    deliver(ticket, () -> onDone.accept(result));
                }
            } catch (CancellationException superseded) {
                uiThread.execute(() -> finishIfNewest(ticket));
            } catch (RuntimeException | Error fault) {
                deliver(ticket, () -> onFault.accept(fault));
            }
        });
    }

    /** Submits a job that is worth starting only once no newer one has come for a while, as after a drag. */
    public <T> void submitAfter(Duration quiet, Supplier<T> job, Consumer<T> onDone) {
        start(quiet, noParts -> job.get(), onDone, onFailure);
    }

    /** Nothing that has been submitted so far will deliver. */
    public void cancel() {
        cancelledUpTo = newestTicket.getAndIncrement();
        again = null;
        state.set(State.QUIET);
        busy.set(false);
        if (last != null) {
            last.cancel(true);
        }
    }

    /** Cancels at the user's wish, but keeps the newest job for {@link #resume}. */
    void stop() {
        Runnable newest = again;
        if (busy.get()) {
            cancel();
            again = newest;
            state.set(State.STOPPED);
        }
    }

    /** Runs the job that was stopped, if no other has come since. */
    void resume() {
        if (state.get() == State.STOPPED && again != null) {
            again.run();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It only hands a task over.
    private void beginWait(Duration quiet) {
        long wait = ++waits;
        Runnable check = () -> {
            if (wait == waits && busy.get() && last != null && !last.isDone()) {
                state.set(State.SLOW);
            }
        };
        timer.schedule(() -> uiThread.execute(check), quiet.plus(PATIENCE).toMillis(), TimeUnit.MILLISECONDS);
    }

    private static void sleep(Duration quiet) {
        try {
            TimeUnit.MILLISECONDS.sleep(quiet.toMillis());
        } catch (InterruptedException superseded) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private void finishIfNewest(long ticket) {
        if (ticket == newestTicket.get()) {
            again = null;
            state.set(State.QUIET);
            busy.set(false);
        }
    }

    private void deliverPart(long ticket, Runnable outcome) {
        uiThread.execute(() -> {
            if (ticket > cancelledUpTo) {
                outcome.run();
            }
        });
    }

    private void deliver(long ticket, Runnable outcome) {
        uiThread.execute(() -> {
            if (ticket > cancelledUpTo) {
                outcome.run();
                finishIfNewest(ticket);
                if (busy.get()) {
                    beginWait(Duration.ZERO);
                }
            }
        });
    }
}
