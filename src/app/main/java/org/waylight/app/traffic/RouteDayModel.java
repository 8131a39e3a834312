package org.waylight.app.traffic;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.search.Answer;
import org.waylight.engine.traffic.RouteDay;
import org.waylight.engine.traffic.Traffic;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.scene.Highlight;
import org.waylight.render.traffic.DayRoutesHighlight;

/** The trip's time through the day, and the routes that are the fastest at some hour. */
public final class RouteDayModel extends CongestionModel {
    /** Null if there is no route. */
    public final ObjectProperty<@Nullable RouteDay> day = new SimpleObjectProperty<>();

    /** Whether the map shows how congested each road is, in the place of the routes of other times. */
    final BooleanProperty showsCongestion = new SimpleBooleanProperty();

    private final Playback playback;
    private List<Highlight> highlights = List.of();

    private record Update(Traffic traffic, Optional<RouteDay> day) {}

    RouteDayModel(MapModel map, QueryModel query, Playback playback, SolverThread thread, Consumer<Notice> notify) {
        super(map, query, thread, notify);
        this.playback = playback;
        follow(this::refresh, query.replay);
    }

    @Override
    public @Nullable Overlay overlay() {
        return showsCongestion.get() ? super.overlay() : null;
    }

    @Override
    public List<Highlight> highlights() {
        return showsCongestion.get() || playback.position.get() < playback.size() ? List.of() : highlights;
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
        worker.submit(() -> new Update(Traffic.of(solver, answer.map()), RouteDay.of(solver, answer)), update -> {
            traffic.set(update.traffic);
            day.set(update.day
                    .filter(found -> !found.routes().get(0).path().isEmpty())
                    .orElse(null));
            highlights =
                    update.day.<Highlight>map(DayRoutesHighlight::new).stream().toList();
        });
    }
}
