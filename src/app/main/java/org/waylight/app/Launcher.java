package org.waylight.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.waylight.app.model.MapModel;
import org.waylight.app.shell.MainWindow;
import org.waylight.app.shell.WindowState;
import org.waylight.app.shell.Workbench;
import org.waylight.app.work.Background;
import org.waylight.app.work.ErrorLog;
import org.waylight.app.work.HeldExecutor;
import org.waylight.app.work.Notice;
import org.waylight.engine.map.InputException;
import org.waylight.formats.BundledMap;
import org.waylight.formats.cache.MapCache;
import org.waylight.formats.io.HomeFolder;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.plugins.Plugins;
import org.waylight.formats.request.OpenFlags;
import org.waylight.formats.traces.ForeignTrace;
import org.waylight.render.canvas.Fonts;

/**
 * Starts the window, for {@code waylight} and {@code waylight open MAP [--key value]...}. It is not an Application
 * itself, since Java refuses to start one of those from the class path.
 */
public final class Launcher {

    /** JavaFX warns of running from the class path, which is how Waylight is meant to run. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private static final long MOST_MILLIS_FOR_MAP = 250;

    private Launcher() {}

    public static void main(String[] arguments) {
        MapCache.useIn(HomeFolder.path(), warning -> System.err.println("waylight: " + warning));
        launch(List.of(arguments), HomeFolder.path(), (bench, window) -> {});
    }

    /** The listener hears of the window once it shows. */
    public static void launch(List<String> arguments, Path home, BiConsumer<Workbench, MainWindow> onShown) {
        launch(arguments, home, Stage::show, onShown);
    }

    static void launch(
            List<String> arguments, Path home, Consumer<Stage> show, BiConsumer<Workbench, MainWindow> onShown) {
        JAVAFX_LOG.setLevel(Level.SEVERE);
        System.setProperty("java.awt.headless", "true");
        System.setProperty("prism.lcdtext", "false");
        try {
            OpenOptions options = optionsOf(arguments);
            HeldExecutor uiThread = new HeldExecutor(Platform::runLater);
            // The models are made, and the map is read, while JavaFX starts and the views are built.
            CompletableFuture<Workbench> models = CompletableFuture.supplyAsync(
                    () -> modelsFor(options, home, uiThread),
                    task -> Background.daemons("start").newThread(task).start());
            Platform.startup(() -> open(models.join(), uiThread, show, onShown));
        } catch (InputException bad) {
            System.err.println("waylight: " + bad.getMessage());
            System.exit(2);
        } catch (RuntimeException | UnsatisfiedLinkError noWindow) {
            System.err.println("waylight: the window cannot open: " + noWindow.getMessage());
            System.exit(1);
        }
    }

    /** The arguments are the word "open", a map and its flags. Without them, the first bundled map opens. */
    static OpenOptions optionsOf(List<String> arguments) {
        return arguments.size() > 1
                ? OpenFlags.parse(arguments.get(1), arguments.subList(2, arguments.size()))
                : OpenOptions.of(BundledMap.HELSINKI.id());
    }

    private static Workbench modelsFor(OpenOptions options, Path home, Executor uiThread) {
        ErrorLog.keepIn(home);
        Workbench bench = new Workbench(home, uiThread);
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) ->
                uiThread.execute(() -> bench.notice.set(Notice.error("Something went wrong", fault))));
        Plugins.loadInstalled(
                home,
                warning -> uiThread.execute(() -> bench.notice.set(Notice.info("A plug-in was passed over", warning))));
        bench.query.refreshQuestions();
        Path named = InputFile.pathOf(options.source().name());
        if (ForeignTrace.isTrace(named) || OutputFile.hasExtension(named, Lesson.EXTENSION)) {
            uiThread.execute(() -> bench.opener.open(List.of(named)));
        } else {
            bench.map.load(options, () -> {
                Optional.of(named).filter(Files::exists).ifPresent(bench.projects::opened);
                bench.projects.offerRecovery();
            });
        }
        Background.daemons("fonts").newThread(Fonts::loadAll).start();
        return bench;
    }

    private static void open(
            Workbench bench, HeldExecutor uiThread, Consumer<Stage> show, BiConsumer<Workbench, MainWindow> onShown) {
        Stage stage = new Stage();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        MainWindow window = new MainWindow(
                bench,
                stage,
                Math.min(1600, screen.getWidth()),
                Math.min(900, screen.getHeight() - WindowState.TITLE_BAR));
        WindowState.restoreAndKeep(bench, stage);
        stage.setOnHidden(event -> window.close());
        uiThread.release();
        onceLoadedOrSoon(bench.map, () -> {
            show.accept(stage);
            onShown.accept(bench, window);
        });
    }

    /** Showing the window takes long. If the map arrives before that, its example is picked in the same time. */
    private static void onceLoadedOrSoon(MapModel map, Runnable show) {
        CompletableFuture<Boolean> loaded = new CompletableFuture<>();
        map.loader.busy().subscribe(busy -> {
            if (!busy) {
                loaded.complete(true);
            }
        });
        loaded.completeOnTimeout(false, MOST_MILLIS_FOR_MAP, TimeUnit.MILLISECONDS)
                .thenRun(() -> Platform.runLater(show));
    }
}
