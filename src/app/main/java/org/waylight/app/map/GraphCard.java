package org.waylight.app.map;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.model.MapModel;
import org.waylight.app.tools.GraphEditor;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Junctions;
import org.waylight.engine.map.Road;
import org.waylight.engine.search.Question;

/**
 * The fields of the junction or the road that is selected in the {@link GraphEditor}. It floats over the foot of the
 * map.
 */
public final class GraphCard extends VBox {
    private final GraphEditor editor;
    private final HBox fields = new HBox(8);
    private final Label refusal = Ui.wrapped("", "error");

    /** Its fields show what the selection is now, whenever the map changes. */
    private final List<Runnable> refreshers = new ArrayList<>();

    public GraphCard(GraphEditor editor, MapModel map, ObservableValue<Question> question) {
        this.editor = editor;
        setId("graph-card");
        getStyleClass().addAll("floating", "graph-card");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        fields.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(fields, refusal);
        Ui.follow(() -> rebuild(question.getValue()), editor.junction, editor.road, question);
        map.shown.subscribe(shown -> refreshers.forEach(Runnable::run));
    }

    private void rebuild(Question question) {
        refreshers.clear();
        fields.getChildren().clear();
        Ui.say(refusal, "");
        Ui.show(this, !editor.junction.get().isEmpty() || !editor.road.get().isEmpty());
        if (!editor.road.get().isEmpty()) {
            addRoadFields();
        } else if (!editor.junction.get().isEmpty()) {
            field("Name", editor.junction::get, editor::rename);
            check("Place", () -> !editor.places().isEmpty(), editor::setPlace);
            button("Start here", editor::startHere);
            if (question.ends().hasDestination()) {
                button("End here", editor::endHere);
            }
        }
        button("Delete", editor::deleteSelected);
    }

    /** The length has the focus, so that it can be typed as soon as a road is drawn. */
    private void addRoadFields() {
        Supplier<Road> road = () -> editor.graph().network().road(editor.selectedRoad());
        TextField length = field(
                "Length",
                () -> BigDecimal.valueOf(road.get().lengthMm(), 3)
                        .stripTrailingZeros()
                        .toPlainString(),
                editor::setLength);
        if (editor.graph().safety().levels() > 1) {
            field(
                    "Level",
                    () -> Integer.toString(editor.graph().safety().level(editor.selectedRoad())),
                    editor::setLevel);
        }
        Junctions junctions = editor.graph().network().junctions();
        check(
                        "Only " + junctions.id(road.get().from()) + " → "
                                + junctions.id(road.get().to()),
                        () -> road.get().oneWay(),
                        editor::setOneWay)
                .setId("graph-one-way");
        length.requestFocus();
        length.selectAll();
    }

    private TextField field(String name, Supplier<String> value, Consumer<String> onCommit) {
        TextField field = new TextField(value.get());
        field.setId("graph-" + Ui.idOf(name));
        field.setAccessibleText(name);
        field.setPrefColumnCount(3);
        // A field that loses the focus because the selection has changed must not write to the new one.
        Ui.onCommit(
                field,
                () -> attempt(() -> {
                    if (fields.getChildren().contains(field)
                            && !refreshers.isEmpty()
                            && !field.getText().equals(value.get())) {
                        onCommit.accept(field.getText().strip());
                    }
                }));
        refreshers.add(() -> field.setText(value.get()));
        fields.getChildren().addAll(new Label(name), field);
        return field;
    }

    private CheckBox check(String name, BooleanSupplier value, Consumer<Boolean> onChange) {
        CheckBox box = Ui.checkBox(name, value.getAsBoolean(), on -> attempt(() -> onChange.accept(on)));
        box.setId("graph-" + Ui.idOf(name));
        refreshers.add(() -> box.setSelected(value.getAsBoolean()));
        fields.getChildren().add(box);
        return box;
    }

    private void button(String name, Runnable action) {
        Button button = Ui.button(name, () -> attempt(action));
        button.setId("graph-" + Ui.idOf(name));
        fields.getChildren().add(button);
    }

    private void attempt(Runnable action) {
        try {
            Ui.say(refusal, "");
            action.run();
        } catch (InputException refused) {
            Ui.say(refusal, Ui.capitalised(String.valueOf(refused.getMessage())) + ".");
        }
    }
}
