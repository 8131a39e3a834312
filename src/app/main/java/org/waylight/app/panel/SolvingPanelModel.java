package org.waylight.app.panel;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.app.work.Worker;
import org.waylight.engine.search.Solver;

/**
 * The model of a panel that works something out in the background. It shares a {@link SolverThread}, and with it the
 * indexes, with other panels, and gives up its job when it is closed so that the next one need not wait.
 */
public abstract class SolvingPanelModel extends PanelModel {
    private static final Duration GRACE = Duration.ofMillis(200);

    protected final Worker worker;

    /** Only the worker's jobs may use it. */
    protected final Solver solver;

    private @Nullable List<?> subject;

    protected SolvingPanelModel(SolverThread thread, Consumer<Notice> notify) {
        solver = thread.solver();
        worker = thread.worker(GRACE, fault -> notify.accept(Notice.error("Could not work that out", fault)));
        open().addListener((property, before, isOpen) -> {
            if (!isOpen && (worker.busy().get() || isStopped())) {
                worker.cancel();
                subject = null;
            }
        });
    }

    public final ReadOnlyBooleanProperty busy() {
        return worker.busy();
    }

    /**
     * Notes what the next job would be about, and returns false if the last one was about the same. It spares a slow
     * job when only something has changed that the job does not read.
     */
    protected final boolean isNewSubject(List<?> next) {
        boolean isNew = !next.equals(subject) || isStopped();
        subject = next;
        return isNew;
    }

    private boolean isStopped() {
        return worker.state().get() == Worker.State.STOPPED;
    }
}
