package org.waylight.app.explore;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;

/** The question's numbers and its algorithm, which are always in view, and the switch for {@link MoreOptions}. */
public final class AlgorithmForm extends VBox {
    private final QueryModel query;
    private final HBox pickerRow = new HBox(10);

    public AlgorithmForm(QueryModel query, ObservableValue<@Nullable RoadMap> map, BooleanProperty showsMore) {
        super(8);
        this.query = query;
        ParameterFields amounts = new ParameterFields(query, map);
        query.question.subscribe(question -> amounts.offer(question.parameters().stream()
                .filter(Parameter.Amount.class::isInstance)
                .toList()));
        query.algorithm.map(algorithm -> offered()).subscribe(this::offerAlgorithms);
        pickerRow.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(amounts, pickerRow, Ui.row(moreButton(showsMore), automaticBox()));
    }

    private ToggleButton moreButton(BooleanProperty showsMore) {
        ToggleButton more = Ui.styled(new ToggleButton("More options"), "disclosure");
        more.setId("more-options");
        more.selectedProperty().bindBidirectional(showsMore);
        more.graphicProperty().bind(showsMore.map(shown -> Ui.icon(shown ? Icon.DOWN : Icon.RIGHT)));
        query.algorithm.subscribe(algorithm -> more.setDisable(!MoreOptions.existFor(algorithm)));
        return more;
    }

    private CheckBox automaticBox() {
        CheckBox box = Ui.styled(new CheckBox("Use the fastest"), "aside");
        box.setId("automatic");
        box.setTooltip(new Tooltip("Takes the fastest exact algorithm for each query, until you pick one.\n"
                + "A question may open on a slower one that shows more."));
        box.selectedProperty().bindBidirectional(query.automatic);
        return box;
    }

    /** A lesson's faulty algorithm is listed only while it is the one chosen. */
    private List<Algorithm> offered() {
        Algorithm chosen = query.algorithm.get();
        return Stream.concat(Catalog.algorithms(chosen.question()).stream(), Stream.of(chosen))
                .distinct()
                .toList();
    }

    private void offerAlgorithms(List<Algorithm> algorithms) {
        ComboBox<Algorithm> box =
                Ui.picker("Algorithm", algorithms, query.algorithm.get(), Algorithm::title, picked -> {});
        box.valueProperty().bindBidirectional(query.algorithm);
        box.setMaxWidth(Double.MAX_VALUE);
        box.setPrefWidth(0);
        HBox.setHgrow(box, Priority.ALWAYS);
        pickerRow.getChildren().setAll(new Label("Algorithm"), box);
    }
}
