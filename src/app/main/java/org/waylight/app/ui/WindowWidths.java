package org.waylight.app.ui;

import javafx.css.PseudoClass;
import javafx.scene.Scene;

/** The widths of the window, in pixels, at which its layout changes. */
public final class WindowWidths {
    /** Below this width the bar and the columns are tighter. */
    public static final double NARROW = 1180;

    /** From this width on, the columns that hold pseudo-code are wider and their type is larger. */
    public static final double WIDE = 1500;

    private WindowWidths() {}

    /** Keeps the pseudo-classes "narrow" and "wide" of a scene's root up to date, for the style sheets. */
    public static void markRootOf(Scene scene) {
        scene.widthProperty().subscribe(width -> {
            scene.getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("narrow"), width.doubleValue() < NARROW);
            scene.getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("wide"), width.doubleValue() >= WIDE);
        });
    }
}
