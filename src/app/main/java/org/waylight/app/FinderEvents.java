package org.waylight.app;

import com.sun.glass.ui.Application;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Opens the files that macOS's Finder hands over. It sends an event for them and no argument, also when a double click
 * starts Waylight.
 *
 * <p>JavaFX has no public way to hear that event, so this uses its window toolkit, Glass. AWT's {@code Desktop} hears
 * it too, but only if AWT starts first, and then JavaFX cannot use the system's menu bar. Glass keeps the event that
 * came at the start, and sends it again to a new handler.
 */
final class FinderEvents extends Application.EventHandler {
    private final Application.EventHandler javafx;
    private final List<String> arguments;
    private final Consumer<List<Path>> open;

    private FinderEvents(Application.EventHandler javafx, List<String> arguments, Consumer<List<Path>> open) {
        this.javafx = javafx;
        this.arguments = arguments;
        this.open = open;
    }

    /**
     * Begins to listen, on the JavaFX thread. Other systems send no such event.
     *
     * @param arguments those of the command line, which macOS reports as files too, as it does the main class
     */
    static void listen(List<String> arguments, Consumer<List<Path>> open) {
        Application glass = Application.GetApplication();
        glass.setEventHandler(new FinderEvents(glass.getEventHandler(), arguments, open));
    }

    @Override
    public void handleOpenFilesAction(Application glass, long time, String[] names) {
        List<File> given =
                arguments.stream().map(name -> new File(name).getAbsoluteFile()).toList();
        List<Path> files = Stream.of(names)
                .map(name -> new File(name).getAbsoluteFile())
                .filter(file -> file.exists() && !given.contains(file))
                .map(File::toPath)
                .toList();
        if (!files.isEmpty()) {
            open.accept(files);
        }
    }

    // JavaFX's own handler takes these two events.

    @Override
    public void handleQuitAction(Application glass, long time) {
        javafx.handleQuitAction(glass, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return javafx.handleThemeChanged(theme);
    }
}
