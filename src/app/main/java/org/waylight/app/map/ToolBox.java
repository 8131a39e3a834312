package org.waylight.app.map;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.waylight.app.extension.Extensions;
import org.waylight.app.model.Editing;
import org.waylight.app.model.History;
import org.waylight.app.model.Tool;
import org.waylight.app.tools.MouseTool;
import org.waylight.app.ui.Ui;
import org.waylight.engine.search.Question;

/** The tools' buttons at the map's edge, with undo and redo. */
final class ToolBox extends VBox {
    private final Editing editing;
    private final Map<Tool, MouseTool> handlers = new HashMap<>();

    ToolBox(List<Extensions.ToolButton> tools, Editing editing, History history, ObservableValue<Question> question) {
        super(4);
        this.editing = editing;
        getStyleClass().add("tool-box");
        for (Extensions.ToolButton entry : tools) {
            Tool tool = entry.tool();
            ToggleButton button = Ui.withIcon(new ToggleButton(), "tool-" + tool.id(), tool.title());
            button.getTooltip().setText(tool.title() + " (" + tool.key() + ")");
            Ui.choosing(button, editing.tool, tool);
            getChildren().add(button);
            handlers.put(tool, entry.handler());
            question.subscribe(asked -> Ui.show(button, entry.suits().test(asked)));
        }
        Button undo = Ui.iconButton("undo", "Undo", history::undo);
        Button redo = Ui.iconButton("redo", "Redo", history::redo);
        undo.disableProperty().bind(history.undoName.isEmpty());
        redo.disableProperty().bind(history.redoName.isEmpty());
        setMargin(undo, new Insets(8, 0, 0, 0));
        getChildren().addAll(undo, redo);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    }

    MouseTool current() {
        return requireNonNull(handlers.get(editing.tool.get()));
    }
}
