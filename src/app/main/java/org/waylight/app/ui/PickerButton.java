package org.waylight.app.ui;

import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;

/** A wide button that shows a choice and opens a list of others: an icon, the choice, a note on it and an arrow. */
public final class PickerButton extends Button {
    private final Text icon = Ui.glyph("");
    private final Label choice = Ui.label("", "strong");
    private final Label note = Ui.label("", "muted", "cell-text");
    private final String name;

    public PickerButton(String name, String key) {
        this.name = name;
        setId(Ui.idOf(name));
        getStyleClass().add("picker");
        setMaxWidth(Double.MAX_VALUE);
        setPrefWidth(0);
        setTooltip(new Tooltip(name + " (" + key + ")"));
        note.setMinWidth(USE_PREF_SIZE);
        HBox words = new HBox(6, choice, note);
        words.setAlignment(Pos.BASELINE_LEFT);
        words.setMaxHeight(USE_PREF_SIZE);
        HBox row = new HBox(8, icon, words, Ui.spacer(), Ui.icon(Icon.DOWN));
        row.setAlignment(Pos.CENTER_LEFT);
        row.prefWidthProperty().bind(widthProperty().subtract(20));
        setGraphic(row);
    }

    public void show(String glyph, String chosen, String remark) {
        icon.setText(glyph);
        choice.setText(chosen);
        note.setText(remark);
        setAccessibleText(name + ": " + chosen + " " + remark);
    }
}
