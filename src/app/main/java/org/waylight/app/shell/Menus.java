package org.waylight.app.shell;

import static org.waylight.app.shell.MenuItems.menu;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Stage;
import org.waylight.app.explore.QuestionForm;
import org.waylight.app.extension.Extensions;
import org.waylight.app.files.Dialogs;
import org.waylight.app.model.History;
import org.waylight.app.model.Playback;
import org.waylight.app.model.Tool;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.Workspace;
import org.waylight.app.work.Notice;
import org.waylight.engine.map.InputException;

/** The menu bar. Every action is declared once, with its shortcut. */
final class Menus {
    final FileMenus files;

    private final Workbench bench;
    private final Stage stage;
    private final MenuItems items;
    private final SearchMenu search;
    private final TeachingMenus teaching;
    private final Runnable toggleLayers;

    /** @param openFile asks for any file, and opens it */
    Menus(Workbench bench, Stage stage, Dialogs dialogs, QuestionForm form, Runnable toggleLayers, Runnable openFile) {
        this.bench = bench;
        this.stage = stage;
        this.toggleLayers = toggleLayers;
        items = new MenuItems(bench);
        files = new FileMenus(bench, stage, dialogs, items);
        search = new SearchMenu(bench, items, form, stage);
        teaching = new TeachingMenus(bench, items, dialogs, openFile);
    }

    MenuBar bar() {
        return new MenuBar(
                files.file(),
                edit(),
                view(),
                search.build(),
                run(),
                menu(
                        "_Help",
                        teaching.lessons(),
                        items.item("Shortcuts", "F1", () -> items.showShortcuts(stage)),
                        items.item("About Waylight", "", () -> AboutDialog.show(stage))));
    }

    private Menu edit() {
        History history = bench.map.history;
        Menu menu = menu(
                "_Edit",
                named(items.item("Undo", "Shortcut+Z", history::undo), history.undoName),
                named(items.item("Redo", "Shortcut+Shift+Z", history::redo), history.redoName),
                new SeparatorMenuItem(),
                items.check("Editing tools", "Shortcut+E", bench.editing.showsTools),
                deleteFromGraph());
        for (Extensions.ToolButton button : bench.extensions.tools) {
            Tool tool = button.tool();
            menu.getItems().add(items.item(tool.title(), tool.key(), () -> bench.editing.tool.set(tool)));
        }
        return menu;
    }

    private MenuItem deleteFromGraph() {
        MenuItem item = items.item("Delete the junction or road", "Delete", () -> {
            try {
                bench.graphEditor.deleteSelected();
            } catch (InputException refused) {
                bench.notice.set(Notice.error("That cannot be deleted", refused));
            }
        });
        item.disableProperty().bind(bench.graphEditor.junction.isEmpty().and(bench.graphEditor.road.isEmpty()));
        return item;
    }

    private static MenuItem named(MenuItem item, StringProperty object) {
        item.textProperty().bind(Bindings.concat(item.getText(), " ", object));
        item.disableProperty().bind(object.isEmpty());
        return item;
    }

    private Menu run() {
        Playback playback = bench.playback;
        Menu menu = menu(
                "_Run",
                items.item("Play or pause", "Space", playback::toggle),
                items.item("Step forward", "Period", () -> playback.step(1)),
                items.item("Step back", "Comma", () -> playback.step(-1)),
                items.item("Go to the first step", "Home", () -> playback.seek(0)),
                items.item("Go to the last step", "End", () -> playback.seek(playback.length())),
                items.item("Faster", "F", () -> playback.changeSpeed(1)),
                items.item("Slower", "S", () -> playback.changeSpeed(-1)));
        bench.extensions.commands.forEach(
                command -> menu.getItems().add(items.item(command.title(), command.shortcut(), command.run())));
        menu.getItems().add(new SeparatorMenuItem());
        menu.getItems().addAll(teaching.debugging());
        return menu;
    }

    private Menu view() {
        return menu(
                "_View",
                items.item("Explore", "F2", () -> bench.panels.switchTo(Workspace.EXPLORE)),
                items.item("Learn", "F3", () -> bench.panels.switchTo(Workspace.LEARN)),
                items.item("Debug", "F4", () -> bench.panels.switchTo(Workspace.DEBUG)),
                items.item("Next tab", "F6", () -> turnTab(1)),
                items.item("Previous tab", "Shift+F6", () -> turnTab(-1)),
                teaching.panes(),
                items.item("Layers…", "Shortcut+L", toggleLayers),
                new SeparatorMenuItem(),
                items.item("Zoom in", "Shortcut+Equals", () -> bench.camera.zoom(2)),
                items.item("Zoom out", "Shortcut+Minus", () -> bench.camera.zoom(0.5)),
                items.item("Fit the answer", "Shortcut+9", bench.framing::fitAnswer),
                items.item("Fit the whole map", "Shortcut+0", bench.framing::fitMap),
                new SeparatorMenuItem(),
                items.check("Feet and miles", "", bench.appearance.imperial),
                items.check("Scrolling pans the map", "", bench.appearance.scrollingPans),
                items.check("Reduce motion", "", bench.appearance.reducedMotion),
                files.tiles(),
                items.item("Switch between dark and light", "Shortcut+T", bench.appearance::switchTheme));
    }

    private void turnTab(int direction) {
        List<Panel> tabs = bench.panels.tabs();
        bench.panels.current.set(
                tabs.get(Math.floorMod(tabs.indexOf(bench.panels.current.get()) + direction, tabs.size())));
    }
}
