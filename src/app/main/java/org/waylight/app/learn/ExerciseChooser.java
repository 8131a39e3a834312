package org.waylight.app.learn;

import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.ui.Ui;

/** Under an exercise: its seed, which can be typed to get the same one as someone else, and the ways to another. */
final class ExerciseChooser extends VBox {
    ExerciseChooser(Activities activities) {
        super(6);
        getStyleClass().add("exercise-chooser");
        TextField seed = new TextField();
        seed.setId("seed");
        seed.setAccessibleText("Number of the exercise");
        seed.setPrefColumnCount(5);
        seed.setTextFormatter(
                new TextFormatter<>(change -> change.getControlNewText().matches("\\d{0,9}") ? change : null));
        seed.setOnAction(event -> activities.practise(
                seed.getText().isEmpty() ? activities.seed.get() : Integer.parseInt(seed.getText())));
        activities.seed.subscribe(number -> seed.setText(number.toString()));
        Hyperlink another = Ui.link("Another exercise", activities::practiseAgain);
        another.setId("another-exercise");
        Hyperlink graph = Ui.link("On a new graph", activities::practiseOnNewGraph);
        graph.setId("new-graph");
        HBox number = new HBox(8, Ui.label("Exercise number", "muted"), seed);
        number.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(number, new HBox(14, another, graph));
    }
}
