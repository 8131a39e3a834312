package org.waylight.app.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.waylight.app.debug.DebugFrame;
import org.waylight.app.debug.PaneLayout;
import org.waylight.app.debug.SelectionCard;
import org.waylight.app.files.Dialogs;
import org.waylight.app.files.ImportDialog;
import org.waylight.app.files.ReportDialog;
import org.waylight.app.learn.Gallery;
import org.waylight.app.map.GraphCard;
import org.waylight.app.map.MapCanvas;
import org.waylight.app.map.MapView;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Deferred;
import org.waylight.app.ui.Ui;
import org.waylight.app.ui.WindowWidths;

/** Lays the views out in a stage. */
public final class MainWindow implements AutoCloseable {
    private final Workbench bench;
    private final MapView map;

    public MainWindow(Workbench bench, Stage stage, double width, double height) {
        this.bench = bench;
        // First, since the first control to be made would otherwise load JavaFX's own theme, only to drop it.
        Theme.follow(bench.appearance.palette);
        map = new MapView(bench.models, bench.extensions, bench.frames, bench.saves, new MapMenu(bench)::show);
        Dialogs dialogs = new Dialogs(bench.map, bench.home, bench.notice::set, stage);
        Runnable opener = () -> dialogs.open("Open", List.of()).ifPresent(file -> bench.opener.open(List.of(file)));
        LeftColumn left = new LeftColumn(bench, opener, () -> dialogs.open("Open a trace", List.of()));
        map.addCard(new SelectionCard(bench.debugger));
        map.addCard(new GraphCard(bench.graphEditor, bench.map, bench.query.question));
        Menus menus = new Menus(bench, stage, dialogs, left.question, map::toggleLayers, opener);
        TopBar topBar = new TopBar(bench, menus);
        BorderPane page = new BorderPane(
                mapOrGallery(new DebugFrame(bench.debugger, left, map, map.timeline())), topBar, null, null, left);
        bench.panels.workspace().subscribe(workspace -> {
            if (workspace == Workspace.LEARN && page.getRight() == null) {
                page.setRight(new RightColumn(bench, page.widthProperty()));
            }
        });
        // The menus stay in the scene, or their shortcuts would stop working.
        Ui.follow(
                () -> Ui.show(
                        topBar,
                        !(bench.appearance.presenting.get()
                                && bench.lessons.lesson.get() != null
                                && bench.panels.workspace().get() == Workspace.LEARN)),
                bench.appearance.presenting,
                bench.lessons.lesson,
                bench.panels.workspace());
        page.disableProperty().bind(bench.imports.file.isNotNull().or(bench.map.showsReport));
        StackPane root = new StackPane(page);
        Deferred.add(root, bench.map.showsReport, () -> new ReportDialog(bench.map));
        Deferred.add(root, bench.imports.file.isNotNull(), () -> new ImportDialog(bench.imports));
        Scene scene = new Scene(root, width, height);
        Theme.addSheets(scene);
        WindowWidths.markRootOf(scene);
        acceptDrops(scene);
        followClicker(scene);
        keepSpaceForPlaying(scene);
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        bench.appearance.presenting.addListener((property, before, presenting) -> {
            scene.getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), presenting);
            stage.setFullScreen(presenting);
        });
        Ui.follow(
                () -> Ui.show(left, needsColumn(scene)),
                bench.appearance.presenting,
                bench.notice,
                bench.panels.workspace(),
                bench.panels.current,
                bench.debugger.layout.isShown(PaneLayout.Pane.LEFT),
                scene.widthProperty());
        stage.setScene(scene);
        stage.setOnCloseRequest(event -> {
            event.consume();
            bench.requestClose(stage::hide);
        });
        stage.setMinWidth(960);
        stage.setMinHeight(520);
        stage.getIcons().setAll(new Image(Theme.url("icons/waylight.png")));
        bench.map.shown.subscribe(shown -> stage.setTitle(shown == null ? "Waylight" : shown.title() + " – Waylight"));
        map.canvas().requestFocus();
    }

    public MapCanvas canvas() {
        return map.canvas();
    }

    /** Learn's front page has the gallery of lessons in the place of the map. It is made when it is first shown. */
    private Node mapOrGallery(Node mapArea) {
        StackPane centre = new StackPane(mapArea);
        centre.setMinSize(0, 0);
        Ui.follow(
                () -> {
                    boolean isFrontPage = bench.learning.showsFrontPage();
                    if (isFrontPage && centre.getChildren().size() == 1) {
                        centre.getChildren().add(new Gallery(bench.learning));
                    }
                    centre.getChildren().forEach(child -> child.setVisible(child.equals(mapArea) != isFrontPage));
                },
                bench.panels.workspace(),
                bench.lessons.showsFrontPage);
        return centre;
    }

    /**
     * A presentation needs the left column only for a lesson's text, and a grid of maps in a narrow window needs its
     * room. In Debug the user may fold it. A notice always brings it back.
     */
    private boolean needsColumn(Scene scene) {
        boolean isCrowded =
                scene.getWidth() < WindowWidths.NARROW && bench.panels.model().hasCaptions();
        boolean isPresented =
                bench.appearance.presenting.get() && bench.panels.workspace().get() != Workspace.LEARN;
        boolean isFolded = bench.panels.workspace().get() == Workspace.DEBUG
                && !bench.debugger.layout.isShown(PaneLayout.Pane.LEFT).get();
        return bench.notice.get() != null || !(isCrowded || isPresented || isFolded);
    }

    /** Scroll panes and lists would take a clicker's keys for themselves before they reached the menu's shortcuts. */
    private void followClicker(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean isPresenting = bench.appearance.presenting.get();
            // Some clickers send the arrow keys, which are free for that in a presentation unless the user is typing.
            boolean takesArrows =
                    isPresenting && !(scene.getFocusOwner() instanceof TextInputControl) && !event.isShortcutDown();
            int steps =
                    switch (event.getCode()) {
                        case PAGE_DOWN -> 1;
                        case PAGE_UP -> -1;
                        case RIGHT -> takesArrows ? 1 : 0;
                        case LEFT -> takesArrows ? -1 : 0;
                        default -> 0;
                    };
            if (steps != 0
                    && (isPresenting
                            || bench.lessons.lesson.get() != null
                            || bench.panels.workspace().get() == Workspace.LEARN)) {
                bench.learning.click(steps);
                event.consume();
            } else if (isPresenting && event.getCode() == KeyCode.ESCAPE) {
                bench.appearance.presenting.set(false);
            }
        });
    }

    /** In Debug one clicks small buttons all the time, and Space would then press the last of them again. */
    private void keepSpaceForPlaying(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            Node focused = scene.getFocusOwner();
            boolean wasClicked =
                    (focused instanceof ButtonBase || focused instanceof ComboBox) && !focused.isFocusVisible();
            if (event.getCode() == KeyCode.SPACE
                    && wasClicked
                    && bench.panels.workspace().get() == Workspace.DEBUG
                    && bench.imports.file.get() == null) {
                bench.playback.toggle();
                event.consume();
            }
        });
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<Path> files =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            if (!files.isEmpty()) {
                bench.opener.open(files);
            }
            event.setDropCompleted(!files.isEmpty());
        });
    }

    @Override
    public void close() {
        map.close();
        bench.close();
    }
}
