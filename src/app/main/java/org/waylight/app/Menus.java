package org.waylight.app;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javafx.beans.binding.Bindings;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.waylight.app.model.History;
import org.waylight.app.model.Notice;
import org.waylight.app.model.Playback;
import org.waylight.app.model.Study;
import org.waylight.app.model.Tool;
import org.waylight.app.model.Workbench;
import org.waylight.app.panels.LayersPanel;
import org.waylight.app.ui.Ui;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Mode;
import org.waylight.engine.search.Question;
import org.waylight.formats.BundledMap;
import org.waylight.formats.io.Fields;
import org.waylight.render.Backdrop;
import org.waylight.render.Palette;

/** Every action, declared once with its shortcut. */
final class Menus {
    private static final int MOST_TABS = 6;

    private final Workbench bench;
    private final FileActions files;
    private final Stage stage;
    private final List<MenuItem> withShortcuts = new ArrayList<>();

    Menus(Workbench bench, Stage stage) {
        this.bench = bench;
        this.stage = stage;
        files = new FileActions(bench, stage);
    }

    MenuBar bar() {
        return new MenuBar(
                file(),
                edit(),
                search(),
                view(),
                menu(
                        "_Help",
                        item("Shortcuts", "F1", this::showShortcuts),
                        item("About Waylight", "", this::showAbout)));
    }

    /** The open map's name and mode, with the other choices. */
    MenuButton mapButton() {
        MenuButton button = new MenuButton("");
        button.setId("maps");
        button.setMnemonicParsing(false);
        button.setMaxWidth(260);
        button.getItems().addAll(bundledMaps());
        button.getItems().addAll(item("Open a file…", "", files::openMap), new SeparatorMenuItem());
        button.getItems().addAll(modes());
        bench.map.opened.subscribe(opened -> button.setText(
                opened == null
                        ? "Map"
                        : opened.map().title()
                                + opened.mode()
                                        .map(mode -> " · " + Fields.word(mode))
                                        .orElse("")));
        return button;
    }

    MenuButton exportButton() {
        return new MenuButton("Export", null, exports());
    }

