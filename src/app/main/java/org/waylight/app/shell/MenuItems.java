package org.waylight.app.shell;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.waylight.app.ui.ThemedDialog;
import org.waylight.app.ui.Ui;

/** Makes the items of the menus, and knows all their shortcuts. */
final class MenuItems {
    private final Workbench bench;
    private final List<Shortcut> shortcuts = new ArrayList<>();

    /** The title and the keys are those that the item began with, since Undo and {@link SystemMenuBar} change them. */
    private record Shortcut(MenuItem item, String title, KeyCombination keys) {}

    MenuItems(Workbench bench) {
        this.bench = bench;
    }

    MenuItem item(String text, String shortcut, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        return withShortcut(item, shortcut);
    }

    /** It is off until a map is open. */
    MenuItem ofMap(String text, String shortcut, Runnable action) {
        MenuItem item = item(text, shortcut, action);
        item.disableProperty().bind(bench.map.opened.isNull());
        return item;
    }

    /** It is off while there is no run. */
    MenuItem ofRun(String text, Runnable action) {
        MenuItem item = item(text, "", action);
        item.disableProperty().bind(bench.query.replay.isNull());
        return item;
    }

    MenuItem check(String text, String shortcut, BooleanProperty state) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.selectedProperty().bindBidirectional(state);
        return withShortcut(item, shortcut);
    }

    static Menu menu(String text, MenuItem... items) {
        return new Menu(text, null, items);
    }

    void showShortcuts(Stage owner) {
        GridPane table = new GridPane(18, 3);
        List<Shortcut> items =
                shortcuts.stream().filter(each -> each.item.isVisible()).toList();
        int rows = (items.size() + 2) / 3;
        for (int i = 0; i < items.size(); i++) {
            table.add(Ui.label(items.get(i).keys.getDisplayText(), "strong"), i / rows * 2, i % rows);
            table.add(new Label(items.get(i).title), i / rows * 2 + 1, i % rows);
        }
        Label onTheMap = Ui.wrapped(
                "On the map the arrow keys pan (finely with Shift), Enter clicks the middle, and the menu key\n"
                        + "right-clicks it. " + (SystemMenuBar.exists() ? "⌘" : "Ctrl")
                        + " and an arrow key moves the start, and with Shift the destination.",
                "muted");
        new ThemedDialog(owner, "Shortcuts", new VBox(14, table, onTheMap), ButtonType.CLOSE).show();
    }

    private MenuItem withShortcut(MenuItem item, String shortcut) {
        if (!shortcut.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(shortcut));
            shortcuts.add(new Shortcut(item, item.getText().replace("…", ""), item.getAccelerator()));
        }
        return item;
    }
}
