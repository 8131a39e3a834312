package org.waylight.app.ui;

import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;

/**
 * Maximises a window again after a modal dialog. On Linux, JavaFX fixes the size of a window while a dialog blocks
 * it, and a window manager such as Openbox then takes it out of its maximised state for good.
 */
public final class Maximised {
    /** The window manager refuses to maximise the window until it has heard that its size is free again. */
    private static final Duration UNBLOCKING = Duration.millis(150);

    private Maximised() {}

    /** Shows a dialog that does not return until it is closed, such as a file chooser, and gives its result. */
    public static <T> T keptThrough(Window owner, Supplier<T> dialog) {
        Runnable restore = restorerOf(owner);
        try {
            return dialog.get();
        } finally {
            restore.run();
        }
    }

    /** An action that maximises a window again if it is maximised now. */
    static Runnable restorerOf(Window window) {
        if (!(window instanceof Stage stage) || !stage.isMaximized()) {
            return () -> {};
        }
        PauseTransition pause = new PauseTransition(UNBLOCKING);
        pause.setOnFinished(event -> stage.setMaximized(true));
        return pause::play;
    }
}
