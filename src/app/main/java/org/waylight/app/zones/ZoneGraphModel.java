package org.waylight.app.zones;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.search.Answer;
import org.waylight.engine.zones.ZoneGraphView;
import org.waylight.engine.zones.Zones;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.zones.ZoneGraphOverlay;

/** The zone graph as a layer, before or after its filter. */
public final class ZoneGraphModel extends SolvingPanelModel {

    final BooleanProperty withDropped = new SimpleBooleanProperty(true);
    public final ObjectProperty<@Nullable ZoneGraphView> graph = new SimpleObjectProperty<>();

    private final QueryModel query;
    private @Nullable Overlay overlay;

    ZoneGraphModel(QueryModel query, Playback playback, SolverThread thread, Consumer<Notice> notify) {
        super(thread, notify);
        this.query = query;
        follow(this::refresh, query.replay);
        follow(() -> playback.seek(playback.size()));
        follow(
                () -> overlay = Optional.ofNullable(graph.get())
                        .map(shown -> new ZoneGraphOverlay(shown, withDropped.get()))
                        .orElse(null),
                graph,
                withDropped);
    }

    @Override
    public @Nullable Overlay overlay() {
        return overlay;
    }

    private void refresh() {
        Answer answer = query.answer().orElse(null);
        List<Object> wanted = answer == null
                ? List.of()
                : List.of(
                        answer.map(), answer.query().algorithm(), answer.query().amount(Zones.ALPHA));
        boolean isNew = isNewSubject(wanted);
        if (answer == null) {
            worker.cancel();
            graph.set(null);
        } else if (isNew) {
            worker.submit(() -> ZoneGraphView.of(solver, answer.map(), answer.query()), graph::set);
        }
    }
}
