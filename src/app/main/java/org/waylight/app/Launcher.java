package org.waylight.app;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.waylight.app.shell.MainWindow;
import org.waylight.app.shell.Workbench;
import org.waylight.engine.map.InputException;
import org.waylight.formats.BundledMap;
import org.waylight.formats.io.HomeFolder;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.request.OpenFlags;

/**
 * Starts the window, for {@code waylight} and {@code waylight open MAP [--key value]...}. It is not an Application
 * itself, since Java refuses to start one of those from the class path.
 */
public final class Launcher {
    /**
     * JavaFX warns of running from the class path, which is how Waylight is meant to run. Its logger must be held to
     * keep its level. Making it takes a while, so that is left until the other work has begun.
     */
    private static final class Log {
        static final Logger JAVAFX = Logger.getLogger("javafx");
    }

    private Launcher() {}

    public static void main(String[] arguments) {
        launch(List.of(arguments), HomeFolder.path(), (bench, window) -> {});
    }

    /** The listener hears of the window once it shows. */
    public static void launch(List<String> arguments, Path home, BiConsumer<Workbench, MainWindow> onShown) {
        launch(arguments, home, Stage::show, onShown);
    }

    static void launch(
            List<String> arguments, Path home, Consumer<Stage> show, BiConsumer<Workbench, MainWindow> onShown) {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("prism.lcdtext", "false");
        // JavaFX 21 skips a dirty region that has no height, as that of an empty list, while it paints the others. The
        // panes round that list then stay marked as dirty, and no later change in them is painted (see JDK-8322619).
        System.setProperty("prism.dirtyregioncount", "1");
        try {
            Startup startup = new Startup(optionsOf(arguments), home);
            Log.JAVAFX.setLevel(Level.SEVERE);
            Platform.startup(() -> startup.open(
                    show, onShown.andThen((bench, window) -> FinderEvents.listen(arguments, bench.opener::open))));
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
}
