package org.waylight.app.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.waylight.app.explore.AlgorithmForm;
import org.waylight.app.explore.AnswerPane;
import org.waylight.app.explore.LayersForm;
import org.waylight.app.explore.PanelTabs;
import org.waylight.app.explore.PlaceSearch;
import org.waylight.app.explore.QuestionList;
import org.waylight.app.explore.ResultsList;
import org.waylight.app.explore.SearchBox;
import org.waylight.app.explore.TimelineBar;
import org.waylight.app.files.ImportDialog;
import org.waylight.app.files.ReportDialog;
import org.waylight.app.learn.LessonBar;
import org.waylight.app.map.MapCanvas;
import org.waylight.app.map.MapView;
import org.waylight.app.ui.Ui;

/** Lays the views out in a stage. */
public final class MainWindow implements AutoCloseable {
    private final Workbench bench;
    private final MapView map;

    public MainWindow(Workbench bench, Stage stage, double width, double height) {
        this.bench = bench;
        map = new MapView(bench.models, bench.extensions, bench.frames, bench.saves, bench.notice);
        Menus menus = new Menus(bench, stage);
        HBox top = Ui.styled(
                new HBox(
                        Ui.label("Waylight", "brand"),
                        menus.bar(),
                        Ui.spacer(),
                        new SearchBox(
                                new PlaceSearch(bench.map.shown, bench.models.background(), bench.notice::set),
                                bench.query,
                                bench.camera),
                        menus.mapButton(),
                        menus.exportButton()),
                "top-bar");
        BorderPane middle = new BorderPane(map);
        middle.setTop(new LessonBar(bench.lessons));
        middle.setBottom(new TimelineBar(bench.query, bench.playback, bench.appearance.palette));
        Node left = Ui.styled(
                Ui.scrolling(
                        new QuestionList(bench.query),
                        new AlgorithmForm(bench.query, bench.map.shown),
                        new LayersForm(bench.map, bench.query, bench.appearance)),
                "left-side");
        Node right = Ui.styled(
                Ui.scrolling(
                        new AnswerPane(
                                bench.query,
                                bench.extensions,
                                () -> new ResultsList(
                                        bench.map,
                                        bench.query,
                                        bench.playback,
                                        bench.appearance.palette,
                                        bench.panels)),
                        new PanelTabs(bench.panels)),
                "right-side");
        BorderPane page = new BorderPane(middle, top, right, null, left);
        page.disableProperty().bind(bench.imports.file.isNotNull().or(bench.map.showsReport));
        Scene scene = new Scene(
                new StackPane(page, new ReportDialog(bench.map), new ImportDialog(bench.imports)), width, height);
        Theme.follow(bench.appearance.palette, scene);
        acceptDrops(scene);
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        bench.appearance.presenting.addListener((property, before, presenting) -> {
            page.setLeft(presenting ? null : left);
            scene.getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), presenting);
            stage.setFullScreen(presenting);
        });
        stage.setScene(scene);
        stage.setOnCloseRequest(event -> {
            event.consume();
            bench.requestClose(stage::hide);
        });
        stage.setMinWidth(1000);
        stage.setMinHeight(560);
        stage.getIcons().setAll(new Image(Theme.url("icons/waylight.png")));
        bench.map.shown.subscribe(shown -> stage.setTitle(shown == null ? "Waylight" : shown.title() + " – Waylight"));
        map.canvas().requestFocus();
    }

    public MapCanvas canvas() {
        return map.canvas();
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
