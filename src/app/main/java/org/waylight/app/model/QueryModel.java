package org.waylight.app.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;
import org.waylight.app.panel.PanelModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.Worker;
import org.waylight.engine.Catalog;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Snap;
import org.waylight.engine.safety.Measure;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.io.Progress;
import org.waylight.formats.io.TempPageFile;
import org.waylight.formats.request.Snapshot;
import org.waylight.render.trace.Replay;

/** The question being asked and its latest replay. Every change searches again in the background. */
public final class QueryModel {
    private static final long GRACE_MILLIS = 150;

    public final ObjectProperty<Algorithm> algorithm =
            new SimpleObjectProperty<>(Catalog.algorithms(SafestNearby.QUESTION).get(0));

    /** By parameter id, so that k stays when the question changes. */
    public final ObservableMap<String, Object> values = FXCollections.observableHashMap();

    public final ObservableSet<PruningRule> rulesOff = FXCollections.observableSet(new HashSet<>());

    /** Where the user put the start. It is snapped for each search, so it outlasts any change to the map. */
    public final ObjectProperty<@Nullable Point> pin = new SimpleObjectProperty<>();

    /** The same for the end of a route. */
    public final ObjectProperty<@Nullable Point> endPin = new SimpleObjectProperty<>();
    /** How much of a slow index has been built. */
    public final DoubleProperty progress = new SimpleDoubleProperty(Progress.UNKNOWN);

    public final ObjectProperty<@Nullable Replay> replay = new SimpleObjectProperty<>();

    /** Why there is no replay; empty if there is one. */
    public final StringProperty refusal = new SimpleStringProperty("");

    /** The rank, from 0, of the result that stands out; -1 for none. */
    public final IntegerProperty selected = new SimpleIntegerProperty(-1);

    /** The algorithm of the replay, which may be a construction or lag behind the choice. */
    public final ObservableValue<Algorithm> running = Bindings.createObjectBinding(
            () -> Optional.ofNullable(replay.get())
                    .map(shown -> shown.answer().query().algorithm())
                    .orElse(algorithm.get()),
            replay,
            algorithm);

    public final ObservableValue<Measure> measure = Bindings.createObjectBinding(
            () -> SafestNearby.measureOf(valueOf(SafestNearby.MEASURE).toString()), values);

    /** The step of a path in the queue that stands out on the map and in the list; -1 for none. */
    public final IntegerProperty pointedPath = new SimpleIntegerProperty(Tracer.NONE);

    public final Worker searcher;

    private final Solver solver = TempPageFile.newSolver();
    private final ObservableValue<@Nullable RoadMap> map;
    private final Playback playback;
    /** The warnings of long work that the user has answered with "run it". */
    private final Set<String> accepted = ConcurrentHashMap.newKeySet();

    private final Consumer<Notice> notify;
    /** Where the next replay is to stand, if it is not to play. */
    public int stepToShow = Snapshot.PLAY;

    private boolean held;

    public QueryModel(ObservableValue<@Nullable RoadMap> map, Playback playback, Consumer<Notice> notify) {
        this.map = map;
        this.playback = playback;
        this.notify = notify;
        playback.position.subscribe(position -> pointedPath.set(Tracer.NONE));
        AtomicInteger percent = new AtomicInteger();
        solver.onProgress(share -> {
            if (percent.getAndSet((int) (100 * share)) != (int) (100 * share)) {
                Platform.runLater(() -> progress.set(share));
            }
        });
        searcher = new Worker("search", GRACE_MILLIS, fault -> {
            clear(fault instanceof InputException ? "No search: " + fault.getMessage() + "." : "The search failed.");
            if (!(fault instanceof InputException)) {
                notify.accept(Notice.error("The search failed", fault));
            }
        });
        map.addListener((property, before, after) -> search(false));
        algorithm.addListener((property, before, after) -> search(true));
        values.addListener((InvalidationListener) changed -> search(false));
        rulesOff.addListener((InvalidationListener) changed -> search(true));
    }

    public void ask(Question question) {
        if (!algorithm.get().question().equals(question)) {
            algorithm.set(Catalog.algorithms(question).get(0));
        }
    }

    public Object valueOf(Parameter parameter) {
        return values.getOrDefault(parameter.id(), parameter.preset());
    }

    /** Plays the new search from its start, or else shows its end at once, as while dragging. */
    public void moveStart(Point to, boolean play) {
        pin.set(to);
        if (play || !staysSafe(to)) {
            search(play);
        } else {
            playback.seek(playback.size());
        }
    }

    public void moveEnd(Point to, boolean play) {
        endPin.set(to);
        search(play);
    }

