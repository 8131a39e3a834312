package org.waylight.app.safety;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Point;
import org.waylight.engine.safety.ParetoFront;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.search.Answer;
import org.waylight.render.safety.PickedPath;
import org.waylight.render.scene.Highlight;

/**
 * The trade-offs of length and safety on the way to one POI, which at first is the result whose chart tells most. The
 * path that is shown follows d_c until one is picked.
 */
public final class TradeOffModel extends SolvingPanelModel {
    private static final int NONE = -1;

    public final ObjectProperty<@Nullable ParetoFront> tradeOffs = new SimpleObjectProperty<>();
    /** The index of the path that is shown; -1 for none. */
    public final IntegerProperty shown = new SimpleIntegerProperty(NONE);

    private final QueryModel query;
    private List<Highlight> highlights = List.of();
    private int poi = NONE;

    /** The d_c of the last search for trade-offs. */
    private double soughtMetres;

    TradeOffModel(QueryModel query, Playback playback, SolverThread thread, Consumer<Notice> notify) {
        super(thread, notify);
        this.query = query;
        follow(this::refresh, query.replay, query.selected);
        follow(() -> playback.seek(playback.size()));
        query.values.addListener((InvalidationListener) changed -> followLimit());
        query.pin.addListener((property, before, after) -> poi = NONE);
        shown.addListener((property, before, after) -> showPath());
    }

    double limitMetres() {
        return query.amountOf(SafestNearby.DC);
    }

    void setLimit(double metres) {
        query.values.put(SafestNearby.DC.id(), Math.max(SafestNearby.DC.min(), metres));
    }

    @Override
    public boolean pick(Optional<Integer> picked, Optional<Location> place) {
        picked.ifPresent(chosen -> {
            poi = chosen;
            query.selected.set(NONE);
            refresh();
        });
        return picked.isPresent();
    }

    @Override
    public List<Highlight> highlights() {
        return highlights;
    }

    private void refresh() {
        Answer answer = query.answer().orElse(null);
        if (answer != null && query.selected.get() >= 0) {
            poi = answer.results().get(query.selected.get()).poi();
        } else if (answer != null && !answer.map().pois().exists(poi)) {
            poi = NONE;
        }
        int target = poi;
        boolean isEmpty = answer == null || (target == NONE && answer.results().isEmpty());
        // A change of k leaves the trade-offs as they are, and so does one of d_c unless it passes their end.
        if (isNewSubject(answer == null || isEmpty ? List.of() : subjectOf(answer, target))) {
            worker.cancel();
            show(null);
        } else if (answer == null || !endsShortOf(answer)) {
            return;
        }
        soughtMetres = answer == null ? 0 : answer.query().amount(SafestNearby.DC);
        if (answer != null && target != NONE) {
            worker.submit(() -> ParetoFront.of(solver, answer.map(), answer.query(), target), this::show);
        } else if (answer != null && !isEmpty) {
            showMostTelling(answer);
        }
    }

    /** Whether the chart, or the one that is being found, may lack a trade-off under an answer's d_c. */
    private boolean endsShortOf(Answer answer) {
        double limitMetres = answer.query().amount(SafestNearby.DC);
        ParetoFront found = tradeOffs.get();
        return limitMetres > soughtMetres && (found == null || !found.isWholeUnder(limitMetres));
    }

    /** The place that is chosen then stays, as one that the user picked would, until the start moves. */
    private void showMostTelling(Answer answer) {
        Point start = query.pin.get();
        worker.submit(() -> ParetoFront.mostTelling(solver, answer), found -> {
            if (Objects.equals(start, query.pin.get())) {
                poi = found.poi();
                isNewSubject(subjectOf(answer, poi));
            }
            show(found);
        });
    }

    private static List<Object> subjectOf(Answer answer, int poi) {
        return List.of(answer.map(), answer.query().from(), SafestNearby.measureOf(answer.query()), poi);
    }

    private void show(@Nullable ParetoFront found) {
        shown.set(NONE);
        tradeOffs.set(found);
        followLimit();
    }

    private void followLimit() {
        shown.set(Optional.ofNullable(tradeOffs.get())
                .map(found -> found.safestUnder(limitMetres()))
                .orElse(NONE));
    }

    private void showPath() {
        ParetoFront found = tradeOffs.get();
        highlights = found == null || shown.get() == NONE
                ? List.of()
                : List.of(new PickedPath(found.map(), found.paths().get(shown.get())));
    }
}
