package org.waylight.app.map;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.waylight.app.extension.Extensions;
import org.waylight.app.extension.Models;
import org.waylight.app.model.Camera;
import org.waylight.app.model.Framing;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.app.tools.MouseTool;
import org.waylight.app.tools.Pointer;
import org.waylight.app.ui.Deferred;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SaveQueue;
import org.waylight.app.work.SolverWork;
import org.waylight.app.work.Worker;
import org.waylight.engine.map.InputException;
import org.waylight.render.canvas.Margins;
import org.waylight.render.scene.FramePainter;

/** The map with all that floats over it: its buttons at the top right, and the timeline and its captions below. */
public final class MapView extends StackPane {
    /** In a presentation, lines and labels are so many times larger. */
    private static final double PRESENTED_SIZE = 1.6;

    private final MapCanvas canvas;
    private final LinkedMaps maps;
    private final LayersPopOver layers;
    private final TimelineBar timeline;
    private final VBox foot;

    /** Held so that it is not collected, since its source knows it only weakly. */
    private final ObservableValue<Number> mapCount;

    /** @param menu shows the menu for a point of one of the maps */
    public MapView(
            Models models, Extensions extensions, FrameSource frames, SaveQueue saves, BiConsumer<Node, Pointer> menu) {
        Camera camera = models.camera();
        Panels panels = extensions.panels;
        canvas = new MapCanvas(camera, () -> camera.isHeld() ? null : frames.frameOf(0));
        canvas.onTick(seconds -> {
            camera.resize(
                    canvas.getWidth(),
                    canvas.getHeight(),
                    getScene().getWindow().getRenderScaleX());
            camera.advance(models.appearance().reducedMotion.get() ? Double.POSITIVE_INFINITY : seconds);
            models.playback().advance(seconds);
        });
        models.query().replay.addListener((property, before, after) -> canvas.drawSoon());
        // After a seek in Debug, the map is drawn on its thread while the panes are filled on this one. Listeners for
        // invalidation are told before theirs are. The position is 0 for a moment whenever the run changes.
        Playback playback = models.playback();
        playback.position.addListener((InvalidationListener) changed -> {
            if (playback.position.get() > 0
                    && !playback.playing.get()
                    && panels.workspace().get() == Workspace.DEBUG) {
                canvas.drawNow();
            }
        });
        canvas.setId("map");
        canvas.setFocusTraversable(true);
        canvas.setAccessibleText("Map. The arrow keys pan, and Enter clicks its middle.");

        HoverCard hover = new HoverCard(panels, extensions::objectAt);
        ToolBox tools = new ToolBox(
                extensions.tools, models.editing(), models.map().history, models.query().question, models.map().shown);
        layers = new LayersPopOver(models.map(), models.appearance(), panels, camera);
        Node buttons = buttons(models);
        setAlignment(buttons, Pos.TOP_RIGHT);
        setAlignment(layers.cover, Pos.TOP_RIGHT);
        setMargin(layers.cover, new Insets(12, 58, 0, 0));
        // The tools stand under the legend, where the pop-over of layers does not cover them.
        setAlignment(tools, Pos.TOP_LEFT);
        setMargin(tools, new Insets(92, 12, 12, 12));

        timeline = new TimelineBar(models.query(), models.playback(), models.theme(), panels.workspace());
        Banner banner = new Banner(models.query(), models.playback(), camera, models.editing(), panels);
        List<Node> floating = List.of(tools, buttons, timeline, banner, layers.cover);
        canvas.keepLabelsClearOf(floating);
        new Gestures(frames, camera, canvas, new Hand(models, tools, hover::describe, menu)).install();
        mapCount = panels.mapCount();
        maps = new LinkedMaps(canvas, mapCount, number -> {
            MapCanvas further = new MapCanvas(camera, () -> frames.frameOf(number));
            further.setId("map-" + (number + 1));
            further.keepLabelsClearOf(floating);
            new Gestures(frames, camera, further, new Hand(models, tools, pointer -> {}, menu)).install();
            return further;
        });

        Node crosshair = Ui.icon(Icon.CROSSHAIR);
        crosshair.setMouseTransparent(true);
        crosshair.visibleProperty().bind(canvas.focusVisibleProperty());
        foot = foot(models, saves, banner, timeline);
        Ui.follow(
                () -> arrange(models, panels, buttons),
                panels.workspace(),
                panels.current,
                mapCount,
                models.appearance().presenting);
        Deferred.addAll(this, maps, layers.cover, crosshair, foot, tools, buttons, hover);
        getStyleClass().add("map-view");
        setMinSize(0, 0);
    }

    /** Floats a card over the foot of the map, above the timeline. */
    public void addCard(Node card) {
        foot.getChildren().add(0, card);
    }

