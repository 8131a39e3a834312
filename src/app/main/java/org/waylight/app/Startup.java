package org.waylight.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.waylight.app.shell.MainWindow;
import org.waylight.app.shell.Theme;
import org.waylight.app.shell.WindowState;
import org.waylight.app.shell.Workbench;
import org.waylight.app.work.Background;
import org.waylight.app.work.ErrorLog;
import org.waylight.app.work.HeldExecutor;
import org.waylight.app.work.Notice;
import org.waylight.formats.cache.MapCache;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.lessons.Course;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.plugins.Plugins;
import org.waylight.formats.traces.ForeignTrace;
import org.waylight.render.canvas.Fonts;

/**
 * Brings the first window to the screen, in steps that keep two cores at work. While the JavaFX thread starts and loads
 * the theme, the models are made and the map is read. While it builds the views, the example is picked. The window is
 * then styled only once, with its answer in it. A map that takes longer is not waited for.
 */
final class Startup {
    private static final Duration MOST_WAIT_FOR_MAP = Duration.ofMillis(150);
    private static final Duration MOST_WAIT_FOR_ANSWER = Duration.ofMillis(200);
    private static final Executor SOON =
            CompletableFuture.delayedExecutor(3, TimeUnit.MILLISECONDS, Platform::runLater);

    private static final Executor ONCE_CALM =
            CompletableFuture.delayedExecutor(3, TimeUnit.SECONDS, task -> Background.yieldingDaemons("warm-up")
                    .newThread(task)
                    .start());

    private final HeldExecutor uiThread = new HeldExecutor(Platform::runLater);
    private final OpenOptions options;
    private final Path named;
    private final CompletableFuture<Workbench> models;

    /** Begins with the work that needs no JavaFX. */
    Startup(OpenOptions options, Path home) {
        this.options = options;
        named = InputFile.pathOf(options.source().name());
        models = CompletableFuture.supplyAsync(() -> makeModels(home), task -> inBackground("start", task));
    }

    /**
     * Goes on, on the JavaFX thread.
     *
     * @param show shows the stage
     * @param onShown is called after that
     */
    void open(Consumer<Stage> show, BiConsumer<Workbench, MainWindow> onShown) {
        Workbench bench = models.join();
        uiThread.release();
        Theme.load(bench.appearance.palette.get());
        BooleanSupplier hasMap = () -> !bench.map.loader.busy().get();
        once(hasMap, Instant.now().plus(MOST_WAIT_FOR_MAP), () -> {
            Stage stage = new Stage();
            MainWindow window = makeViews(bench, stage);
            if (!isMap()) {
                bench.opener.open(List.of(named));
            }
            once(() -> !hasMap.getAsBoolean() || !bench.isBusy(), Instant.now().plus(MOST_WAIT_FOR_ANSWER), () -> {
                window.canvas().beginBeforeShowing();
                show.accept(stage);
                onShown.accept(bench, window);
                // The first parsing of JSON is slow, and would hold the window up when Learn lists its lessons.
                ONCE_CALM.execute(() -> Course.lessons().forEach(Course.Entry::summary));
            });
        });
    }

    private Workbench makeModels(Path home) {
        ErrorLog.keepIn(home);
        MapCache.useIn(home, warning -> System.err.println("waylight: " + warning));
        Workbench bench = new Workbench(home, uiThread);
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) ->
                uiThread.execute(() -> bench.notice.set(Notice.error("Something went wrong", fault))));
        Plugins.loadInstalled(
                home,
                warning -> uiThread.execute(() -> bench.notice.set(Notice.info("A plug-in was passed over", warning))));
        bench.query.refreshQuestions();
        if (isMap()) {
            bench.map.load(options, () -> {
                Optional.of(named).filter(Files::exists).ifPresent(bench.projects::opened);
                bench.projects.offerRecovery();
            });
        }
        inBackground("fonts", Fonts::loadAll);
        return bench;
    }

    private boolean isMap() {
        return !ForeignTrace.isTrace(named) && !OutputFile.hasExtension(named, Lesson.EXTENSION);
    }

    private static MainWindow makeViews(Workbench bench, Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        MainWindow window = new MainWindow(
                bench,
                stage,
                Math.min(1600, screen.getWidth()),
                Math.min(900, screen.getHeight() - WindowState.TITLE_BAR));
        WindowState.restoreAndKeep(bench, stage);
        stage.setOnHidden(event -> window.close());
        return window;
    }

    /** Takes a step on the JavaFX thread when a condition holds there, or else at a deadline. */
    private static void once(BooleanSupplier isReady, Instant deadline, Runnable step) {
        SOON.execute(() -> {
            if (isReady.getAsBoolean() || Instant.now().isAfter(deadline)) {
                step.run();
            } else {
                once(isReady, deadline, step);
            }
        });
    }

    private static void inBackground(String name, Runnable task) {
        Background.daemons(name).newThread(task).start();
    }
}
