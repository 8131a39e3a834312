package org.waylight.app.shell;

import static org.waylight.app.shell.MenuItems.menu;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.waylight.app.files.Dialogs;
import org.waylight.app.files.ExportActions;
import org.waylight.app.files.FileActions;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.app.work.Notice;
import org.waylight.course.handout.Handout;
import org.waylight.formats.BundledMap;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.options.FileRole;

/** The actions that open and write files: the File menu, and the buttons for maps and exports. */
final class FileMenus {
    private final Workbench bench;
    private final Stage stage;
    private final Dialogs dialogs;
    private final MenuItems items;
    private final FileActions actions;

    FileMenus(Workbench bench, Stage stage, Dialogs dialogs, MenuItems items) {
        this.bench = bench;
        this.stage = stage;
        this.dialogs = dialogs;
        this.items = items;
        actions = new FileActions(
                bench.map, bench.projects, bench.imports, bench.online, bench.opener, bench.home, dialogs);
        bench.extensions.imports.set(actions);
    }

    /** The open map's name, with the other choices. */
    MenuButton mapButton() {
        MenuButton button = new MenuButton("");
        button.setId("maps");
        button.setMnemonicParsing(false);
        button.setMaxWidth(160);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setTooltip(new Tooltip("Open another map"));
        button.getItems().addAll(bundledMaps());
        button.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        items.item("Open a file…", "", actions::open),
                        items.item("Open a town…", "", this::openTown));
        bench.map.opened.subscribe(
                opened -> button.setText(opened == null ? "Map" : opened.map().title()));
        return button;
    }

    MenuButton exportButton() {
        MenuButton button = new MenuButton("Export", Ui.icon(Icon.EXPORT), exports());
        button.setMinWidth(Region.USE_PREF_SIZE);
        return Ui.styled(button, "export");
    }

    Menu file() {
        Menu menu = menu(
                "_File",
                items.item("Open…", "Shortcut+O", actions::open),
                items.item("Open the copied files", "Shortcut+V", this::openCopied),
                items.item("Open a town…", "Shortcut+Shift+O", this::openTown),
                recent(),
                menu("Bundled maps", bundledMaps()),
                items.item("Download this area…", "", actions::download),
                new SeparatorMenuItem(),
                items.ofMap("Save the project", "Shortcut+S", () -> actions.save(() -> {})),
                items.ofMap("Save the project as…", "Shortcut+Shift+S", () -> actions.saveAs(() -> {})),
                menu("Export", exports()),
                new SeparatorMenuItem(),
                menu(
                        "Add to this map",
                        layer(FileRole.POIS, "Load places"),
                        layer(FileRole.INCIDENTS, "Load incidents"),
                        layer(FileRole.BOUNDARY, "Load the incidents’ boundary"),
                        layer(FileRole.HOMES, "Load homes"),
                        layer(FileRole.ZONES, "Load zones"),
                        layer(FileRole.TRAFFIC, "Load traffic"),
                        layer(FileRole.CONTEXT, "Load context"),
                        items.ofMap("Scatter places…", "", actions::scatter),
                        items.ofMap("Safety from an attribute…", "", actions::safetyFromAttribute)),
                items.ofMap("Import report", "", () -> bench.map.showsReport.set(true)));
        // The system's bar has a Quit of its own, which asks the window to close in the same way.
        if (!SystemMenuBar.exists()) {
            Runnable quit = () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
            menu.getItems().addAll(new SeparatorMenuItem(), items.item("Quit", "Shortcut+Q", quit));
        }
        return menu;
    }

    MenuItem tiles() {
        return items.item("Background tiles, on or off…", "", actions::toggleTiles);
    }

    /** The keyboard's way to drop files on the window. */
    private void openCopied() {
        List<Path> copied = Clipboard.getSystemClipboard().getFiles().stream()
                .map(File::toPath)
                .toList();
        if (copied.isEmpty()) {
            bench.notice.set(Notice.info("No file is copied", "Copy a file in your file manager, then paste it here."));
        } else {
            bench.opener.open(copied);
        }
    }

    private void openTown() {
        bench.online.askForTown(stage);
    }

    private MenuItem layer(FileRole role, String title) {
        return items.ofMap(title + "…", "", () -> actions.addLayer(role, title));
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

    private MenuItem[] bundledMaps() {
        return BundledMap.all().stream()
                .map(map -> items.item(map.title(), "", () -> bench.map.open(map.id())))
                .toArray(MenuItem[]::new);
    }

    private MenuItem[] exports() {
        ExportActions export = new ExportActions(
                bench.map, bench.query, bench.playback, bench.camera, bench.frames, bench.saves, dialogs);
        bench.extensions.exports.set(export);
        List<MenuItem> all = new ArrayList<>(List.of(
                items.ofMap("Picture…", "", export::picture),
                items.ofRun("Animation…", export::film),
                items.ofRun("Web page…", () -> export.handout(Handout.PAGE, lessonOnShow())),
                items.ofRun("Worksheet with answers…", () -> export.handout(Handout.WORKSHEET, lessonOnShow())),
                items.ofRun("Answer…", export::answer),
                items.ofMap("Table for a file of starts…", "", () -> bench.tables.ask(dialogs, false)),
                tableOfPairs(),
                items.ofRun("Trace…", export::trace),
                items.ofMap("Roads with their levels…", "", export::roads),
                items.ofMap("Plain map…", "", export::plainMap)));
        bench.extensions.exporters.forEach(
                exporter -> all.add(items.ofMap(exporter.title() + "…", "", () -> export.extra(exporter))));
        return all.toArray(MenuItem[]::new);
    }

    private MenuItem tableOfPairs() {
        MenuItem item = items.item("Table between two files of points…", "", () -> bench.tables.ask(dialogs, true));
        item.disableProperty()
                .bind(bench.query.question.map(question -> !question.ends().hasDestination()));
        return item;
    }

    private Optional<Lesson> lessonOnShow() {
        return Optional.ofNullable(bench.lessons.lesson.get())
                .filter(lesson -> bench.panels.workspace().get() == Workspace.LEARN);
    }
}
