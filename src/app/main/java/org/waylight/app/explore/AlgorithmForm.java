package org.waylight.app.explore;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.AmountField;
import org.waylight.app.ui.ChoiceField;
import org.waylight.app.ui.Ui;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Question;

/** The algorithm, its parameters and its pruning rules: all built from what it and its question say of themselves. */
public final class AlgorithmForm extends VBox {
    private final QueryModel query;
    private final ObservableValue<@Nullable RoadMap> map;
    private final VBox picker = new VBox();

    // Two boxes, so that a slider of the question's survives when dragging it changes the default algorithm.
    private final VBox ofQuestion = new VBox(7);
    private final VBox ofAlgorithm = new VBox(7);

    private final Map<Parameter, Node> controls = new HashMap<>();

    public AlgorithmForm(QueryModel query, ObservableValue<@Nullable RoadMap> map) {
        super(7);
        this.query = query;
        this.map = map;
        getChildren().addAll(Ui.row(Ui.heading("Algorithm"), automaticBox()), picker, ofQuestion, ofAlgorithm);
        query.question.subscribe(this::offerParameters);
        query.algorithm.subscribe(this::offerOwnSettings);
        query.algorithm.map(algorithm -> offered()).subscribe(this::offerAlgorithms);
        query.values.addListener((InvalidationListener) changed -> showValues());
        map.subscribe(shown -> controls.keySet().forEach(this::fitSlider));
    }

    private CheckBox automaticBox() {
        CheckBox box = Ui.styled(new CheckBox("Automatic"), "aside");
        box.setId("automatic");
        box.setTooltip(new Tooltip("Takes the fastest exact algorithm for each query, until you pick one."));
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
        picker.getChildren().setAll(box);
    }

    private void offerParameters(Question question) {
        fill(ofQuestion, question.parameters());
    }

    private void offerOwnSettings(Algorithm algorithm) {
        fill(ofAlgorithm, algorithm.parameters());
        if (!algorithm.rules().isEmpty()) {
            ofAlgorithm.getChildren().add(Ui.styled(Ui.heading("Pruning"), "inner"));
        }
        for (PruningRule rule : algorithm.rules()) {
            CheckBox box = Ui.checkBox(
                    "Rule " + rule.number() + ": " + rule.title(),
                    !query.rulesOff.contains(rule),
                    on -> Ui.include(query.rulesOff, rule, !on));
            box.setId(rule.id());
            box.setTooltip(new Tooltip("Prunes a path when " + rule.reason() + "."));
            ofAlgorithm.getChildren().add(box);
        }
        Ui.show(ofAlgorithm, !ofAlgorithm.getChildren().isEmpty());
    }

    private void fill(VBox box, List<Parameter> parameters) {
        controls.values().removeAll(box.getChildren());
        box.getChildren().clear();
        for (Parameter parameter : parameters) {
            Node control = controlFor(parameter);
            controls.put(parameter, control);
            box.getChildren().add(control);
            fitSlider(parameter);
        }
        Ui.show(box, !parameters.isEmpty());
        showValues();
    }

    /** Shows each value as it is now, and hides the controls of those that the algorithm does not read. */
    private void showValues() {
        controls.forEach((parameter, control) -> {
            if (control instanceof AmountField field) {
                field.show((Double) query.valueOf(parameter));
            } else if (control instanceof ChoiceField field) {
                field.show((String) query.valueOf(parameter));
            }
            Ui.show(control, query.algorithm.get().reads(parameter, query::valueOf));
        });
    }

    private Node controlFor(Parameter parameter) {
        return parameter instanceof Parameter.Amount amount
                ? new AmountField(amount, query.amountOf(amount), value -> query.values.put(amount.id(), value))
                : new ChoiceField(
                        (Parameter.Choice) parameter,
                        (String) query.valueOf(parameter),
                        id -> query.values.put(parameter.id(), id));
    }

    /** A slider for a distance is no use if it runs far past a small map, or stops short of a large one's places. */
    private void fitSlider(Parameter parameter) {
        RoadMap shown = map.getValue();
        if (shown != null
                && parameter instanceof Parameter.Amount amount
                && amount.unit().equals("m")
                && controls.get(amount) instanceof AmountField field) {
            Bounds bounds = shown.network().junctions().bounds();
            double across = Math.max(1, 2 * Math.hypot(bounds.width(), bounds.height()));
            field.setSliderMax(
                    Math.max(Math.min(amount.usualMax(), across), Math.min(across, 2 * query.amountOf(amount))));
        }
    }
}
