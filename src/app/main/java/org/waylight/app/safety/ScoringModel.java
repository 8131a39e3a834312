package org.waylight.app.safety;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.waylight.app.model.MapModel;
import org.waylight.app.panel.PanelModel;
import org.waylight.app.work.Background;
import org.waylight.app.work.Notice;
import org.waylight.app.work.Worker;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.scoring.Scorer;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.SafetyLayer;

/** How incidents become levels. Each change scores the map again in the background, and can be undone. */
final class ScoringModel extends PanelModel {
    private static final Duration GRACE = Duration.ofMillis(200);

    /** What was last asked for, which the map may not have caught up with. */
    final ObjectProperty<Scoring> scoring = new SimpleObjectProperty<>(Scoring.DEFAULT);

    private final MapModel map;

    /**
     * It has a thread of its own, since a change of the scoring is an edit, and must outlast the panel being closed.
     */
    private final Worker worker;

    ScoringModel(MapModel map, Background background, Consumer<Notice> notify) {
        worker = background.worker(
                "scoring", GRACE, fault -> notify.accept(Notice.error("Could not score the roads", fault)));
        this.map = map;
        map.opened.subscribe(opened -> {
            if (opened != null && !worker.busy().get()) {
                scoring.set(opened.map().safety().scoring());
            }
        });
    }

    void change(UnaryOperator<Scoring> change) {
        scoring.set(change.apply(scoring.get()));
        rescore();
    }

    @Override
    public Set<MapLayer> layers() {
        return Set.of(SafetyLayer.LAYER);
    }

    private void rescore() {
        RoadMap base = requireNonNull(map.opened.get()).map();
        Scoring wanted = scoring.get();
        worker.submit(() -> Scorer.score(base, wanted), scored -> {
            if (requireNonNull(map.opened.get()).map() == base) {
                map.history.rescore(scored);
            } else if (!map.sharesJunctionsWith(base)) {
                scoring.set(requireNonNull(map.opened.get()).map().safety().scoring());
            } else if (wanted.equals(scoring.get())) {
                rescore();
            }
        });
    }
}
