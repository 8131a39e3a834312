package org.waylight.app.map;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.waylight.app.extension.Extensions;
import org.waylight.app.model.Editing;
import org.waylight.app.model.History;
import org.waylight.app.model.Tool;
import org.waylight.app.tools.MouseTool;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.engine.search.Question;

/** The buttons of the tools that edit the map, with undo and redo. They are shown while the user edits. */
final class ToolBox extends VBox {
    private final Editing editing;
    private final Map<Tool, MouseTool> handlers = new HashMap<>();

    ToolBox(
            List<Extensions.ToolButton> tools,
            Editing editing,
            History history,
            ObservableValue<Question> question,
            ObservableValue<?> map) {
        this.editing = editing;
        getStyleClass().addAll("floating", "map-buttons");
        for (Extensions.ToolButton entry : tools) {
            Tool tool = entry.tool();
            ToggleButton button = Ui.withIcon(new ToggleButton(), entry.icon(), tool.title());
            button.getTooltip().setText(tool.title() + " (" + tool.key() + ")");
            Ui.choosing(button, editing.tool, tool, editing.tool::set);
            getChildren().add(button);
            handlers.put(tool, entry.handler());
            Ui.follow(
                    () -> Ui.show(button, entry.suits().test(question.getValue()) || button.isSelected()),
                    question,
                    map,
                    button.selectedProperty());
        }
        Button undo = Ui.iconButton(Icon.UNDO, "Undo", history::undo);
        Button redo = Ui.iconButton(Icon.REDO, "Redo", history::redo);
        undo.disableProperty().bind(history.undoName.isEmpty());
        redo.disableProperty().bind(history.redoName.isEmpty());
        getChildren().addAll(Ui.styled(new Region(), "rule"), undo, redo);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        editing.showsTools.subscribe(shown -> Ui.show(this, shown));
    }

    MouseTool current() {
        return requireNonNull(handlers.get(editing.tool.get()));
    }
}
