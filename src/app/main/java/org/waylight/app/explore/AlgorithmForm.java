package org.waylight.app.explore;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.waylight.app.model.QueryModel;
import org.waylight.app.shell.Workbench;
import org.waylight.app.ui.AmountField;
import org.waylight.app.ui.Ui;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;

/** The algorithm, its parameters and its pruning rules: all built from what it says of itself. */
public final class AlgorithmForm extends VBox {
    private final Workbench bench;
    private final QueryModel query;
    private final Map<Parameter, Node> controls = new HashMap<>();
    private final VBox picker = new VBox();
    private final VBox form = new VBox(7);
    private final Map<Parameter.Amount, AmountField> fields = new HashMap<>();

    public AlgorithmForm(Workbench bench) {
        super(7);
        this.bench = bench;
        query = bench.query;
        getChildren().addAll(Ui.heading("Algorithm"), picker, form);

        query.algorithm.subscribe(this::buildForm);
        query.algorithm.map(algorithm -> offered()).subscribe(all -> offerAlgorithms());
        query.values.addListener((InvalidationListener) changed -> {
            fields.forEach((parameter, field) -> field.show((Double) query.valueOf(parameter)));
            showWhatMatters();
        });
        bench.map.shown.subscribe(map -> fitSliders());
    }

    /** A lesson's faulty form is listed only while it is the one chosen. */
    private List<Algorithm> offered() {
        return Stream.concat(
                        Catalog.algorithms(query.algorithm.get().question()).stream(), Stream.of(query.algorithm.get()))
                .distinct()
                .toList();
    }

    private void offerAlgorithms() {
        ComboBox<Algorithm> box =
                Ui.picker("Algorithm", offered(), query.algorithm.get(), Algorithm::title, query.algorithm::set);

        box.valueProperty().bindBidirectional(query.algorithm);
        box.setMaxWidth(Double.MAX_VALUE);
        picker.getChildren().setAll(box);
    }

    private void buildForm(Algorithm algorithm) {
        fields.clear();
        controls.clear();
        form.getChildren()
                .setAll(Query.parametersOf(algorithm).stream()
                        .map(parameter -> controls.computeIfAbsent(parameter, this::controlFor))
                        .toList());
        showWhatMatters();
        fitSliders();
        if (!algorithm.rules().isEmpty()) {
            form.getChildren().add(Ui.styled(Ui.heading("Pruning"), "inner"));
        }
        for (PruningRule rule : algorithm.rules()) {
            CheckBox box = Ui.checkBox(
                    "Rule " + rule.number() + ": " + rule.title(),
                    !query.rulesOff.contains(rule),
                    on -> Ui.include(query.rulesOff, rule, !on));
            box.setId(rule.id());
            box.setTooltip(new Tooltip("Prunes a path when " + rule.reason() + "."));
            form.getChildren().add(box);
        }
    }

    private void showWhatMatters() {
        controls.forEach(
                (parameter, control) -> Ui.show(control, query.algorithm.get().reads(parameter, query::valueOf)));
    }

    private Node controlFor(Parameter parameter) {
        if (parameter instanceof Parameter.Amount amount) {
            return fields.computeIfAbsent(
                    amount,
                    key -> new AmountField(
                            amount, (Double) query.valueOf(amount), value -> query.values.put(amount.id(), value)));
        }
        List<Parameter.Choice.Option> options = ((Parameter.Choice) parameter).options();
        Parameter.Choice.Option chosen = options.stream()
                .filter(option -> option.id().equals(query.valueOf(parameter)))
                .findFirst()
                .orElseThrow();
        ComboBox<Parameter.Choice.Option> box = Ui.picker(
                parameter.label(),
                options,
                chosen,
                Parameter.Choice.Option::label,
                option -> query.values.put(parameter.id(), option.id()));
        box.setMaxWidth(Double.MAX_VALUE);
        return new VBox(3, new Label(parameter.label()), box);
    }

    /** A slider for a distance is no use if it runs far past a small map, or stops short of a large one's places. */
    private void fitSliders() {
        RoadMap map = bench.map.shown.get();
        fields.forEach((parameter, field) -> {
            if (map != null && parameter.unit().equals("m")) {
                Bounds bounds = map.network().junctions().bounds();
                double across = Math.max(1, 2 * Math.hypot(bounds.width(), bounds.height()));
                field.setSliderMax(Math.max(
                        Math.min(parameter.usualMax(), across),
                        Math.min(across, 2 * (Double) query.valueOf(parameter))));
            }
        });
    }
}
