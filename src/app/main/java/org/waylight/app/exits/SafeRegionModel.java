package org.waylight.app.exits;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Flash;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.exits.Exits;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.Answer;
import org.waylight.render.exits.ServerCall;
import org.waylight.render.scene.Highlight;

/** The safe region of a client that is moved by hand: what changes at each exit, and how often it had to ask. */
final class SafeRegionModel extends SolvingPanelModel {
    private static final int MOST_EXPLAINED = 300;
    private static final int MOST_NAMED = 3;

    final IntegerProperty calls = new SimpleIntegerProperty();
    final IntegerProperty moves = new SimpleIntegerProperty();
    private final QueryModel query;
    private final Flash flash = new Flash();
    private Map<Point, List<String>> meanings = Map.of();

    SafeRegionModel(QueryModel query, SolverThread thread, Consumer<Notice> notify) {
        super(thread, notify);
        this.query = query;
        // While no answer is shown, the client is being set up and not moved.
        query.pin.subscribe((before, after) ->
                moves.set(moves.get() + (open().get() && query.answer().isPresent() ? 1 : 0)));
        follow(this::refresh, query.replay);
        query.values.addListener((InvalidationListener) changed -> startCounting());
    }

    @Override
    public List<String> hoverNear(Point point, double reach) {
        return meanings.keySet().stream()
                .filter(exit -> exit.distanceTo(point) <= reach)
                .min(Comparator.comparingDouble(point::distanceTo))
                .map(meanings::get)
                .orElse(List.of());
    }

    @Override
    public List<Highlight> highlights() {
        return flash.highlights();
    }

    private void startCounting() {
        calls.set(0);
        moves.set(0);
    }

    private void refresh() {
        meanings = Map.of();
        if (query.replay.get() == null) {
            startCounting();
        }
        query.answer().ifPresent(answer -> answer.finding(SafeRegion.class).ifPresent(region -> {
            calls.set(calls.get() + 1);
            Point asked = answer.query().points(answer.map()).get(0);
            flash.start(1, age -> new ServerCall(asked, age));
            worker.submit(
                    () -> region.exits().stream()
                            .limit(MOST_EXPLAINED)
                            .collect(Collectors.toMap(
                                    exit -> answer.map().network().pointAt(exit.place()),
                                    exit -> explain(answer, exit),
                                    (one, other) -> one)),
                    found -> meanings = found);
        }));
    }

    private List<String> explain(Answer answer, SafeRegion.Exit exit) {
        Exits.Change change = Exits.changeAt(solver, answer, exit);
        BiFunction<Set<Integer>, String, Stream<String>> lines = (pois, verb) -> pois.stream()
                .limit(MOST_NAMED)
                .map(poi ->
                        answer.map().pois().get(poi).title() + verb + (exit.inclusive() ? " just past here" : " here"));
        return Stream.of(
                        Stream.of(exit.inclusive() ? "Inclusive exit" : "Exclusive exit"),
                        lines.apply(change.entering(), " enters the answer"),
                        lines.apply(change.leaving(), " leaves the answer"))
                .flatMap(part -> part)
                .toList();
    }
}
