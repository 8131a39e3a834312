package org.waylight.app.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;

/** Keeps tasks until it is released, and from then on passes them to another executor, all in their order. */
public final class HeldExecutor implements Executor {
    private final Executor target;
    private final List<Runnable> held = new ArrayList<>();
    private boolean isReleased;

    public HeldExecutor(Executor target) {
        this.target = target;
    }

    @Override
    public synchronized void execute(Runnable task) {
        if (isReleased) {
            target.execute(task);
        } else {
            held.add(task);
        }
    }

    public synchronized void release() {
        isReleased = true;
        held.forEach(target::execute);
        held.clear();
    }
}
