package org.waylight.app.debug;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.PanelModel;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Ui;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.SettledOrder;
import org.waylight.engine.trace.TraceDiff;
import org.waylight.formats.traces.ForeignTrace;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.narration.RunInspection;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.Highlights;
import org.waylight.render.scene.TracedPath;
import org.waylight.render.trace.DifferenceOverlay;
import org.waylight.render.trace.Replay;

/**
 * A second run on the same map, shown beside the first: by another algorithm, with the settings of an earlier run, or
 * from another program's trace. The two keep pace by the paths that they settle.
 */
public final class VersusModel extends SolvingPanelModel {
    /** What the run is held against; null for nothing. */
    final ObjectProperty<@Nullable Rival> rival = new SimpleObjectProperty<>();

    public final ObjectProperty<@Nullable Match> match = new SimpleObjectProperty<>();
    final BooleanProperty showsDifference = new SimpleBooleanProperty(true);

    /** The model of the tab with the figures. Opening it with no rival brings one for as long as it stays open. */
    final PanelModel tab = PanelModel.aboutTheRun();

    private final QueryModel query;
    private final Playback playback;
    private final ObservableValue<Workspace> workspace;
    private boolean isBroughtByTab;

    /**
     * An algorithm or a trace to compare with.
     *
     * @param kept the settings that it keeps. With none, it has those of the first run
     */
    public record Rival(Algorithm algorithm, Optional<Query> kept) {
        String title() {
            return algorithm.title() + (kept.isPresent() ? ", as kept" : "");
        }

        Query queryBeside(Query first) {
            return algorithm instanceof ForeignTrace trace
                    ? trace.query()
                    : kept.map(settings -> settings.between(first)).orElse(first.by(algorithm));
        }
    }

    /**
     * Two runs on one map.
     *
     * @param firstDifference on the clock that covers both; empty if there is none
     * @param verdict says what that difference is
     */
    public record Match(
            Replay first,
            Replay second,
            Rival rival,
            SettledOrder order,
            OptionalInt firstDifference,
            String verdict,
            Overlay overlay) {}

    VersusModel(
            QueryModel query,
            Playback playback,
            ObservableValue<Workspace> workspace,
            SolverThread thread,
            Consumer<Notice> notify) {
        super(thread, notify);
        this.query = query;
        this.playback = playback;
        this.workspace = workspace;
        query.question.subscribe((before, after) -> rival.set(null));
        tab.open().subscribe((before, isOpen) -> {
            if (isOpen && rival.get() == null) {
                compareWith(anotherAlgorithm());
                isBroughtByTab = true;
            } else if (!isOpen && isBroughtByTab) {
                rival.set(null);
            }
        });
        follow(this::refresh, query.replay, rival, workspace, tab.open());
        Ui.follow(this::shareTheWindow, rival, match, query.replay, workspace, tab.open());
    }

    void compareWith(Algorithm other) {
        isBroughtByTab = false;
        rival.set(new Rival(other, Optional.empty()));
    }

    /** The run as it is now becomes the rival, with its parameters and its rules. */
    void keepThisRun() {
        isBroughtByTab = false;
        query.answer()
                .map(Answer::query)
                .ifPresent(asked -> rival.set(new Rival(asked.algorithm(), Optional.of(asked))));
    }

    void goToFirstDifference() {
        current().ifPresent(both -> both.firstDifference.ifPresent(playback::seek));
    }

    /** The match, once it is of the run that is shown. */
    Optional<Match> current() {
        Replay shown = query.replay.get();
        return Optional.ofNullable(match.get())
                .filter(both -> shown != null && both.first.trace() == shown.trace() && isOnShow());
    }

    /** Outside Debug it shows only with its tab, as a lesson may open that. A demonstration has no rival. */
    private boolean isOnShow() {
        return rival.get() != null
                && !query.isDemonstrating()
                && (workspace.getValue() == Workspace.DEBUG || tab.open().get());
    }

    /** The rival's position. */
    int position(Match both) {
        return both.order.secondPositionAt(playback.position.get(), playback.overtime.get());
    }

