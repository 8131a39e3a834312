package org.waylight.app.debug;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.ui.Ui;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.trace.Check;
import org.waylight.engine.verify.TraceChecker;
import org.waylight.render.narration.RunInspection;
import org.waylight.render.trace.Replay;

/** Holds each run against its algorithm's checks, and stops the timeline at the first step that breaks one. */
public final class ChecksModel extends SolvingPanelModel {
    /** The first violation of each check that has one, the earliest first. Null while the run is being checked. */
    public final ObjectProperty<@Nullable List<TraceChecker.Violation>> violations = new SimpleObjectProperty<>();

    /** The checks at which the user does not want to stop. */
    final ObservableSet<Check> ignored = FXCollections.observableSet(EnumSet.noneOf(Check.class));

    private final QueryModel query;
    private final Playback playback;

    /** A trace that grows is checked over and over, and is taken back to one violation only once. */
    private Optional<TraceChecker.Violation> returnedTo = Optional.empty();

    ChecksModel(QueryModel query, Playback playback, SolverThread thread, Consumer<Notice> notify) {
        super(thread, notify);
        this.query = query;
        this.playback = playback;
        follow(this::check, query.replay);
        ignored.addListener((InvalidationListener) changed -> setStops());
        Ui.follow(this::setStops, violations, open());
    }

    /** The violations that stop the timeline. */
    Stream<TraceChecker.Violation> heeded() {
        return Stream.ofNullable(violations.get())
                .flatMap(List::stream)
                .filter(violation -> open().get() && !ignored.contains(violation.check()));
    }

    /** The one that the newest step commits, if it does. */
    Optional<TraceChecker.Violation> atThisStep() {
        return heeded().filter(violation -> violation.step() + 1 == playback.position.get())
                .findFirst();
    }

    private void check() {
        Replay replay = query.replay.get();
        worker.cancel();
        violations.set(null);
        if (replay != null) {
            worker.submit(() -> RunInspection.violations(replay), this::show);
        }
    }

    /** The timeline does not wait for the checks, so it may have run past the step by now. */
    private void show(List<TraceChecker.Violation> found) {
        violations.set(found);
        Optional<TraceChecker.Violation> first = heeded().findFirst();
        boolean ranOn = playback.playing.get() || playback.position.get() == playback.size();
        first.filter(violation -> ranOn && violation.step() < playback.position.get() && !first.equals(returnedTo))
                .ifPresent(violation -> playback.seek(violation.step() + 1));
        returnedTo = first;
    }

    private void setStops() {
        playback.violations.set(heeded().map(violation -> violation.step() + 1).collect(Collectors.toSet()));
    }
}
