package org.waylight.app.safety;

import java.util.Map;
import java.util.function.UnaryOperator;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.engine.map.WalkSettings;
import org.waylight.engine.map.WalkSettings.Factor;
import org.waylight.formats.io.Words;

/** The settings of the model of a safe walk: the time of day, steps, and a weight for each factor. */
final class WalkFactorsView extends VBox {
    private static final double WEIGHT_STEP = 0.25;
    private static final double SLIDER_WIDTH = 104;
    private static final double WEIGHT_WIDTH = 42;

    private final ScoringModel model;

    WalkFactorsView(ScoringModel model) {
        super(6);
        this.model = model;
        CheckBox dark = Ui.checkBox("After dark", false, on -> change(walk -> walk.withAfterDark(on)));
        dark.setId("after-dark");
        dark.setTooltip(new Tooltip("By day, lighting counts only in tunnels."));
        CheckBox steps = Ui.checkBox("Avoid steps", false, on -> change(walk -> walk.withAvoidSteps(on)));
        steps.setId("avoid-steps");
        steps.setTooltip(new Tooltip("Steps alone are on level 1, so a safest path takes them only if it must."));
        Node reset = Ui.link("Reset", model::resetWeights);
        reset.setId("reset-weights");
        model.scoring.subscribe(scoring -> {
            dark.setSelected(scoring.walk().afterDark());
            steps.setSelected(scoring.walk().avoidSteps());
            reset.setDisable(scoring.walk().weights().isEmpty());
        });
        HBox heading = new HBox(Ui.heading("Weight of each factor"), Ui.spacer(), reset);
        heading.setAlignment(Pos.BASELINE_LEFT);
        getChildren().addAll(new HBox(20, dark, steps), Ui.styled(heading, "factors-heading"));
        for (Factor factor : Factor.values()) {
            getChildren().add(rowFor(factor));
        }
    }

    private Node rowFor(Factor factor) {
        Label extent = Ui.label("", "muted", "small");
        extent.setId(Words.of(factor) + "-extent");
        model.extents.subscribe(extents -> extent.setText(extents.getOrDefault(factor, "")));
        Slider slider = Ui.slim(new Slider(0, WalkSettings.MAX_WEIGHT, 1), "Weight of " + Words.of(factor));
        slider.setBlockIncrement(WEIGHT_STEP);
        slider.setPrefWidth(SLIDER_WIDTH);
        Label weight = Ui.label("", "cell-text");
        weight.setId(Words.of(factor) + "-weight");
        weight.setPrefWidth(WEIGHT_WIDTH);
        weight.setAlignment(Pos.CENTER_RIGHT);
        model.scoring.subscribe(scoring -> {
            double value = scoring.walk().weightOf(factor);
            boolean isAvoided = factor == Factor.STEPS && scoring.walk().avoidSteps();
            slider.setValue(value);
            slider.setDisable(isAvoided);
            weight.setText(isAvoided ? "avoid" : value == 0 ? "off" : Units.number(value) + " ×");
        });
        slider.valueProperty().addListener((property, before, after) -> {
            // A weight from a file or a flag may lie between two steps, and showing it must not round it.
            if (after.doubleValue() != model.scoring.get().walk().weightOf(factor)) {
                double stepped = Math.round(after.doubleValue() / WEIGHT_STEP) * WEIGHT_STEP;
                change(walk -> walk.withWeights(Map.of(factor, stepped)));
            }
        });
        Label name = new Label(factor == Factor.LIGHTING ? "Lighting after dark" : Ui.capitalised(Words.of(factor)));
        name.setTooltip(new Tooltip(meaningOf(factor)));
        return new VBox(Ui.row(name, slider, weight), extent);
    }

    private static String meaningOf(Factor factor) {
        return switch (factor) {
            case TRAFFIC -> "The class and speed of the street that one walks along, and whether it has a pavement.";
            case CROSSINGS -> "The class and speed of a street that one crosses, and whether it has signals.";
            case LIGHTING -> "Roads that are not known to be lit all night. By day it counts only in tunnels.";
            case TUNNELS -> "Tunnels, and to a lesser degree passages through buildings.";
            case STEPS -> "Steps and escalators.";
        };
    }

    private void change(UnaryOperator<WalkSettings> change) {
        model.change(scoring -> scoring.withWalk(change.apply(scoring.walk())));
    }
}
