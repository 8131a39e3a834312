package org.waylight.app.model;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** All the studies, and which one is open. */
public final class Studies {
    public final Study steps = Study.steps();
    public final CompareStudy compare;
    public final TradeOffStudy tradeOffs;
    public final CellsStudy cells;
    public final IslandsStudy islands;
    public final ScoringStudy scoring;
    public final List<Study> all;
    public final ObjectProperty<Study> current = new SimpleObjectProperty<>(steps);

    Studies(MapModel map, QueryModel query, Playback playback, Camera camera, Consumer<Notice> notify) {
        compare = new CompareStudy(query, playback, notify);
        tradeOffs = new TradeOffStudy(query, playback, notify);
        cells = new CellsStudy(map, query, playback, notify);
        islands = new IslandsStudy(map, query, playback, camera, notify);
        scoring = new ScoringStudy(map, notify);
        all = List.of(steps, compare, tradeOffs, cells, islands, scoring);
        current.subscribe(chosen -> {
            query.stopWatching();
            all.forEach(study -> study.open.set(study == chosen));
        });
        query.algorithm.subscribe(
                algorithm -> current.set(current.get().suits(algorithm.question()) ? current.get() : steps));
    }
}