    /** The timeline, which Debug takes from over the map for as long as it is open. */
    public Region timeline() {
        return timeline;
    }

    /**
     * Maps side by side have their credits and captions where the timeline would float, so they end above it. The maps
     * of a grid are so small that the buttons would hide an end of the route. A presentation has larger lines and
     * labels, narrower margins and no buttons on the map.
     */
    private void arrange(Models models, Panels panels, Node buttons) {
        boolean presents = models.appearance().presenting.get();
        boolean isDocked = panels.workspace().get() == Workspace.DEBUG;
        boolean isSplit = mapCount.getValue().intValue() > 1;
        boolean isGrid = panels.model().hasCaptions();
        setMargin(maps, new Insets(0, isGrid ? 62 : 0, isGrid ? 64 : isSplit && !isDocked ? 98 : 0, 0));
        setMargin(foot, new Insets(12, 12, isSplit && !isDocked ? 8 : 28, 12));
        setMargin(buttons, new Insets(isSplit && !isGrid ? 12 + FramePainter.TITLE_HEIGHT : 12, 12, 12, 12));
        if (!isDocked && !foot.getChildren().contains(timeline)) {
            foot.getChildren().add(timeline);
        }
        Margins usual = isGrid ? Margins.GRID : Margins.WINDOW;
        models.camera().setMargins(isDocked ? Margins.DOCKED : presents ? Margins.PRESENTED : usual);
        models.camera().setMagnification(presents ? PRESENTED_SIZE : 1);
        buttons.setVisible(!presents);
        foot.setTranslateY(presents ? -10 : 0);
    }

    public void close() {
        maps.close();
    }

    public MapCanvas canvas() {
        return canvas;
    }

    /** Opens the pop-over of layers, or closes it. */
    public void toggleLayers() {
        layers.toggle();
    }

    private Node buttons(Models models) {
        Framing framing = new Framing(models.camera(), models.map(), models.query());
        ToggleButton edit = Ui.withIcon(new ToggleButton(), Icon.EDIT, "Edit the map");
        edit.getTooltip().setText("Edit the map (Ctrl E)");
        edit.selectedProperty().bindBidirectional(models.editing().showsTools);
        VBox zoom = new VBox(
                Ui.iconButton(Icon.PLUS, "Zoom in", () -> framing.camera().zoom(2)),
                Ui.iconButton(Icon.MINUS, "Zoom out", () -> framing.camera().zoom(0.5)),
                Ui.iconButton(Icon.FIT_ANSWER, "Fit the answer", framing::fitAnswer),
                Ui.iconButton(Icon.FIT_MAP, "Fit the whole map", framing::fitMap));
        VBox both = new VBox(
                8,
                Ui.styled(new VBox(layers.button, edit), "floating", "map-buttons"),
                Ui.styled(zoom, "floating", "map-buttons"));
        both.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        return both;
    }

    private static VBox foot(Models models, SaveQueue saves, Banner banner, TimelineBar timeline) {
        MapModel map = models.map();
        SolverWork work = models.searchThread().work();
        VBox foot = new VBox(6);
        Deferred.addAll(
                foot,
                new ProgressCard(
                        map.loader.state().isEqualTo(Worker.State.SLOW), map.stage, map.progress, map.loader::cancel),
                new ProgressCard(
                        work.state().isEqualTo(Worker.State.SLOW),
                        models.query().searcher.busy().map(isSearching -> isSearching ? "Searching" : "Working it out"),
                        work.progress(),
                        work::stop),
                new StoppedCard(work, models.query().replay),
                new ProgressCard(
                        ProgressCard.onceSlow(saves.busy()), saves.status(), saves.progress(), saves::cancelCurrent),
                new ToolHint(map, models.editing()),
                banner,
                timeline);
        foot.setAlignment(Pos.BOTTOM_CENTER);
        foot.setPickOnBounds(false);
        return foot;
    }

    /** Passes the gestures on one map to the tools, the hover card and the menu. */
    private record Hand(
            Models models, ToolBox tools, Consumer<Optional<Pointer>> onHover, BiConsumer<Node, Pointer> menu)
            implements Gestures.Listener {
        @Override
        public MouseTool tool() {
            return tools.current();
        }

        @Override
        public void hover(Optional<Pointer> pointer) {
            onHover.accept(pointer);
        }

        @Override
        public void showMenu(Node surface, Pointer pointer) {
            menu.accept(surface, pointer);
        }

        @Override
        public void refuse(InputException refusal) {
            models.notices().accept(Notice.error("That cannot be done there", refusal));
        }

        @Override
        public boolean alwaysPans() {
            return models.appearance().scrollingPans.get();
        }
    }
}