    /** An export sets only the first map's position, and its last frame shows both runs at their ends. */
    @Override
    public Function<Frame, List<Frame>> maps() {
        Optional<Match> shown = current();
        Overlay difference = overlay();
        int position = playback.position.get();
        int overtime = playback.overtime.get();
        if (mapCount.get() == 1) {
            return List::of;
        }
        return first -> List.of(
                shown.map(both -> titled(
                                first, both.first.answer().query().algorithm().title(), false))
                        .orElse(first),
                shown.map(both -> {
                            int past = !first.isAtEnd()
                                    ? 0
                                    : position == first.position() ? overtime : both.order.overtime();
                            Backdrop backdrop =
                                    first.backdrop().withoutRasterTiles().withOverlay(difference);
                            int beside = both.order.secondPositionAt(first.position(), past);
                            List<Highlight> path = TracedPath.currentAt(both.second, beside).stream()
                                    .toList();
                            Frame second = new Frame(backdrop, both.second, beside, -1, first.pin(), path);
                            return titled(second, both.rival.title(), first.legendServes(second));
                        })
                        .orElse(new Frame(first.backdrop(), null, 0, -1, null)));
    }

    @Override
    public @Nullable Overlay overlay() {
        return current()
                .filter(both -> showsDifference.get() && playback.clock() == playback.length())
                .map(Match::overlay)
                .orElse(null);
    }

    private static Frame titled(Frame frame, String title, boolean hidesLegend) {
        int settled = requireNonNull(frame.replay()).trace().countAt(frame.position(), EventKind.SETTLE);
        Highlight words = new Highlights.Title(
                title + "  ·  " + Units.number(settled) + " settled" + (frame.isAtEnd() ? ", ended" : ""), hidesLegend);
        return new Frame(
                frame.backdrop(),
                frame.replay(),
                frame.position(),
                frame.selected(),
                frame.pin(),
                Stream.concat(frame.highlights().stream(), Stream.of(words)).toList());
    }

    /** The first that is not on the left, since a run against itself shows nothing. A question may have only one. */
    private Algorithm anotherAlgorithm() {
        Algorithm left = query.algorithm.get();
        return Catalog.algorithms(left.question()).stream()
                .filter(other -> !other.equals(left))
                .findFirst()
                .orElse(left);
    }

    /** While the next search runs, the two maps stay. */
    private void shareTheWindow() {
        mapCount.set(isOnShow() ? 2 : 1);
        playback.mostOvertime.set(current().map(both -> both.order.overtime()).orElse(0));
    }

    private void refresh() {
        Replay first = query.replay.get();
        Rival other = rival.get();
        if (first != null
                && other != null
                && other.algorithm instanceof ForeignTrace trace
                && trace.map().network() != first.answer().map().network()) {
            // Its events name the roads of the map that it was read for.
            rival.set(null);
        } else if (first == null || other == null || !isOnShow()) {
            worker.cancel();
            match.set(null);
        } else if (current().filter(both -> both.rival.equals(other)).isEmpty()) {
            worker.submit(() -> matchOf(first, other), made -> {
                boolean hadEnded = !playback.playing.get() && playback.clock() == playback.length();
                match.set(made);
                if (hadEnded) {
                    playback.seek(playback.length());
                }
            });
        }
    }

    private Match matchOf(Replay first, Rival other) {
        RoadMap map = first.answer().map();
        Replay second = Replay.record(
                        solver, map, other.queryBeside(first.answer().query()))
                .prepared();
        TraceDiff events = TraceDiff.of(map.network(), first.trace(), second.trace());
        SettledOrder order = new SettledOrder(map.network(), first.trace(), second.trace());
        Overlay overlay = new DifferenceOverlay(map.network(), events);
        // Two runs of one algorithm record the same kinds of event, so they can differ sooner than in what they settle.
        boolean isSameAlgorithm =
                other.algorithm.id().equals(first.answer().query().algorithm().id());
        Optional<SettledOrder.Difference> settled = order.firstDifference();
        OptionalInt bySettling = settled.stream().mapToInt(order::clockAt).findFirst();
        int byEvents = Math.min(
                events.firstPosition().orElse(Integer.MAX_VALUE), first.trace().size() + 1);
        if (isSameAlgorithm && events.firstPosition().isPresent() && byEvents < bySettling.orElse(Integer.MAX_VALUE)) {
            String verdict = "The two runs record the same events until step " + Units.number(byEvents) + ".";
            return new Match(first, second, other, order, OptionalInt.of(byEvents), verdict, overlay);
        }
        String verdict = settled.map(difference -> RunInspection.sentence(first, second, difference))
                .orElse("Both settle the same paths in the same order, apart from ties.");
        return new Match(first, second, other, order, bySettling, verdict, overlay);
    }
}
