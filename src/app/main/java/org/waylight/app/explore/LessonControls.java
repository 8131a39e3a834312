package org.waylight.app.explore;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.QueryModel;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Query;

/** What a step of a lesson lets the learner change: the algorithm, and the numbers that it reads. */
public final class LessonControls extends VBox {
    public LessonControls(QueryModel query, ObservableValue<@Nullable RoadMap> map) {
        super(8);
        ParameterFields amounts = new ParameterFields(query, map);
        query.algorithm.subscribe(algorithm -> amounts.offer(Query.parametersOf(algorithm).stream()
                .filter(Parameter.Amount.class::isInstance)
                .toList()));
        getChildren().addAll(amounts, new AlgorithmPicker(query));
    }
}
