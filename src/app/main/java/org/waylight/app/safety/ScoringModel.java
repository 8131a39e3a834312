package org.waylight.app.safety;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.waylight.app.model.MapModel;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.work.Notice;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.scoring.Scorer;
import org.waylight.engine.search.Question;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.SafetyLayer;

/** How incidents become levels. Each change scores the map again in the background, and can be undone. */
public final class ScoringModel extends SolvingPanelModel {
    /** What was last asked for, which the map may not have caught up with. */
    public final ObjectProperty<Scoring> scoring = new SimpleObjectProperty<>(Scoring.DEFAULT);

    private final MapModel map;

    public ScoringModel(MapModel map, Consumer<Notice> notify) {
        super("Scoring", Question::usesSafety, notify);
        this.map = map;
        map.opened.subscribe(opened -> {
            if (opened != null && !worker.busy().get()) {
                scoring.set(opened.map().safety().scoring());
            }
        });
    }

    public void change(UnaryOperator<Scoring> change) {
        scoring.set(change.apply(scoring.get()));
        rescore();
    }

    @Override
    public Set<MapLayer> extraParts() {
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
