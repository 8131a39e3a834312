package org.waylight.app;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import org.waylight.app.map.MapCanvas;
import org.waylight.app.panel.Workspace;
import org.waylight.app.shell.Workbench;
import org.waylight.engine.Catalog;
import org.waylight.engine.search.Question;
import org.waylight.formats.io.ScratchFolder;

/**
 * Goes through every question and workspace in a window that is never shown, and ends. The launcher and the installer
 * run it once to learn which classes to put in Java's class archive, from which the real window then starts.
 */
public final class Rehearsal {
    private static final long MOST_SECONDS = 90;
    private static final long PAUSE_MILLIS = 20;
    private static final double WIDTH = 960;
    private static final double HEIGHT = 520;

    private final Workbench bench;
    private final MapCanvas canvas;

    private Rehearsal(Workbench bench, MapCanvas canvas) {
        this.bench = bench;
        this.canvas = canvas;
    }

    public static void main(String[] arguments) throws IOException {
        ScratchFolder home = ScratchFolder.create();
        CompletableFuture<Rehearsal> opened = new CompletableFuture<>();
        Launcher.launch(
                List.of(),
                home.path(),
                stage -> showOnePixel(),
                (bench, window) -> opened.complete(new Rehearsal(bench, window.canvas())));
        boolean isDone = opened.thenAcceptAsync(Rehearsal::run)
                .orTimeout(MOST_SECONDS, TimeUnit.SECONDS)
                .handle((done, fault) -> fault == null)
                .join();
        home.close();
        System.exit(isDone ? 0 : 1);
    }

    /** The classes that put a window on the screen are loaded only if some window is shown. */
    private static void showOnePixel() {
        Stage pixel = new Stage(StageStyle.UNDECORATED);
        pixel.setScene(new Scene(new Region(), 1, 1));
        pixel.setOpacity(0);
        pixel.show();
    }

    private void run() {
        playOut(() -> {});
        for (Question question : Catalog.questions()) {
            playOut(() -> bench.examples.ask(question));
        }
        playOut(() -> bench.examples.ask(Catalog.questions().get(0)));
        for (Workspace workspace : List.of(Workspace.DEBUG, Workspace.LEARN)) {
            playOut(() -> bench.panels.switchTo(workspace));
        }
    }

    /** Does something, and draws the middle and the end of the search that follows. */
    private void playOut(Runnable action) {
        finish(action);
        finish(() -> bench.playback.seek(bench.playback.size() / 2));
        finish(() -> bench.playback.seek(bench.playback.size()));
        // A window that is not shown is drawn only for a snapshot.
        finish(() -> canvas.getScene().getRoot().snapshot(null, null));
    }

    private void finish(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
        Executor afterPause =
                CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS, Platform::runLater);
        boolean isBusy = true;
        while (isBusy) {
            isBusy = CompletableFuture.supplyAsync(this::layOut, afterPause).join();
        }
    }

    /** No pulse does this for a window that is not shown. A small one has few tiles to paint. */
    private boolean layOut() {
        Parent root = canvas.getScene().getRoot();
        root.applyCss();
        root.resize(WIDTH, HEIGHT);
        root.layout();
        return bench.isBusy();
    }
}
