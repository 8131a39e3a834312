package org.waylight.app.model;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.collections.MapChangeListener;
import org.jspecify.annotations.Nullable;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.app.work.Worker;
import org.waylight.engine.example.Example;
import org.waylight.engine.example.Examples;
import org.waylight.engine.example.Given;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;

/**
 * Opens each question on an {@link Example} that makes its point, and frames it. An end or a value that the user has
 * set, or that a project holds, is theirs: it stays as it is, and the example is fitted round it.
 */
public final class ExampleModel {
    private final ObservableValue<@Nullable RoadMap> map;
    private final QueryModel query;
    private final TravelChoice travel;
    private final Camera camera;
    private final Solver solver;
    private final Worker worker;

    private final Set<String> ownValues = new HashSet<>();
    private boolean ownsStart;
    private boolean ownsEnd;

    /** While it is set, changes are not the user's. */
    private boolean isSettingUp;

    /** What an example is wanted for. */
    private enum Occasion {
        NEW_QUESTION,
        /** Only lengths, such as the longest trip, are fitted anew. All else stays, whoever chose it. */
        SAME_QUESTION,
        /** Lengths are fitted anew as for the same question, but the view moves only if the answer is out of it. */
        OTHER_MODE
    }

    public ExampleModel(
            ObservableValue<@Nullable RoadMap> map,
            QueryModel query,
            TravelChoice travel,
            Camera camera,
            SolverThread thread,
            Consumer<Notice> notify) {
        this.map = map;
        this.query = query;
        this.travel = travel;
        this.camera = camera;
        solver = thread.solver();
        worker = thread.worker(Duration.ZERO, fault -> {
            camera.setHeld(false);
            notify.accept(Notice.error("No example could be picked", fault));
            query.changeAndPlay(() -> {});
        });
        // A map whose example the user has stopped is drawn all the same, and any search of their own replaces it.
        worker.state().subscribe(state -> camera.setHeld(camera.isHeld() && state != Worker.State.STOPPED));
        query.searcher.busy().subscribe(isSearching -> {
            if (isSearching && worker.state().get() == Worker.State.STOPPED) {
                worker.cancel();
            }
        });
        query.pin.subscribe((before, after) -> ownsStart |= !isSettingUp);
        query.endPin.subscribe((before, after) -> ownsEnd |= !isSettingUp);
        query.values.addListener((MapChangeListener<String, Object>) change -> {
            if (!isSettingUp) {
                ownValues.add(change.getKey());
            }
        });
    }

    /** Changes the question, and opens it on an example. */
    public void ask(Question question) {
        if (!question.equals(query.question.getValue())) {
            query.changeAndWait(() -> query.ask(question));
            travel.suitQuestion(() -> pick(Occasion.NEW_QUESTION));
        }
    }

    /** Makes a change to the places or the ends, and fits the lengths that are not the user's, and the view, to it. */
    public void refitAfter(Runnable change) {
        query.changeAndWait(change);
        pick(Occasion.SAME_QUESTION);
    }

    /** Fits the lengths that are not the user's to another mode's roads, on which the same places may be further. */
    public void refitToMode() {
        // An example that is still being picked sees the new map, and starts again by itself.
        if (!worker.busy().get()) {
            pick(Occasion.OTHER_MODE);
        }
    }

    /** Takes the start as the user's own, though they have not moved it. */
    public void keepStart() {
        ownsStart = true;
    }

    /**
     * Forgets the last map's ends, values and algorithm. Until an example or a project gives others, the ends lie in
     * the middle.
     *
     * @param isSaved whether the map comes with a saved query
     */
    public void startAfresh(RoadMap next, boolean isSaved) {
        cancel();
        travel.forget(isSaved);
        ownValues.clear();
        ownsStart = false;
        ownsEnd = false;
        setUp(() -> {
            query.values.clear();
            query.automatic.set(true);
            query.pin.set(next.extent().centre());
            query.endPin.set(next.extent().centre());
        });
    }

    /** Opens the question that is asked on an example for a new map. */
    public void begin() {
        camera.setHeld(true);
        travel.suitQuestion(() -> pick(Occasion.NEW_QUESTION));
    }

    /** Picks the example again, for a map that has got a new layer. */
    public void reopen() {
        pick(Occasion.NEW_QUESTION);
    }

    /** Makes changes that do not count as the user's. */
    public void setUp(Runnable changes) {
        isSettingUp = true;
        try {
            changes.run();
        } finally {
            isSettingUp = false;
        }
    }

    /** Gives up an example that is still being picked, for something else that is to be shown. */
    public void cancel() {
        worker.cancel();
        camera.setHeld(false);
    }

    private void pick(Occasion occasion) {
        RoadMap shown = map.getValue();
        if (shown == null) {
            return;
        }
        Question question = query.question.getValue();
        Given given = given(occasion);
        query.changeAndWait(() -> {});
        worker.submit(() -> Examples.pick(solver, shown, question, given), example -> {
            if (shown == map.getValue()
                    && question.equals(query.question.getValue())
                    && given.equals(given(occasion))) {
                show(example, occasion);
            } else {
                pick(occasion);
            }
        });
    }

    private Given given(Occasion occasion) {
        boolean staysPut = occasion != Occasion.NEW_QUESTION;
        Map<String, Object> values = new HashMap<>();
        Algorithm algorithm = query.algorithm.get();
        // A value that came from another question would turn this one to the form that reads it, as d_c does a route.
        algorithm.question().parameters().stream()
                .filter(parameter -> algorithm.reads(parameter, query::valueOf))
                .filter(parameter -> ownValues.contains(parameter.id()) || (staysPut && !isLength(parameter)))
                .filter(parameter -> query.values.containsKey(parameter.id()))
                .forEach(parameter -> values.put(parameter.id(), query.values.get(parameter.id())));
        return new Given(
                Optional.ofNullable(query.pin.get()).filter(start -> ownsStart || staysPut),
                Optional.ofNullable(query.endPin.get()).filter(end -> ownsEnd || staysPut),
                values);
    }

    private static boolean isLength(Parameter parameter) {
        return parameter instanceof Parameter.Amount amount && amount.isLength();
    }

    private void show(Example example, Occasion occasion) {
        query.changeAndPlay(() -> setUp(() -> {
            query.pin.set(example.start());
            query.endPin.set(example.end());
            example.values().forEach((id, value) -> {
                if (!ownValues.contains(id)) {
                    query.values.put(id, value);
                }
            });
            if (occasion == Occasion.NEW_QUESTION && query.automatic.get()) {
                example.algorithm().ifPresent(query::choose);
            }
        }));
        if (camera.isHeld()) {
            camera.setHeld(false);
            camera.jumpTo(example.area());
        } else if (occasion == Occasion.OTHER_MODE) {
            camera.bringIntoView(example.area());
        } else {
            camera.fit(example.area());
        }
    }
}
