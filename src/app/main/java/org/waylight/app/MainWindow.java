package org.waylight.app;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import org.waylight.app.map.MapCanvas;
import org.waylight.app.map.MapView;
import org.waylight.app.model.Workbench;
import org.waylight.app.panels.AlgorithmPanel;
import org.waylight.app.panels.LayersPanel;
import org.waylight.app.panels.QuestionPanel;
import org.waylight.app.panels.ResultsPanel;
import org.waylight.app.panels.RouteFacts;
import org.waylight.app.panels.SearchBox;
import org.waylight.app.panels.TimelinePanel;
import org.waylight.app.studies.StudyTabs;
import org.waylight.app.ui.Ui;

/** Lays the views out in a stage. */
public final class MainWindow implements AutoCloseable {
    private final Workbench bench;
    private final MapView map;

    public MainWindow(Workbench bench, Stage stage, double width, double height) {
        this.bench = bench;
        map = new MapView(bench);
        Menus menus = new Menus(bench, stage);
        HBox top = Ui.styled(
                new HBox(
                        Ui.label("Waylight", "brand"),
                        menus.bar(),
                        Ui.spacer(),
                        new SearchBox(bench),
                        menus.mapButton(),
                        menus.exportButton()),
                "top-bar");
        BorderPane middle = new BorderPane(map);
        middle.setBottom(new TimelinePanel(bench));
        Node left = Ui.styled(
                Ui.scrolling(new QuestionPanel(bench.query), new AlgorithmPanel(bench), new LayersPanel(bench)),
                "left-side");
        Node right = Ui.styled(
                Ui.scrolling(new ResultsPanel(bench), new RouteFacts(bench), new StudyTabs(bench)), "right-side");
        Scene scene = new Scene(new BorderPane(middle, top, right, null, left), width, height);
        Theme.follow(bench.palette, scene);
        acceptDrops(scene);
        stage.setScene(scene);
        stage.setOnCloseRequest(event -> {
            event.consume();
            bench.map.afterAskingAboutEdits(stage::hide);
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
                bench.map.openFiles(files);
            }
            event.setDropCompleted(!files.isEmpty());
        });
    }

    @Override
    public void close() {
        map.canvas().close();
        bench.close();
    }
}
