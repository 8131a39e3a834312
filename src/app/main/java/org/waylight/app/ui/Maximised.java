package org.waylight.app.ui;

import java.util.function.Supplier;
import javafx.stage.Stage;
import javafx.stage.Window;

/**
 * Keeps a window maximised through a modal dialog. On Linux, JavaFX fixes the size of a window while a dialog blocks it,
 * and a window manager such as Openbox then takes it out of its maximised state for good.
 */
public final class Maximised {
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
        return window instanceof Stage stage && stage.isMaximized() ? () -> stage.setMaximized(true) : () -> {};
    }
}
