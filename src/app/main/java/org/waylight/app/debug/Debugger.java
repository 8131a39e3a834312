package org.waylight.app.debug;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.extension.Models;
import org.waylight.app.model.ExampleModel;
import org.waylight.app.model.Home;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.PanelModel;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.search.Question;
import org.waylight.formats.traces.ForeignTrace;

/** Makes the debugger's models, and declares the tabs that every question has. */
public final class Debugger {
    static final String WHY = "Why?";
    static final String VERSUS = "Versus";

    public final RunModel runs;
    public final ChecksModel checks;
    public final BreakpointsModel breakpoints;
    public final VersusModel versus;
    public final WhyModel why;
    public final OwnAlgorithms own;
    public final Verification verification;
    public final PaneLayout layout;
    final Models models;
    final Panels panels;
    final MapSelection selection;
    final QueueModel queue;
    final EventsModel events;
    final TreeModel tree;
    final IndexBuildModel indexBuild;

    public Debugger(
            Models models, Panels panels, ExampleModel examples, Home home, ObjectProperty<@Nullable Notice> notice) {
        this.models = models;
        this.panels = panels;
        QueryModel query = models.query();
        Playback playback = models.playback();
        SolverThread thread = models.panelThread();
        Consumer<Throwable> onFault = fault -> notice.set(Notice.error("Could not work that out", fault));
        runs = new RunModel(query, playback, thread, models.notices());
        checks = new ChecksModel(query, playback, thread, models.notices());
        breakpoints = new BreakpointsModel(models.map(), query, playback);
        versus = new VersusModel(query, playback, panels.workspace(), thread, models.notices());
        why = new WhyModel(query, thread, models.notices());
        selection = new MapSelection(runs, why, models.camera());
        queue = new QueueModel(runs, thread.worker(Duration.ZERO, onFault));
        events = new EventsModel(runs);
        tree = new TreeModel(runs);
        indexBuild =
                new IndexBuildModel(query, models.camera(), thread.solver(), thread.worker(Duration.ZERO, onFault));
        own = new OwnAlgorithms(models, examples, panels, versus, home, notice);
        verification = new Verification(models, panels, home);
        layout = new PaneLayout(home);
        panels.accompany(Workspace.DEBUG, runs, checks, breakpoints, selection, versus);
        panels.accompany(Workspace.LEARN, runs, versus);
        addTabs(query, playback);
    }

    /** Whether a trace from a file is shown on a map of its own, where no question can be asked. */
    public boolean showsTraceAlone() {
        return models.query().running.getValue() instanceof ForeignTrace trace
                && trace.map().network().roadCount() == 0;
    }

    public void clearSelection() {
        selection.clear();
    }

    private void addTabs(QueryModel query, Playback playback) {
        Predicate<Question> any = question -> true;
        Stream.of(
                        Panel.of("Steps", Workspace.DEBUG, any, PanelModel.aboutTheRun(), model -> new StepsView(this))
                                .labelled("Tree")
                                .ranked(Panel.Rank.FALLBACK),
                        Panel.of(WHY, Workspace.DEBUG, any, why, model -> new WhyView(model, query, playback)),
                        Panel.of(
                                "Work",
                                Workspace.DEBUG,
                                any,
                                PanelModel.aboutTheRun(),
                                model -> new CountersView(query, playback)),
                        Panel.of(
                                VERSUS,
                                Workspace.DEBUG,
                                any,
                                versus.tab,
                                model -> new VersusView(versus, query, playback)))
                .forEach(panels::add);
    }
}
