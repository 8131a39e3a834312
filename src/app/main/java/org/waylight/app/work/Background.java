package org.waylight.app.work;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Makes a window's background threads, and brings their outcomes back to the thread of its views. */
public final class Background implements AutoCloseable {
    private final Executor uiThread;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(daemons("timer"));
    private final List<ExecutorService> threads = new ArrayList<>();
    private final List<Worker> workers = new ArrayList<>();

    /** @param uiThread runs tasks one at a time and in order, on the thread that the models are used from */
    public Background(Executor uiThread) {
        this.uiThread = uiThread;
    }

    public static ThreadFactory daemons(String name) {
        return daemons(name, Thread.NORM_PRIORITY);
    }

    /** For long work, which gives way to the threads that draw the next frame. */
    public static ThreadFactory yieldingDaemons(String name) {
        return daemons(name, Thread.MIN_PRIORITY);
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only the evenness of frames depends on it, and no result.
    private static ThreadFactory daemons(String name, int priority) {
        return task -> {
            Thread daemon = new Thread(task, "waylight-" + name);
            daemon.setDaemon(true);
            daemon.setPriority(priority);
            return daemon;
        };
    }

    /** A worker with a thread of its own; see {@link Worker} for the grace. */
    public Worker worker(String name, Duration grace, Consumer<Throwable> onFailure) {
        return workerOn(newThread(name), grace, onFailure);
    }

    /** Repeats a short task on the timer's thread until this is closed. */
    @SuppressWarnings("FutureReturnValueIgnored") // It ends with the timer.
    void every(Duration period, Runnable task) {
        timer.scheduleWithFixedDelay(task, period.toMillis(), period.toMillis(), TimeUnit.MILLISECONDS);
    }

    public void onUiThread(Runnable task) {
        uiThread.execute(task);
    }

    /** Whether any worker has a job that has not delivered yet. */
    public boolean isBusy() {
        return workers.stream().anyMatch(worker -> worker.busy().get());
    }

    ExecutorService newThread(String name) {
        ExecutorService thread = Executors.newSingleThreadExecutor(yieldingDaemons(name));
        threads.add(thread);
        return thread;
    }

    Worker workerOn(ExecutorService thread, Duration grace, Consumer<Throwable> onFailure) {
        Worker worker = new Worker(thread, timer, uiThread, grace, onFailure);
        workers.add(worker);
        return worker;
    }

    @Override
    public void close() {
        workers.forEach(Worker::cancel);
        timer.shutdownNow();
        threads.forEach(ExecutorService::shutdownNow);
    }
}
