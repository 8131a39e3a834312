package org.waylight.app.model;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.app.work.Worker;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Demonstration;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Tracer;
import org.waylight.render.scene.QuestionRenderer;
import org.waylight.render.trace.Replay;

/** The question being asked and its latest replay. Every change searches again in the background. */
public final class QueryModel {
    private static final Duration GRACE = Duration.ofMillis(150);

    /** The questions on offer. A plug-in may add to them. */
    public final ObjectProperty<List<Question>> questions = new SimpleObjectProperty<>(Catalog.questions());

    /** Setting it is the user's choice of an algorithm, which turns {@link #automatic} off. */
    public final ObjectProperty<Algorithm> algorithm =
            new SimpleObjectProperty<>(Catalog.all().get(0));

    /** Whether each search takes the default algorithm for its query, as the command line does when none is named. */
    public final BooleanProperty automatic = new SimpleBooleanProperty(true);

    public final ObservableValue<Question> question = algorithm.map(Algorithm::question);

    /** By parameter id, so that k stays when the question changes. */
    public final ObservableMap<String, Object> values = FXCollections.observableHashMap();

    public final ObservableSet<PruningRule> rulesOff = FXCollections.observableSet(new HashSet<>());

    /** Where the user put the start. It is snapped for each search, so it outlasts any change to the map. */
    public final ObjectProperty<@Nullable Point> pin = new SimpleObjectProperty<>();

    /** The same for the destination, if the question has one. */
    public final ObjectProperty<@Nullable Point> endPin = new SimpleObjectProperty<>();

    public final ObjectProperty<@Nullable Replay> replay = new SimpleObjectProperty<>();

    /** Why there is no replay; empty if there is one. */
    public final StringProperty refusal = new SimpleStringProperty("");

    /** The rank, from 0, of the result that stands out; -1 for none. */
    public final IntegerProperty selected = new SimpleIntegerProperty(-1);

    /** The algorithm of the replay, which may be a {@link Demonstration}'s or lag behind the choice. */
    public final ObservableValue<Algorithm> running = Bindings.createObjectBinding(
            () -> Optional.ofNullable(replay.get())
                    .map(shown -> shown.answer().query().algorithm())
                    .orElse(algorithm.get()),
            replay,
            algorithm);

    /** The step of a path in the queue that stands out on the map and in the list; -1 for none. */
    public final IntegerProperty pointedPath = new SimpleIntegerProperty(Tracer.NONE);

    public final Worker searcher;

    private final Solver solver;
    private final ObservableValue<@Nullable RoadMap> map;
    private final Playback playback;
    private final Consumer<Notice> notify;

    /** The warnings of long work that the user has answered with "run it". */
    private final Set<String> accepted = ConcurrentHashMap.newKeySet();

    private BiPredicate<Answer, Point> answerHoldsAt = (answer, start) -> false;
    private UnaryOperator<Answer> amendment = UnaryOperator.identity();
    private Recorder recorder = Recorder.PLAIN;

    /** While it is set, changes start no search. */
    private boolean held;

    public QueryModel(
            ObservableValue<@Nullable RoadMap> map, Playback playback, SolverThread thread, Consumer<Notice> notify) {
        this.map = map;
        this.playback = playback;
        this.notify = notify;
        solver = thread.solver();
        searcher = thread.worker(GRACE, fault -> {
            clear(fault instanceof InputException ? "No search: " + fault.getMessage() + "." : "The search failed.");
            if (!(fault instanceof InputException)) {
                notify.accept(Notice.error("The search failed", fault));
            }
        });
        playback.position.subscribe(position -> pointedPath.set(Tracer.NONE));
        map.addListener((property, before, after) -> search(false));
        values.addListener((InvalidationListener) changed -> search(false));
        rulesOff.addListener((InvalidationListener) changed -> search(true));
        algorithm.addListener((property, before, after) -> {
            if (!held) {
                choose(after);
            }
        });
        automatic.addListener((property, before, on) -> {
            if (on) {
                search(true);
            }
        });
    }

    /** Changes the question, and leaves the algorithm to its default. */
    public void ask(Question next) {
        if (!question.getValue().equals(next)) {
            select(Catalog.algorithms(next).get(0), true);
        }
    }

    /** Keeps to one algorithm, and plays its search. */
    public void choose(Algorithm chosen) {
        select(chosen, false);
    }

    /** The same, but what is shown is cleared first, so that the search is seen from its start. */
    public void play(Algorithm chosen) {
        changeAndPlay(() -> choose(chosen));
    }

    /** Takes up the questions that plug-ins have added. */
    public void refreshQuestions() {
        questions.set(Catalog.questions());
    }

    public Object valueOf(Parameter parameter) {
        return parameter.valueAmong(values);
    }

    public double amountOf(Parameter.Amount parameter) {
        return (Double) valueOf(parameter);
    }

    /** Changes whenever the parameter's value does. */
    public ObservableValue<Object> observe(Parameter parameter) {
        return Bindings.valueAt(values, parameter.id());
    }

    /** Plays the new search from its start, or else shows its end at once, as while dragging. */
    public void moveStart(Point to, boolean play) {
        pin.set(to);
        if (!play
                && !searcher.busy().get()
                && answer().filter(shown -> answerHoldsAt.test(shown, to)).isPresent()) {
            playback.seek(playback.size());
        } else {
            search(play);
        }
    }

    public void moveEnd(Point to, boolean play) {
        endPin.set(to);
        search(play);
    }

