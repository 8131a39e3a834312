package org.waylight.app.traffic;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.search.Answer;
import org.waylight.engine.traffic.RouteDay;
import org.waylight.render.scene.Highlight;
import org.waylight.render.traffic.DayRoutesHighlight;

/** The trip's time through the day, and the routes that are the fastest at some hour. */
final class RouteDayModel extends DepartureModel {
    /** Null if there is no route. */
    final ObjectProperty<@Nullable RouteDay> day = new SimpleObjectProperty<>();

    /** While the roads are coloured by congestion, the routes of other times would be lost among them. */
    private final ObservableValue<Boolean> showsCongestion;

    private final Playback playback;
    private List<Highlight> highlights = List.of();

    RouteDayModel(
            QueryModel query,
            Playback playback,
            ObservableValue<Boolean> showsCongestion,
            SolverThread thread,
            Consumer<Notice> notify) {
        super(query, thread, notify);
        this.playback = playback;
        this.showsCongestion = showsCongestion;
        follow(this::refresh, query.replay);
    }

    @Override
    public List<Highlight> highlights() {
        return showsCongestion.getValue() || playback.position.get() < playback.size() ? List.of() : highlights;
    }

    private void refresh() {
        Answer answer = query.answer().orElse(null);
        // Another time of departure leaves the day as it is.
        if (!isNewSubject(
                answer == null
                        ? List.of()
                        : List.of(
                                answer.map(),
                                answer.query().from(),
                                answer.query().to()))) {
            return;
        }
        highlights = List.of();
        if (answer == null) {
            worker.cancel();
            day.set(null);
            return;
        }
        worker.submit(() -> RouteDay.of(solver, answer), found -> {
            day.set(found.filter(any -> !any.routes().get(0).path().isEmpty()).orElse(null));
            highlights = found.<Highlight>map(DayRoutesHighlight::new).stream().toList();
        });
    }
}
