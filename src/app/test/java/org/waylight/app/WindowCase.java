package org.waylight.app;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;
import org.waylight.app.panel.Panel;
import org.waylight.app.shell.MainWindow;
import org.waylight.app.shell.Workbench;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;

/** The real window on a headless screen, open on Mesa with its first search at its end. */
abstract class WindowCase extends ApplicationTest {
    @TempDir
    Path home;

    Workbench bench;
    MainWindow window;

    @Override
    public void start(Stage stage) {
        bench = new Workbench(home);
        window = new MainWindow(bench, stage, 1600, 900);
        stage.setX(0);
        stage.setY(0);
        stage.show();
    }

    @Override
    public void stop() {
        window.close();
    }

    @BeforeEach
    void openMesa() {
        interact(() -> bench.map.open("mesa"));
        await(() -> bench.query.replay.get() != null);
        finish();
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

    /** The model of one of the panels on offer. */
    <M> M panel(Class<M> type) {
        return bench.panels.offered.get().stream()
                .map(Panel::model)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    String text(String query) {
        return lookup(query).queryLabeled().getText();
    }

    Point2D onScreen(Point point) {
        return window.canvas()
                .localToScreen(
                        bench.camera.shown().screenX(point.x()),
                        bench.camera.shown().screenY(point.y()));
    }

    /** The middle of a long road in the clear part of the view, away from POIs and the start. */
    Point middleOfRoad(int skipped) {
        Network network = map().network();
        Bounds clear = bench.camera
                .shown()
                .bounds()
                .grownBy(-200 / bench.camera.shown().scale());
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