    /** Spares the search while the start is dragged to a point at which the answer that is shown is known to hold. */
    public void keepAnswerWhere(BiPredicate<Answer, Point> holds) {
        answerHoldsAt = answerHoldsAt.or(holds);
    }

    /** Changes each new answer before it is shown, as to keep the alternative that the user prefers. */
    public void amendAnswers(UnaryOperator<Answer> change) {
        amendment = change;
    }

    /** Goes to the end of the search, and shows another finding there in the place of the one of its class. */
    public void showInstead(Object finding) {
        playback.seek(playback.size());
        Optional.ofNullable(replay.get())
                .ifPresent(shown -> replay.set(shown.endingIn(shown.answer().with(finding))));
    }

    /** Has all searches from now on made by a recorder, and searches again. */
    public void recordWith(Recorder chosen, boolean play) {
        recorder = chosen;
        search(play);
    }

    /** The answer that is shown, unless it is a demonstration's or is left over from another question. */
    public Optional<Answer> answer() {
        return Optional.ofNullable(replay.get()).map(Replay::answer).filter(answer -> answer.question()
                .equals(question.getValue()));
    }

    /** Plays a {@link Demonstration}'s run in place of the search, until something changes. */
    public void demonstrate(Algorithm run) {
        search(draft -> draft.by(run), true);
    }

    /** The same for the building of the chosen algorithm's index, which it must have. */
    public void demonstrateBuild() {
        Algorithm chosen = algorithm.get();
        search(draft -> draft.by(chosen.construction().orElseThrow().of(solver, draft.map(), draft.by(chosen))), true);
    }

    /** The same for a run that brings its own ends, as a trace from a file does. */
    public void demonstrate(Query run) {
        search(draft -> run, true);
    }

    public boolean isDemonstrating() {
        return running.getValue().question() instanceof Demonstration;
    }

    public void stopDemonstrating() {
        if (isDemonstrating()) {
            search(false);
        }
    }

    /** Makes several changes, then searches once. */
    public void changeAndPlay(Runnable changes) {
        try {
            changeAndWait(changes);
        } finally {
            search(true);
        }
    }

    /** Makes several changes and clears what is shown, for a caller that will start the search later. */
    public void changeAndWait(Runnable changes) {
        searcher.cancel();
        clear("");
        withoutSearching(changes);
    }

    /** Searches again and shows the end at once, for an answer whose words are out of date. */
    public void refresh() {
        search(false);
    }

    /** Makes the start the destination, and the destination the start. */
    public void swapEnds() {
        Point start = pin.get();
        pin.set(endPin.get());
        endPin.set(start);
        search(true);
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

    /** The query as it stands now, to be made on any thread. */
    public Supplier<Query> current() {
        QueryDraft draft = draft(requireNonNull(map.getValue()));
        Algorithm chosen = algorithm.get();
        return () -> draft.by(chosen);
    }

    private void select(Algorithm next, boolean byDefault) {
        withoutSearching(() -> {
            algorithm.set(next);
            automatic.set(byDefault);
        });
        search(true);
    }

    private void withoutSearching(Runnable changes) {
        boolean wasHeld = held;
        held = true;
        try {
            changes.run();
        } finally {
            held = wasHeld;
        }
    }

    private QueryDraft draft(RoadMap current) {
        Point start = requireNonNull(pin.get());
        return new QueryDraft(
                current,
                question.getValue().ends(),
                start,
                Objects.requireNonNullElse(endPin.get(), start),
                Map.copyOf(values),
                Set.copyOf(rulesOff));
    }

    private void search(boolean play) {
        Algorithm chosen = algorithm.get();
        search(automatic.get() ? draft -> draft.byDefault(chosen.question()) : draft -> draft.by(chosen), play);
    }

    private void search(Function<QueryDraft, Query> ask, boolean play) {
        RoadMap current = map.getValue();
        if (held || current == null || pin.get() == null) {
            return;
        }
        QueryDraft draft = draft(current);
        Recorder records = recorder;
        Optional<Replay> earlier = Optional.ofNullable(replay.get()).filter(shown -> records == Recorder.PLAIN);
        searcher.<Runnable>submit(
                () -> {
                    Query query = ask.apply(draft);
                    Optional<String> warning =
                            query.algorithm().warning(solver, current, query).filter(text -> !accepted.contains(text));
                    if (warning.isPresent()) {
                        return () -> askFirst(warning.get());
                    }
                    Replay run = earlier.flatMap(shown -> shown.restated(current, query))
                            .orElseGet(() -> records.record(solver, current, query, draft::by));
                    Replay done = QuestionRenderer.of(run.answer()).showsTraceMarks(run, play) ? run.prepared() : run;
                    return () -> show(query.algorithm(), done.endingIn(amendment.apply(done.answer())), play);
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
    private void show(Algorithm asked, Replay done, boolean play) {
        if (automatic.get() && done.answer().question().equals(question.getValue())) {
            withoutSearching(() -> algorithm.set(asked));
        }
        Replay before = replay.get();
        int poi = before == null || selected.get() < 0 || play
                ? -1
                : before.answer().results().get(selected.get()).poi();
        // Views read the selection against the replay, so it must fit either one.
        selected.set(-1);
        pointedPath.set(Tracer.NONE);
        refusal.set("");
        playback.changeTo(done.trace(), play, () -> replay.set(done));
        selected.set(done.answer().results().stream().map(Result::poi).toList().indexOf(poi));
    }

    private void clear(String reason) {
        selected.set(-1);
        playback.load(Tracer.recording().finish(), false);
        pointedPath.set(Tracer.NONE);
        replay.set(null);
        refusal.set(reason);
    }
}
