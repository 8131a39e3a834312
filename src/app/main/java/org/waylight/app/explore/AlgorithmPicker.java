package org.waylight.app.explore;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Ui;
import org.waylight.engine.Catalog;
import org.waylight.engine.search.Algorithm;

/** The list of the question's algorithms. */
final class AlgorithmPicker extends HBox {
    private final QueryModel query;

    AlgorithmPicker(QueryModel query) {
        super(10);
        this.query = query;
        setAlignment(Pos.CENTER_LEFT);
        query.algorithm.map(algorithm -> offered()).subscribe(this::offer);
    }

    /** A lesson's faulty algorithm is listed only while it is the one chosen. */
    private List<Algorithm> offered() {
        Algorithm chosen = query.algorithm.get();
        return Stream.concat(Catalog.algorithms(chosen.question()).stream(), Stream.of(chosen))
                .distinct()
                .toList();
    }

    private void offer(List<Algorithm> algorithms) {
        ComboBox<Algorithm> box =
                Ui.picker("Algorithm", algorithms, query.algorithm.get(), Algorithm::title, picked -> {});
        box.valueProperty().bindBidirectional(query.algorithm);
        box.setMaxWidth(Double.MAX_VALUE);
        box.setPrefWidth(0);
        setHgrow(box, Priority.ALWAYS);
        getChildren().setAll(new Label("Algorithm"), box);
    }
}
