package org.waylight.app.explore;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.AmountField;
import org.waylight.app.ui.ChoiceField;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Parameter;

/** The controls of some parameters, built from what those say of themselves. */
final class ParameterFields extends VBox {
    private final QueryModel query;
    private final ObservableValue<@Nullable RoadMap> map;
    private final Map<Parameter, Node> controls = new LinkedHashMap<>();

    ParameterFields(QueryModel query, ObservableValue<@Nullable RoadMap> map) {
        super(8);
        this.query = query;
        this.map = map;
        query.values.addListener((InvalidationListener) changed -> showValues());
        query.algorithm.subscribe(this::showValues);
        map.subscribe(shown -> fitSliders());
        // An example may bring a length that lies past the end of its slider. A dragged slider must keep its scale.
        query.replay.subscribe((before, after) -> {
            if (before == null) {
                fitSliders();
            }
        });
    }

    /** Shows these. If they are those that it has, the controls stay, so that one keeps the focus or a drag. */
    void offer(List<? extends Parameter> parameters) {
        if (!parameters.equals(List.copyOf(controls.keySet()))) {
            rebuild(List.copyOf(parameters));
        }
        Ui.show(this, !parameters.isEmpty());
    }

    private void rebuild(List<Parameter> parameters) {
        controls.clear();
        parameters.forEach(parameter -> controls.put(parameter, controlFor(parameter)));
        getChildren().setAll(controls.values());
        fitSliders();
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

    private void fitSliders() {
        RoadMap shown = map.getValue();
        controls.forEach((parameter, control) -> {
            if (shown != null && parameter instanceof Parameter.Amount amount && control instanceof AmountField field) {
                field.setSliderMax(QuestionUi.of(query.question.getValue())
                        .sliderEnd(amount, shown)
                        .orElseGet(() -> amount.sliderEnd(shown, query.amountOf(amount))));
            }
        });
    }
}
