package org.waylight.app.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.waylight.engine.search.Parameter;

/** A parameter that is one of a few words, as a drop-down list under its label. */
public final class ChoiceField extends VBox {
    private final ComboBox<String> box;
    private boolean showing;

    /** Values are the ids of the options. The listener hears only of the user's changes. */
    public ChoiceField(Parameter.Choice parameter, String initial, Consumer<String> onChange) {
        super(3);
        Map<String, String> labels = new LinkedHashMap<>();
        parameter.options().forEach(option -> labels.put(option.id(), option.label()));
        box = Ui.picker(
                parameter.label(), List.copyOf(labels.keySet()), initial, id -> labels.getOrDefault(id, id), id -> {
                    if (!showing) {
                        onChange.accept(id);
                    }
                });
        box.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(new Label(parameter.label()), box);
    }

    /** Shows a value that was set elsewhere. */
    public void show(String id) {
        showing = true;
        box.setValue(id);
        showing = false;
    }
}
