package org.waylight.app.shell;

import static org.waylight.app.shell.MenuItems.menu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javafx.beans.binding.Bindings;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.waylight.app.extension.Extensions;
import org.waylight.app.files.Dialogs;
import org.waylight.app.files.ExportActions;
import org.waylight.app.files.FileActions;
import org.waylight.app.model.History;
import org.waylight.app.model.Playback;
import org.waylight.app.model.Tool;
import org.waylight.app.ui.Ui;
import org.waylight.app.work.Notice;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.search.Question;
import org.waylight.formats.BundledMap;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.FileRole;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.MapLayers;

/** Every action, declared once with its shortcut. */
final class Menus {
    private static final int MOST_TABS = 9;

    /** The keys 9 and 0 frame the view. */
    private static final int MOST_QUESTION_KEYS = 8;

    private final Workbench bench;
    private final Dialogs dialogs;
    private final FileActions files;
    private final Stage stage;
    private final MenuItems items;

    Menus(Workbench bench, Stage stage) {
        this.bench = bench;
        this.stage = stage;
        items = new MenuItems(bench);
        dialogs = new Dialogs(bench.map, bench.home, bench.notice::set, stage);
        files = new FileActions(
                bench.map, bench.projects, bench.imports, bench.online, bench.opener, bench.home, dialogs);
    }

    MenuBar bar() {
        return new MenuBar(
                file(),
                edit(),
                search(),
                view(),
                new TeachingMenus(bench, items, dialogs).debug(),
                new TeachingMenus(bench, items, dialogs).lessons(),
                menu(
                        "_Help",
                        items.item("Shortcuts", "F1", () -> items.showShortcuts(stage)),
                        items.item("About Waylight", "", this::showAbout)));
    }

    /** The open map's name and mode, with the other choices. */
    MenuButton mapButton() {
        MenuButton button = new MenuButton("");
        button.setId("maps");
        button.setMnemonicParsing(false);
        button.setMaxWidth(260);
        button.getItems().addAll(bundledMaps());
        button.getItems()
                .addAll(
                        items.item("Open a file…", "", files::open),
                        items.item("Open a town…", "", this::openTown),
                        new SeparatorMenuItem());
        button.getItems().addAll(modes());
        bench.map.opened.subscribe(opened -> button.setText(
                opened == null
                        ? "Map"
                        : opened.map().title()
                                + opened.mode()
                                        .map(mode -> " · " + Words.of(mode))
                                        .orElse("")));
        return button;
    }

    MenuButton exportButton() {
        return new MenuButton("Export", null, exports());
    }