    /** Chooses an algorithm and plays its search, also if it was chosen already. */
    public void play(Algorithm chosen) {
        changeAndPlay(() -> algorithm.set(chosen));
    }

    /** Plays the building of an index in place of the search, until something changes. */
    public void watch(Algorithm construction) {
        search(construction, true);
    }

    /** The answer that is shown, if it is to a question that a study suits. */
    public Optional<Answer> answerTo(PanelModel study) {
        return Optional.ofNullable(replay.get())
                .map(Replay::answer)
                .filter(answer -> study.suits(answer.query().algorithm().question()));
    }

    public void stopWatching() {
        if (running.getValue().question().isConstruction()) {
            search(false);
        }
    }

    /** Makes several changes, then searches once. */
    public void changeAndPlay(Runnable changes) {
        held = true;
        searcher.cancel();
        clear("");
        try {
            changes.run();
        } finally {
            held = false;
            search(true);
        }
    }

    private void search(boolean play) {
        search(algorithm.get(), play);
    }

    /** While the search stands still, points out the queued path that ends near a point, if one does. */
    public void pointAtQueue(Point point, double reach) {
        Replay shown = replay.get();
        boolean isPaused = !playback.playing.get() && playback.position.get() < playback.size();
        pointedPath.set(
                shown == null || !isPaused
                        ? Tracer.NONE
                        : Arrays.stream(shown.trace().queueAt(playback.position.get()))
                                .filter(step -> shown.pointOf(step).distanceTo(point) <= reach)
                                .findFirst()
                                .orElse(Tracer.NONE));
    }

    /** A client that is dragged asks again only when it has left its safe region. */
    private boolean staysSafe(Point at) {
        Replay shown = replay.get();
        if (shown == null || searcher.busy().get()) {
            return false;
        }
        Network network = shown.answer().map().network();
        return shown.answer()
                .finding(SafeRegion.class)
                .flatMap(region -> Snap.find(network, at, Snap.DEFAULT_LIMIT_METRES)
                        .filter(snap -> region.holds(network, snap.location())))
                .isPresent();
    }

    /** The query as it stands now, to be made on any thread. */
    public Supplier<Query> current() {
        return queryFor(algorithm.get());
    }

    private Supplier<Query> queryFor(Algorithm chosen) {
        RoadMap current = requireNonNull(map.getValue());
        Point start = requireNonNull(pin.get());
        Point end = Objects.requireNonNullElse(endPin.get(), start);
        Question.Ends ends = algorithm.get().question().ends();
        Map<String, Object> settings =
                Query.parametersOf(chosen).stream().collect(Collectors.toMap(Parameter::id, this::valueOf));
        List<String> off = chosen.rules().stream()
                .filter(rulesOff::contains)
                .map(PruningRule::id)
                .toList();
        return () -> Query.placed(chosen, ends, current.network(), start, end).withAll(settings, off);
    }

    private void search(Algorithm chosen, boolean play) {
        RoadMap current = map.getValue();
        if (held || current == null || pin.get() == null) {
            return;
        }
        Supplier<Query> asked = queryFor(chosen);
        progress.set(Progress.UNKNOWN);
        searcher.<Runnable>submit(
                () -> {
                    Query query = asked.get();
                    Optional<String> warning =
                            chosen.warning(solver, current, query).filter(text -> !accepted.contains(text));
                    if (warning.isPresent()) {
                        return () -> askFirst(warning.get());
                    }
                    Replay done = Replay.record(solver, current, query);
                    return () -> show(done, play);
                },
                Runnable::run);
    }

    private void askFirst(String warning) {
        clear("");
        notify.accept(Notice.info("This may take minutes", warning, new Notice.Action("Run it", () -> {
            accepted.add(warning);
            search(true);
        })));
    }

    /** The selection follows its POI to whatever rank that now has. */
    private void show(Replay done, boolean play) {
        Replay before = replay.get();
        int poi = before == null || selected.get() < 0 || play
                ? -1
                : before.answer().results().get(selected.get()).poi();
        // Views read the position and the selection against the replay, so both must fit either one.
        selected.set(-1);
        playback.seek(0);
        pointedPath.set(Tracer.NONE);
        refusal.set("");
        replay.set(done);
        playback.load(done.trace(), play);
        if (stepToShow != Snapshot.PLAY) {
            playback.seek(stepToShow);
            stepToShow = Snapshot.PLAY;
        }
        selected.set(done.answer().results().stream().map(Result::poi).toList().indexOf(poi));
    }

    private void clear(String reason) {
        selected.set(-1);
        playback.load(Tracer.recording().finish(), false);
        replay.set(null);
        refusal.set(reason);
    }
}
