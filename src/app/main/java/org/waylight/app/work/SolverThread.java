package org.waylight.app.work;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.waylight.engine.search.Solver;

/**
 * A solver and the one thread that may use it. All workers that are made here take turns on that thread, so they share
 * the solver's indexes.
 */
public final class SolverThread {
    private final Background background;
    private final ExecutorService thread;
    private final Solver solver;

    public SolverThread(Background background, String name, Solver solver) {
        this.background = background;
        this.solver = solver;
        thread = background.newThread(name);
    }

    /** Another thread, for work that should not hold this one up. It shares those indexes that never change. */
    public SolverThread sibling(String name) {
        return new SolverThread(background, name, solver.sibling());
    }

    public Worker worker(Duration grace, Consumer<Throwable> onFailure) {
        return background.workerOn(thread, grace, onFailure);
    }

    /** Only the jobs of this thread's workers may use it. */
    public Solver solver() {
        return solver;
    }

    /** The listener hears on the views' thread, at each whole percent, how much of a slow index has been built. */
    public void onProgress(DoubleConsumer listener) {
        AtomicInteger percent = new AtomicInteger();
        solver.onProgress(share -> {
            if (percent.getAndSet((int) (100 * share)) != (int) (100 * share)) {
                background.onUiThread(() -> listener.accept(share));
            }
        });
    }
}