    private Menu file() {
        return menu(
                "_File",
                items.item("Open…", "Shortcut+O", files::open),
                items.item("Open a town…", "Shortcut+Shift+O", this::openTown),
                recent(),
                menu("Bundled maps", bundledMaps()),
                items.item("Download this area…", "", files::download),
                menu("Travel by", modes()),
                new SeparatorMenuItem(),
                items.ofMap("Save the project", "Shortcut+S", () -> files.save(() -> {})),
                items.ofMap("Save the project as…", "Shortcut+Shift+S", () -> files.saveAs(() -> {})),
                new SeparatorMenuItem(),
                layer(FileRole.POIS, "Load places"),
                layer(FileRole.INCIDENTS, "Load incidents"),
                layer(FileRole.BOUNDARY, "Load the incidents’ boundary"),
                layer(FileRole.ZONES, "Load zones"),
                layer(FileRole.TRAFFIC, "Load traffic"),
                layer(FileRole.CONTEXT, "Load context"),
                items.ofMap("Scatter places…", "", files::scatter),
                items.ofMap("Safety from an attribute…", "", files::safetyFromAttribute),
                items.ofMap("Import report", "", () -> bench.map.showsReport.set(true)),
                new SeparatorMenuItem(),
                menu("Export", exports()),
                new SeparatorMenuItem(),
                items.item(
                        "Quit",
                        "Shortcut+Q",
                        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
    }

    private void openTown() {
        bench.online.askForTown(stage);
    }

    private MenuItem layer(FileRole role, String title) {
        return items.ofMap(title + "…", "", () -> files.addLayer(role, title));
    }

    private Menu recent() {
        Menu menu = menu("Open recent");
        Runnable refresh = () -> {
            menu.getItems()
                    .setAll(bench.home.recent.stream()
                            .map(file -> items.item(
                                    String.valueOf(file.getFileName()).replace("_", "__"),
                                    "",
                                    () -> bench.opener.open(List.of(file))))
                            .toList());
            menu.setDisable(bench.home.recent.isEmpty());
        };
        bench.home.recent.subscribe(refresh);
        refresh.run();
        return menu;
    }

    private Menu edit() {
        History history = bench.map.history;
        Menu menu = menu(
                "_Edit",
                named(items.item("Undo", "Shortcut+Z", history::undo), history.undoName),
                named(items.item("Redo", "Shortcut+Shift+Z", history::redo), history.redoName),
                new SeparatorMenuItem());
        for (Extensions.ToolButton button : bench.extensions.tools) {
            Tool tool = button.tool();
            menu.getItems().add(items.item(tool.title(), tool.key(), () -> bench.editing.tool.set(tool)));
        }
        return menu;
    }

    private static MenuItem named(MenuItem item, StringProperty object) {
        item.textProperty().bind(Bindings.concat(item.getText(), " ", object));
        item.disableProperty().bind(object.isEmpty());
        return item;
    }

    private Menu panels() {
        Menu menu = menu("Side panel");
        // Each key opens the tab in its place, whichever question is asked.
        for (int place = 0; place < MOST_TABS; place++) {
            int index = place;
            MenuItem item = items.item(
                    "",
                    place + 1 < MOST_TABS ? "F" + (place + 2) : "F12",
                    () -> bench.panels.current.set(bench.panels.offered.get().get(index)));
            bench.panels.offered.subscribe(offered -> {
                item.setText(index < offered.size() ? offered.get(index).title() : "");
                item.setVisible(index < offered.size());
                item.setDisable(index >= offered.size());
            });
            menu.getItems().add(item);
        }
        return menu;
    }

    private Menu search() {
        Playback playback = bench.playback;
        Menu menu = menu("_Search");
        List<Question> listed = new ArrayList<>();
        bench.query.questions.subscribe(questions -> questions.stream()
                .filter(question -> !listed.contains(question))
                .forEachOrdered(question -> {
                    String shortcut = listed.size() < MOST_QUESTION_KEYS ? "Shortcut+" + (listed.size() + 1) : "";
                    menu.getItems()
                            .add(
                                    listed.size(),
                                    items.item(question.title(), shortcut, () -> bench.query.ask(question)));
                    listed.add(question);
                }));
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        items.item("Find a street or place", "Shortcut+F", () -> stage.getScene()
                                .lookup("#find")
                                .requestFocus()),
                        items.item(
                                "Start at the middle of the view",
                                "Shortcut+Enter",
                                () -> bench.query.moveStart(bench.camera.goal().centre(), true)),
                        items.item("Clear the selection and the tool", "Esc", () -> {
                            bench.query.selected.set(-1);
                            bench.appearance.presenting.set(false);
                            bench.editing.tool.set(Tool.START);
                        }),
                        new SeparatorMenuItem(),
                        items.item("Play or pause", "Space", playback::toggle),
                        items.item("Step forward", "Period", () -> playback.step(1)),
                        items.item("Step back", "Comma", () -> playback.step(-1)),
                        items.item("Go to the first step", "Home", () -> playback.seek(0)),
                        items.item("Go to the last step", "End", () -> playback.seek(playback.size())),
                        items.item("Faster", "F", () -> playback.changeSpeed(1)),
                        items.item("Slower", "S", () -> playback.changeSpeed(-1)));
        bench.extensions.commands.forEach(
                command -> menu.getItems().add(items.item(command.title(), command.shortcut(), command.run())));
        return menu;
    }

    private Menu view() {
        Menu menu = menu(
                "_View",
                items.item("Zoom in", "Shortcut+Equals", () -> bench.camera.zoom(2)),
                items.item("Zoom out", "Shortcut+Minus", () -> bench.camera.zoom(0.5)),
                items.item("Fit the answer", "Shortcut+9", bench.framing::fitAnswer),
                items.item("Fit the whole map", "Shortcut+0", bench.framing::fitMap),
                new SeparatorMenuItem(),
                panels(),
                new SeparatorMenuItem());
        for (MapLayer layer : MapLayers.all()) {
            menu.getItems().add(items.check(layer.title(), "", Ui.membership(bench.appearance.layers, layer)));
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        items.check("Reduce motion", "", bench.appearance.reducedMotion),
                        items.item("Background tiles, on or off…", "", files::toggleTiles),
                        items.item("Switch between dark and light", "Shortcut+T", bench.appearance::switchTheme));
        return menu;
    }

    private MenuItem[] bundledMaps() {
        return BundledMap.all().stream()
                .map(map -> items.item(map.title(), "", () -> bench.map.open(map.id())))
                .toArray(MenuItem[]::new);
    }

    private MenuItem[] modes() {
        return Arrays.stream(TravelMode.values())
                .map(mode -> {
                    MenuItem item = items.item(Ui.capitalised(Words.of(mode)), "", () -> bench.map.switchMode(mode));
                    bench.map.opened.subscribe(opened ->
                            item.setDisable(opened == null || opened.mode().orElse(mode) == mode));
                    return item;
                })
                .toArray(MenuItem[]::new);
    }

    private MenuItem[] exports() {
        ExportActions export = new ExportActions(
                bench.map, bench.query, bench.playback, bench.camera, bench.frames, bench.saves, dialogs);
        bench.extensions.exports.set(export);
        List<MenuItem> all = new ArrayList<>(List.of(
                items.ofMap("Picture…", "", export::picture),
                items.ofRun("Animation…", export::film),
                items.ofRun("Answer…", export::answer),
                items.ofRun("Trace…", export::trace),
                items.ofMap("Roads with their levels…", "", export::roads),
                items.ofMap("Plain map…", "", export::plainMap)));
        bench.extensions.exporters.forEach(
                exporter -> all.add(items.ofMap(exporter.title() + "…", "", () -> export.extra(exporter))));
        return all.toArray(MenuItem[]::new);
    }

    private void showAbout() {
        bench.notice.set(Notice.info(
                "Waylight "
                        + Objects.requireNonNullElse(Menus.class.getPackage().getImplementationVersion(), ""),
                "Watch searches run on real road maps. MIT licence.\n\nThe manual, in the "
                        + "folder docs, cites the paper behind each question."));
    }
}
