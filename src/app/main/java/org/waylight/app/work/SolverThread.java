package org.waylight.app.work;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.waylight.engine.search.Solver;

/**
 * A solver and the one thread that may use it. All workers that are made here take turns on that thread, so they share
 * the solver's indexes.
 */
public final class SolverThread {
    private final Background background;
    private final ExecutorService thread;
    private final Solver solver;
    private final SolverWork work;

    public SolverThread(Background background, String name, Solver solver) {
        this(background, name, solver, new SolverWork());
    }

    private SolverThread(Background background, String name, Solver solver, SolverWork work) {
        this.background = background;
        this.solver = solver;
        this.work = work;
        thread = background.newThread(name);
        AtomicInteger percent = new AtomicInteger();
        solver.onProgress(share -> {
            if (percent.getAndSet((int) (100 * share)) != (int) (100 * share)) {
                background.onUiThread(() -> work.report(share));
            }
        });
    }

    /** Another thread, for work that should not hold this one up. It shares those indexes that never change. */
    public SolverThread sibling(String name) {
        return new SolverThread(background, name, solver.sibling(), work);
    }

    public Worker worker(Duration grace, Consumer<Throwable> onFailure) {
        Worker worker = background.workerOn(thread, grace, onFailure);
        work.add(worker);
        return worker;
    }

    /** Only the jobs of this thread's workers may use it. */
    public Solver solver() {
        return solver;
    }

    /** It is the same for all siblings. */
    public SolverWork work() {
        return work;
    }
}
