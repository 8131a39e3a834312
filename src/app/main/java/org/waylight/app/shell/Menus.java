package org.waylight.app.shell;

import static org.waylight.app.shell.MenuItems.menu;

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
import org.waylight.app.files.Dialogs;
import org.waylight.app.files.ExportActions;
import org.waylight.app.files.FileActions;
import org.waylight.app.model.History;
import org.waylight.app.model.Playback;
import org.waylight.app.model.Tool;
import org.waylight.app.panel.PanelModel;
import org.waylight.app.ui.Ui;
import org.waylight.app.work.Notice;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.search.Question;
import org.waylight.formats.BundledMap;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.FileRole;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.MapLayers;
import org.waylight.render.canvas.Palette;

/** Every action, declared once with its shortcut. */
public final class Menus {
    private static final int MOST_TABS = 9;

    private final Workbench bench;
    private final Dialogs dialogs;
    private final FileActions files;
    private final Stage stage;
    private final MenuItems items;

    public Menus(Workbench bench, Stage stage) {
        this.bench = bench;
        this.stage = stage;
        items = new MenuItems(bench);
        dialogs = new Dialogs(bench, stage);
        files = new FileActions(bench, dialogs);
    }

    public MenuBar bar() {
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
    public MenuButton mapButton() {
        MenuButton button = new MenuButton("");
        button.setId("maps");
        button.setMnemonicParsing(false);
        button.setMaxWidth(260);
        button.getItems().addAll(bundledMaps());
        button.getItems().addAll(items.item("Open a file…", "", files::open), new SeparatorMenuItem());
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

    public MenuButton exportButton() {
        return new MenuButton("Export", null, exports());
    }

    private Menu file() {
        return menu(
                "_File",
                items.item("Open…", "Shortcut+O", files::open),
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
                layer(FileRole.ZONES, "Load zones"),
                layer(FileRole.TRAFFIC, "Load traffic"),
                items.ofMap("Scatter places…", "", files::scatter),
                items.ofMap("Safety from an attribute…", "", files::safetyFromAttribute),
                new SeparatorMenuItem(),
                menu("Export", exports()),
                new SeparatorMenuItem(),
                items.item(
                        "Quit",
                        "Shortcut+Q",
                        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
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
                                    () -> bench.openFiles(List.of(file))))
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
        for (Tool tool : Tool.values()) {
            menu.getItems().add(items.item(tool.title(), tool.key(), () -> bench.tool.set(tool)));
        }
        return menu;
    }

    private static MenuItem named(MenuItem item, StringProperty object) {
        item.textProperty().bind(Bindings.concat(item.getText(), " ", object));
        item.disableProperty().bind(object.isEmpty());
        return item;
    }

    private Menu studies() {
        Menu menu = menu("Side panel");
        // Each key opens the tab in its place, whichever question is asked.
        for (int place = 0; place < MOST_TABS; place++) {
            int index = place;
            MenuItem item = items.item(
                    "",
                    place + 1 < MOST_TABS ? "F" + (place + 2) : "F12",
                    () -> bench.studies.current.set(bench.studies
                            .suiting(bench.query.algorithm.get().question())
                            .get(index)));
            bench.query.algorithm.subscribe(algorithm -> {
                List<PanelModel> offered = bench.studies.suiting(algorithm.question());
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
        for (Question question : Catalog.questions()) {
            menu.getItems()
                    .add(items.item(
                            question.title(),
                            "Shortcut+" + (menu.getItems().size() + 1),
                            () -> bench.query.ask(question)));
        }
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
                            bench.presenting.set(false);
                            bench.tool.set(Tool.START);
                        }),
                        new SeparatorMenuItem(),
                        items.item("Play or pause", "Space", playback::toggle),
                        items.item("Step forward", "Period", () -> playback.step(1)),
                        items.item("Step back", "Comma", () -> playback.step(-1)),
                        items.item("Go to the first step", "Home", () -> playback.seek(0)),
                        items.item("Go to the last step", "End", () -> playback.seek(playback.size())),
                        items.item(
                                "Play the day, or stop",
                                "D",
                                () -> bench.studies.day.playing.set(!bench.studies.day.playing.get())),
                        items.item("Faster", "F", () -> playback.changeSpeed(1)),
                        items.item("Slower", "S", () -> playback.changeSpeed(-1)));
        return menu;
    }

    private Menu view() {
        Menu menu = menu(
                "_View",
                items.item("Zoom in", "Shortcut+Equals", () -> bench.camera.zoom(2)),
                items.item("Zoom out", "Shortcut+Minus", () -> bench.camera.zoom(0.5)),
                items.item("Fit the answer", "Shortcut+9", bench::fitAnswer),
                items.item("Fit the whole map", "Shortcut+0", bench::fitMap),
                new SeparatorMenuItem(),
                studies(),
                new SeparatorMenuItem());
        for (MapLayer part : MapLayers.all()) {
            menu.getItems().add(items.check(part.title(), "", Ui.membership(bench.parts, part)));
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        items.check("Reduce motion", "", bench.reducedMotion),
                        items.item("Background tiles, on or off…", "", files::toggleTiles),
                        items.item(
                                "Switch between dark and light",
                                "Shortcut+T",
                                () -> bench.palette.set(
                                        bench.palette.get() == Palette.DARK ? Palette.LIGHT : Palette.DARK)));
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
        ExportActions export = new ExportActions(bench, dialogs);
        return new MenuItem[] {
            items.ofMap("Picture…", "", export::picture),
            items.ofRun("Animation…", export::film),
            items.ofRun("Answer…", export::answer),
            items.ofRun("Trace…", export::trace),
            items.ofMap("Roads with their levels…", "", export::roads),
            items.ofMap("Voronoi cells…", "", export::cells),
            items.ofMap("Plain map…", "", export::plainMap)
        };
    }

    private void showAbout() {
        bench.notice.set(Notice.info(
                "Waylight "
                        + Objects.requireNonNullElse(Menus.class.getPackage().getImplementationVersion(), ""),
                "Watch searches run on real road maps. MIT licence.\n\nThe manual, in the "
                        + "folder docs, cites the paper behind each question."));
    }
}
