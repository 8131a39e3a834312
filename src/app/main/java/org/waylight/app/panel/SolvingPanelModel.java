package org.waylight.app.panel;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.waylight.app.work.Notice;
import org.waylight.app.work.Worker;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;

/** A study that works something out in the background. */
public abstract class SolvingPanelModel extends PanelModel {
    private static final long GRACE_MILLIS = 200;

    public final Worker worker;
    /** For the worker's thread alone. */
    public final Solver solver = new Solver();

    public SolvingPanelModel(String title, Predicate<Question> suits, Consumer<Notice> notify) {
        super(title, suits);
        worker =
                new Worker(title, GRACE_MILLIS, fault -> notify.accept(Notice.error("Could not work that out", fault)));
    }

    @Override
    public void close() {
        worker.close();
    }
}
