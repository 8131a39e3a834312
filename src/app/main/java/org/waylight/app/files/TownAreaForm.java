package org.waylight.app.files;

import javafx.beans.binding.Bindings;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.waylight.app.ui.Ui;
import org.waylight.formats.online.Overpass;

/** The choice between the whole of a town and a square round its centre, with the size of each. */
final class TownAreaForm extends GridPane {
    private static final double STEP_KM = 0.5;
    private static final double SIZE_WIDTH = 150;

    TownAreaForm(TownModel model) {
        super(12, 8);
        RadioButton whole = new RadioButton("All of it");
        RadioButton square = new RadioButton("A square round its centre");
        whole.setId("town-whole");
        square.setId("town-square");
        new ToggleGroup().getToggles().addAll(whole, square);
        whole.selectedProperty().addListener((property, before, selected) -> model.takesWhole.set(selected));
        model.takesWhole.subscribe(takes -> (takes ? whole : square).setSelected(true));

        Slider across = Ui.slim(new Slider(1, Overpass.MOST_KM_ACROSS, model.kmAcross.get()), "Side of the square");
        across.setBlockIncrement(STEP_KM);
        across.valueProperty().addListener((property, before, km) -> {
            model.kmAcross.set(Math.round(km.doubleValue() / STEP_KM) * STEP_KM);
            model.takesWhole.set(false);
        });

        Label wholeSize = new Label();
        Label squareSize = new Label();
        wholeSize.setId("town-whole-size");
        squareSize.setId("town-square-size");
        model.chosen.subscribe(
                town -> whole.setDisable(town == null || town.whole().isEmpty()));
        wholeSize.textProperty().bind(Bindings.createStringBinding(model::wholeInWords, model.chosen));
        squareSize
                .textProperty()
                .bind(Bindings.createStringBinding(model::squareInWords, model.chosen, model.kmAcross));
        model.takesWhole.subscribe(takes -> {
            wholeSize.getStyleClass().setAll("label", takes ? "strong" : "muted");
            squareSize.getStyleClass().setAll("label", takes ? "muted" : "strong");
        });
        add(whole, 0, 0);
        add(wholeSize, 1, 0, 2, 1);
        addRow(1, square, across, squareSize);
        setHalignment(wholeSize, HPos.RIGHT);
        setHalignment(squareSize, HPos.RIGHT);
        setHgrow(across, Priority.ALWAYS);
        getColumnConstraints()
                .addAll(new ColumnConstraints(), new ColumnConstraints(), new ColumnConstraints(SIZE_WIDTH));
    }
}
