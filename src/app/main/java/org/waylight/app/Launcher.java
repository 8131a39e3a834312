package org.waylight.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.waylight.app.shell.MainWindow;
import org.waylight.app.shell.WindowState;
import org.waylight.app.shell.Workbench;
import org.waylight.app.work.ErrorLog;
import org.waylight.app.work.Notice;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.BundledMap;
import org.waylight.formats.io.HomeFolder;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.plugins.Plugins;
import org.waylight.formats.request.OpenFlags;
import org.waylight.formats.traces.ForeignTrace;

/**
 * Starts the window, for {@code waylight} and {@code waylight open MAP [--key value]...}. It is not an Application
 * itself, since Java refuses to start one of those from the class path.
 */
public final class Launcher {

    /** JavaFX warns of running from the class path, which is how Waylight is meant to run. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    public static void main(String[] arguments) {
        launch(List.of(arguments), HomeFolder.path(), (bench, window) -> {});
    }

    /** The listener hears of the window once it shows. */
    public static void launch(List<String> arguments, Path home, BiConsumer<Workbench, MainWindow> onShown) {
        JAVAFX_LOG.setLevel(Level.SEVERE);
        System.setProperty("java.awt.headless", "true");
        System.setProperty("prism.lcdtext", "false");
        try {
            if (arguments.isEmpty()) {
                BundledMap.HELSINKI.readAhead(TravelMode.WALK);
            }
            OpenOptions options = optionsOf(arguments);
            Platform.startup(() -> open(options, home, onShown));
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

    private static void open(OpenOptions options, Path home, BiConsumer<Workbench, MainWindow> onShown) {
        ErrorLog.keepIn(home);
        Workbench bench = new Workbench(home);
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) ->
                Platform.runLater(() -> bench.notice.set(Notice.error("Something went wrong", fault))));
        Plugins.loadInstalled(
                home,
                warning ->
                        Platform.runLater(() -> bench.notice.set(Notice.info("A plug-in was passed over", warning))));
        bench.query.refreshQuestions();
        // First, so that the map is read while the window is built.
        Path named = InputFile.pathOf(options.source().name());
        if (ForeignTrace.isTrace(named) || OutputFile.hasExtension(named, Lesson.EXTENSION)) {
            bench.opener.open(List.of(named));
        } else {
            bench.map.load(options, () -> {
                Optional.of(named).filter(Files::exists).ifPresent(bench.projects::opened);
                bench.projects.offerRecovery();
            });
        }
        Stage stage = new Stage();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        MainWindow window = new MainWindow(
                bench,
                stage,
                Math.min(1600, screen.getWidth()),
                Math.min(900, screen.getHeight() - WindowState.TITLE_BAR));
        WindowState.restoreAndKeep(bench, stage);
        stage.setOnHidden(event -> window.close());
        stage.show();
        onShown.accept(bench, window);
    }
}
