package org.waylight.app.safety;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.safety.SafestVersusNearest;
import org.waylight.engine.search.Answer;
import org.waylight.render.safety.NearestHighlight;
import org.waylight.render.scene.Highlight;

/** The safest places against the nearest. */
public final class ComparisonModel extends SolvingPanelModel {
    public final ObjectProperty<@Nullable SafestVersusNearest> comparison = new SimpleObjectProperty<>();

    private final QueryModel query;
    private List<Highlight> highlights = List.of();

    ComparisonModel(QueryModel query, Playback playback, SolverThread thread, Consumer<Notice> notify) {
        super(thread, notify);
        this.query = query;
        follow(this::refresh, query.replay);
        follow(() -> playback.seek(playback.size()));
    }

    @Override
    public List<Highlight> highlights() {
        return highlights;
    }

    private void refresh() {
        Answer answer = query.answer().orElse(null);
        if (answer == null) {
            worker.cancel();
            highlights = List.of();
            comparison.set(null);
            return;
        }
        worker.submit(() -> SafestVersusNearest.of(solver, answer), both -> {
            highlights = List.of(new NearestHighlight(both));
            comparison.set(both);
        });
    }
}
