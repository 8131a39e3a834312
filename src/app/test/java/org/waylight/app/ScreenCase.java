package org.waylight.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.robot.Motion;
import org.testfx.service.query.NodeQuery;
import org.testfx.util.WaitForAsyncUtils;
import org.waylight.app.panel.Panel;
import org.waylight.app.shell.MainWindow;
import org.waylight.app.shell.Workbench;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Junctions;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;
import org.waylight.render.canvas.Viewport;

/** The real window on a headless screen, with no map open yet. */
abstract class ScreenCase extends ApplicationTest {
    @TempDir
    Path home;

    Workbench bench;
    MainWindow window;

    @Override
    public void start(Stage shared) {
        // Pop-overs leave listeners on their stage, so one that all tests shared would keep every window alive.
        Stage stage = new Stage();
        bench = new Workbench(home);
        window = new MainWindow(bench, stage, width(), height());
        stage.setWidth(width());
        stage.setHeight(height());
        stage.setX(0);
        stage.setY(0);
        stage.show();
        stage.requestFocus();
    }

    @Override
    public void stop() {
        List.copyOf(Window.getWindows()).forEach(Window::hide);
        window.close();
    }

    double width() {
        return 1600;
    }

    double height() {
        return 900;
    }

    /**
     * Clicks a control once it is shown. TestFX alone would click where a hidden one last stood, and would not wait for
     * the pulse that lays out what the last click brought on screen.
     */
    @Override
    public FxRobot clickOn(String query, Motion motion, MouseButton... buttons) {
        await(() -> shown(query).isPresent());
        interact(() -> List.copyOf(Window.getWindows()).forEach(each -> {
            each.getScene().getRoot().applyCss();
            each.getScene().getRoot().layout();
        }));
        Optional<Node> target = WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(() -> shown(query)));
        return clickOn(target.orElseThrow(), motion, buttons);
    }

    /** Waits first for the panes that come into the scene one in each frame. */
    @Override
    public NodeQuery lookup(String query) {
        if (!Platform.isFxApplicationThread()) {
            await(() -> super.lookup(".arriving").tryQuery().isEmpty());
        }
        return super.lookup(query);
    }

    /** The visible match in the window that opened last. TestFX alone searches the windows in no fixed order. */
    private Optional<Node> shown(String query) {
        return List.copyOf(Window.getWindows()).stream()
                .flatMap(each ->
                        from(each.getScene().getRoot()).lookup(query).match(ScreenCase::isShown).tryQuery().stream())
                .reduce((earlier, later) -> later);
    }

    /** Whether a node and all its ancestors are visible. */
    static boolean isShown(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }

    void open(String map) {
        interact(() -> bench.map.open(map));
        await(() -> bench.query.replay.get() != null);
        finish();
    }

    /** Picks a question from the list, and waits for its example. */
    void ask(String id) {
        clickOn("#question").clickOn("#ask-" + id);
        finish();
    }

    /** Clicks a button of the editing tools, which are first asked for if need be. */
    void tool(String id) {
        if (!bench.editing.showsTools.get()) {
            clickOn("#edit-the-map");
        }
        clickOn("#" + id);
    }

    /** Opens a layer's controls in the pop-over. */
    void adjust(String layer) {
        clickOn(bench.panels.layers.adjusted.get() == null ? "#layers" : "#all-layers");
        clickOn("#adjust-" + layer);
    }

    void debug(String tab) {
        clickOn("#workspace-debug").clickOn("#tab-" + tab);
    }

    /** Picks something on Learn's front page. */
    void learn(String id) {
        clickOn("#workspace-learn").clickOn("#learn-" + id);
        idle();
    }

    /** Waits for the background work, and goes to the end of the search. */
    void finish() {
        idle();
        interact(() -> bench.playback.seek(bench.playback.size()));
        await(window.canvas()::isSettled);
    }

    void idle() {
        await(() -> !bench.isBusy());
    }

    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> WaitForAsyncUtils.asyncFx(condition)
                    .get());
        } catch (TimeoutException never) {
            throw new AssertionError("the window never got there", never);
        }
    }

    Answer answer() {
        return bench.query.replay.get().answer();
    }

    RoadMap map() {
        return bench.map.shown.get();
    }

    /** The model of one of the panels on offer, or of a layer's controls. */
    <M> M panel(Class<M> type) {
        return Stream.concat(
                        bench.panels.offered.get().stream().map(Panel::model),
                        bench.panels.layers.all().stream()
                                .map(layer -> layer.controls().model()))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    String text(String query) {
        Node node = lookup(query).query();
        return node instanceof Labeled label ? label.getText() : node.getAccessibleText();
    }

    /** The view once it has stopped gliding. A point that is read off a moving view has moved on before the click. */
    Viewport viewAtRest() {
        await(() -> bench.camera.shown().equals(bench.camera.goal()));
        return bench.camera.shown();
    }

    Point2D onScreen(Point point) {
        Viewport view = viewAtRest();
        return window.canvas().localToScreen(view.screenX(point.x()), view.screenY(point.y()));
    }

    Point2D junction(String id) {
        Junctions junctions = map().network().junctions();
        return onScreen(junctions.point(junctions.indexOf(id)));
    }

    /** The middle of a long road in the clear part of the view, away from POIs and the start. */
    Point middleOfRoad(int skipped) {
        Network network = map().network();
        Viewport view = viewAtRest();
        Bounds clear = view.bounds().grownBy(-200 / view.scale());
        return network.roads()
                .filter(road -> network.lengthMm(road) > 150_000)
                .mapToObj(road -> network.shapes().pointAt(road, 0.5))
                .filter(point -> clear.contains(point.x(), point.y()) && point.distanceTo(bench.query.pin.get()) > 80)
                .filter(point -> map().pois()
                        .indices()
                        .allMatch(poi -> map().pois().point(poi).distanceTo(point) > 80))
                .skip(skipped)
                .findFirst()
                .orElseThrow();
    }

    void typeInto(String query, String text) {
        clickOn(query);
        interact(() -> lookup(query).queryTextInputControl().selectAll());
        write(text).type(KeyCode.ENTER);
    }
}
