package org.waylight.app.map;

import java.util.List;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.waylight.app.shell.Workbench;
import org.waylight.app.ui.Ui;
import org.waylight.formats.io.Progress;

/** The map with all that floats over it. */
public final class MapView extends StackPane {
    private final MapCanvas canvas;
    private final MapCanvas twin;

    public MapView(Workbench bench) {
        canvas = new MapCanvas(bench, bench::frame, true);
        twin = new MapCanvas(bench, bench::rivalFrame, false);
        bench.studies.versus.open.subscribe(open -> Ui.show(twin, open));
        HBox maps = Ui.styled(new HBox(2, canvas, twin), "maps");
        for (MapCanvas each : List.of(canvas, twin)) {
            each.setPrefWidth(0);
            HBox.setHgrow(each, Priority.ALWAYS);
        }
        canvas.setId("map");
        canvas.setFocusTraversable(true);
        canvas.setAccessibleText("Map. The arrow keys pan, and Enter clicks its middle.");
        HoverCard hover = new HoverCard(bench);
        ToolBox tools = new ToolBox(bench);
        setAlignment(tools, Pos.TOP_LEFT);
        setMargin(tools, new Insets(12));
        new Gestures(bench, canvas, tools::current, hover::describe).install();

        new Gestures(bench, twin, tools::current, pointer -> {}).install();
        Region crosshair = Ui.icon("crosshair");
        crosshair.setMouseTransparent(true);
        crosshair.visibleProperty().bind(canvas.focusVisibleProperty());
        VBox messages = new VBox(
                8,
                new ToolHint(bench),
                new Banner(bench),
                new ProgressCard(bench.map.loader, bench.map.stage, bench.map.progress),
                new ProgressCard(bench.query.searcher, new SimpleStringProperty("Searching"), bench.query.progress),
                new ProgressCard(
                        bench.writer, new SimpleStringProperty("Saving"), new SimpleDoubleProperty(Progress.UNKNOWN)),
                new NoticeCard(bench.notice));
        messages.setAlignment(Pos.TOP_CENTER);
        messages.setPickOnBounds(false);
        setMargin(messages, new Insets(12, 56, 12, 56));
        VBox zoom = new VBox(
                4,
                Ui.iconButton("plus", "Zoom in", () -> bench.camera.zoom(2)),
                Ui.iconButton("minus", "Zoom out", () -> bench.camera.zoom(0.5)),
                Ui.iconButton("crosshair", "Fit the answer", bench::fitAnswer),
                Ui.iconButton("frame", "Fit the whole map", bench::fitMap));
        zoom.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(zoom, Pos.TOP_RIGHT);
        setMargin(zoom, new Insets(12));
        getChildren().addAll(maps, crosshair, messages, tools, zoom, hover);
        getStyleClass().add("map-view");
        setMinSize(0, 0);
    }

    public void close() {
        canvas.close();
        twin.close();
    }

    public MapCanvas canvas() {
        return canvas;
    }
}
