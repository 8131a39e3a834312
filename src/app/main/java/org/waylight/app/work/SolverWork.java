package org.waylight.app.work;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.waylight.formats.io.Progress;

/** The work on a {@link SolverThread} and its siblings, as the user sees it: one progress bar and one way to stop. */
public final class SolverWork {
    private final List<Worker> workers = new ArrayList<>();
    private final ReadOnlyObjectWrapper<Worker.State> state = new ReadOnlyObjectWrapper<>(Worker.State.QUIET);
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(Progress.UNKNOWN);

    /** It is slow if any worker is, and otherwise stopped if any is. */
    public ReadOnlyObjectProperty<Worker.State> state() {
        return state.getReadOnlyProperty();
    }

    /** The share of the work that is done, or {@link Progress#UNKNOWN}. */
    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    public void stop() {
        workers.forEach(Worker::stop);
    }

    public void resume() {
        workers.forEach(Worker::resume);
    }

    void add(Worker worker) {
        workers.add(worker);
        worker.state()
                .subscribe(changed -> state.set(Stream.of(Worker.State.SLOW, Worker.State.STOPPED)
                        .filter(any ->
                                workers.stream().anyMatch(each -> each.state().get() == any))
                        .findFirst()
                        .orElse(Worker.State.QUIET)));
        worker.busy().subscribe(isBusy -> progress.set(Progress.UNKNOWN));
    }

    /** An index that is built may be followed by a search of unknown length, so a full bar is never left standing. */
    void report(double share) {
        progress.set(share < 0.99 ? share : Progress.UNKNOWN);
    }
}
