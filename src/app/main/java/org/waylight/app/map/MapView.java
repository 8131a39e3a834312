package org.waylight.app.map;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.extension.Extensions;
import org.waylight.app.extension.Models;
import org.waylight.app.model.Camera;
import org.waylight.app.model.Framing;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Ui;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SaveQueue;
import org.waylight.formats.io.Progress;

/** The map with all that floats over it. */
public final class MapView extends StackPane {
    private final MapCanvas canvas;
    private final LinkedMaps maps;

    public MapView(
            Models models,
            Extensions extensions,
            FrameSource frames,
            SaveQueue saves,
            ObjectProperty<@Nullable Notice> notice) {
        MapModel map = models.map();
        QueryModel query = models.query();
        Camera camera = models.camera();
        canvas = new MapCanvas(camera, () -> frames.frameOf(0));
        canvas.onTick(seconds -> {
            camera.resize(
                    canvas.getWidth(),
                    canvas.getHeight(),
                    getScene().getWindow().getRenderScaleX());
            camera.advance(models.appearance().reducedMotion.get() ? Double.POSITIVE_INFINITY : seconds);
            models.playback().advance(seconds);
        });

        query.replay.addListener((property, before, after) -> canvas.drawSoon());
        canvas.setId("map");
        canvas.setFocusTraversable(true);
        canvas.setAccessibleText("Map. The arrow keys pan, and Enter clicks its middle.");
        HoverCard hover = new HoverCard(extensions.panels, extensions::objectAt);
        ToolBox tools = new ToolBox(extensions.tools, models.editing(), map.history, query.question);
        tools.visibleProperty()
                .bind(extensions.panels.current.map(panel -> !panel.model().hasCaptions()));
        setAlignment(tools, Pos.TOP_LEFT);
        setMargin(tools, new Insets(12));
        Node zoom = zoomButtons(new Framing(camera, map, query));
        canvas.keepLabelsClearOf(List.of(tools, zoom));
        new Gestures(frames, camera, models.notices(), canvas, tools::current, hover::describe).install();

        maps = new LinkedMaps(canvas, extensions.panels.current.flatMap(panel -> panel.model().mapCount), number -> {
            MapCanvas further = new MapCanvas(camera, () -> frames.frameOf(number));
            further.setId("map-" + (number + 1));
            further.keepLabelsClearOf(List.of(tools, zoom));
            new Gestures(frames, camera, models.notices(), further, tools::current, pointer -> {}).install();
            return further;
        });
        Region crosshair = Ui.icon("crosshair");
        crosshair.setMouseTransparent(true);
        crosshair.visibleProperty().bind(canvas.focusVisibleProperty());
        VBox messages = new VBox(
                8,
                new ToolHint(map, models.editing()),
                new Banner(query, models.playback(), camera, models.editing(), extensions.panels),
                new ProgressCard(map.loader.busy(), map.stage, map.progress, map.loader::cancel),
                new ProgressCard(
                        query.searcher.busy(),
                        new SimpleStringProperty("Searching"),
                        query.progress,
                        query.searcher::cancel),
                new ProgressCard(
                        saves.busy(), saves.status(), new SimpleDoubleProperty(Progress.UNKNOWN), saves::cancelCurrent),
                new NoticeCard(notice));
        messages.setAlignment(Pos.TOP_CENTER);
        messages.setPickOnBounds(false);
        setMargin(messages, new Insets(12, 56, 12, 56));

        getChildren().addAll(maps, crosshair, messages, tools, zoom, hover);
        getStyleClass().add("map-view");
        setMinSize(0, 0);
    }

    public void close() {
        maps.close();
    }

    public MapCanvas canvas() {
        return canvas;
    }

    private static Node zoomButtons(Framing framing) {
        VBox zoom = new VBox(
                4,
                Ui.iconButton("plus", "Zoom in", () -> framing.camera().zoom(2)),
                Ui.iconButton("minus", "Zoom out", () -> framing.camera().zoom(0.5)),
                Ui.iconButton("crosshair", "Fit the answer", framing::fitAnswer),
                Ui.iconButton("frame", "Fit the whole map", framing::fitMap));
        zoom.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(zoom, Pos.TOP_RIGHT);
        setMargin(zoom, new Insets(12));
        return zoom;
    }
}