    private Menu file() {
        return menu(
                "_File",
                item("Open…", "Shortcut+O", files::openMap),
                menu("Bundled maps", bundledMaps()),
                menu("Travel by", modes()),
                new SeparatorMenuItem(),
                needingMap(item("Load places…", "", files::addPois)),
                needingMap(item("Scatter places…", "", files::scatter)),
                needingMap(item("Load incidents…", "", files::addIncidents)),
                needingMap(item("Load zones…", "", files::addZones)),
                needingMap(item("Load traffic…", "", files::addTraffic)),
                needingMap(item("Safety from an attribute…", "", files::safetyFromAttribute)),
                new SeparatorMenuItem(),
                menu("Export", exports()),
                new SeparatorMenuItem(),
                item(
                        "Quit",
                        "Shortcut+Q",
                        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
    }

    private Menu edit() {
        History history = bench.map.history;
        Menu menu = menu(
                "_Edit",
                named(item("Undo", "Shortcut+Z", history::undo), history.undoName),
                named(item("Redo", "Shortcut+Shift+Z", history::redo), history.redoName),
                new SeparatorMenuItem());
        for (Tool tool : Tool.values()) {
            menu.getItems().add(item(tool.title(), tool.key(), () -> bench.tool.set(tool)));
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
            MenuItem item = item(
                    "",
                    "F" + (place + 2),
                    () -> bench.studies.current.set(bench.studies
                            .suiting(bench.query.algorithm.get().question())
                            .get(index)));
            bench.query.algorithm.subscribe(algorithm -> {
                List<Study> offered = bench.studies.suiting(algorithm.question());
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
                    .add(item(
                            question.title(),
                            "Shortcut+" + (menu.getItems().size() + 1),
                            () -> bench.query.ask(question)));
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item("Find a street or place", "Shortcut+F", () -> stage.getScene()
                                .lookup("#find")
                                .requestFocus()),
                        item(
                                "Start at the middle of the view",
                                "Shortcut+Enter",
                                () -> bench.query.moveStart(bench.camera.goal().centre(), true)),
                        item("Clear the selection and the tool", "Esc", () -> {
                            bench.query.selected.set(-1);
                            bench.tool.set(Tool.START);
                        }),
                        new SeparatorMenuItem(),
                        item("Play or pause", "Space", playback::toggle),
                        item("Step forward", "Period", () -> playback.step(1)),
                        item("Step back", "Comma", () -> playback.step(-1)),
                        item("Next result", "N", playback::nextResult),
                        item("Previous result", "P", playback::previousResult),
                        item("Go to the first step", "Home", () -> playback.seek(0)),
                        item("Go to the last step", "End", () -> playback.seek(playback.size())),
                        item(
                                "Play the day, or stop",
                                "D",
                                () -> bench.studies.day.playing.set(!bench.studies.day.playing.get())),
                        item("Faster", "F", () -> playback.changeSpeed(1)),
                        item("Slower", "S", () -> playback.changeSpeed(-1)));
        return menu;
    }

    private Menu view() {
        Menu menu = menu(
                "_View",
                item("Zoom in", "Shortcut+Equals", () -> bench.camera.zoom(2)),
                item("Zoom out", "Shortcut+Minus", () -> bench.camera.zoom(0.5)),
                item("Fit the answer", "Shortcut+9", bench::fitAnswer),
                item("Fit the whole map", "Shortcut+0", bench::fitMap),
                new SeparatorMenuItem(),
                studies(),
                new SeparatorMenuItem());
        for (Backdrop.Part part : Backdrop.Part.values()) {
            CheckMenuItem layer = new CheckMenuItem(LayersPanel.title(part));
            layer.selectedProperty().bindBidirectional(Ui.membership(bench.parts, part));
            menu.getItems().add(layer);
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item(
                                "Switch between dark and light",
                                "Shortcut+T",
                                () -> bench.palette.set(
                                        bench.palette.get() == Palette.DARK ? Palette.LIGHT : Palette.DARK)));
        return menu;
    }

    private MenuItem[] bundledMaps() {
        return Arrays.stream(BundledMap.values())
                .map(map -> item(map.title(), "", () -> bench.map.open(map.id())))
                .toArray(MenuItem[]::new);
    }

    private MenuItem[] modes() {
        return Arrays.stream(Mode.values())
                .map(mode -> {
                    MenuItem item = item(Ui.capitalised(Fields.word(mode)), "", () -> bench.map.switchMode(mode));
                    bench.map.opened.subscribe(opened ->
                            item.setDisable(opened == null || opened.mode().orElse(mode) == mode));
                    return item;
                })
                .toArray(MenuItem[]::new);
    }

    private MenuItem[] exports() {
        MenuItem answer = item("Answer as GeoJSON…", "", files::exportAnswer);
        answer.disableProperty().bind(bench.query.replay.isNull());
        return new MenuItem[] {
            needingMap(item("Picture as PNG…", "", files::exportPicture)),
            answer,
            needingMap(item("Map as a plain map…", "", files::exportMap))
        };
    }

    private void showShortcuts() {
        GridPane table = new GridPane(18, 3);
        List<MenuItem> items =
                withShortcuts.stream().filter(MenuItem::isVisible).toList();
        int half = (items.size() + 1) / 2;
        for (int i = 0; i < items.size(); i++) {
            table.add(Ui.label(items.get(i).getAccelerator().getDisplayText(), "strong"), i / half * 2, i % half);
            table.add(new Label(items.get(i).getText().replace("…", "")), i / half * 2 + 1, i % half);
        }
        Alert dialog = new Alert(Alert.AlertType.NONE, "", ButtonType.CLOSE);
        dialog.initOwner(stage);
        dialog.setTitle("Shortcuts");
        dialog.getDialogPane()
                .setContent(new VBox(
                        14,
                        table,
                        Ui.label(
                                "On the map: the arrow keys pan (finely with Shift), and Enter clicks the middle.",
                                "muted")));
        dialog.show();
    }

    private void showAbout() {
        bench.notice.set(Notice.info(
                "Waylight "
                        + Objects.requireNonNullElse(Menus.class.getPackage().getImplementationVersion(), ""),
                "Watch searches run on real road maps. MIT licence.\n\nThe manual, in the "
                        + "folder docs, cites the paper behind each question."));
    }

    private MenuItem needingMap(MenuItem item) {
        item.disableProperty().bind(bench.map.opened.isNull());
        return item;
    }

    private MenuItem item(String text, String shortcut, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        if (!shortcut.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(shortcut));
            withShortcuts.add(item);
        }
        return item;
    }

    private static Menu menu(String text, MenuItem... items) {
        return new Menu(text, null, items);
    }
}
