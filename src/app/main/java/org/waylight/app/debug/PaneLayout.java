package org.waylight.app.debug;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.waylight.app.model.Home;
import org.waylight.formats.io.Words;

/** Which of Debug's panes are folded, and the sizes that the user has dragged them to. Both are remembered. */
public final class PaneLayout {
    /** The three sides of the map, and the panes in the two that have several. */
    public enum Pane {
        LEFT("Settings"),
        RIGHT("Code and variables"),
        BOTTOM("Queue, events and tree"),
        CODE("Pseudo-code"),
        VARIABLES("Variables"),
        QUEUE("Queue"),
        EVENTS("Events"),
        TABS("Tree and other tabs");

        private final String title;

        Pane(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        private String key(String what) {
            return "debug." + Words.of(this) + "." + what;
        }
    }

    private final Home home;
    private final Map<Pane, BooleanProperty> shown = new EnumMap<>(Pane.class);
    private final Map<Pane, DoubleProperty> sizes = new EnumMap<>(Pane.class);

    PaneLayout(Home home) {
        this.home = home;
        for (Pane pane : Pane.values()) {
            shown.put(
                    pane,
                    new SimpleBooleanProperty(!home.get(pane.key("shown"), "").equals("false")));
            isShown(pane).subscribe((before, after) -> home.put(pane.key("shown"), after));
            double size = home.number(pane.key("size"));
            sizes.put(pane, new SimpleDoubleProperty(size > 0 && Double.isFinite(size) ? size : Double.NaN));
        }
    }

    public BooleanProperty isShown(Pane pane) {
        return requireNonNull(shown.get(pane));
    }

    /** Unfolds every pane, and gives it its usual size. */
    public void reset() {
        for (Pane pane : Pane.values()) {
            isShown(pane).set(true);
            size(pane).set(Double.NaN);
            keepSize(pane);
        }
    }

    /** Its width, or its height if it has panes above or below it. NaN for the usual size, which suits the window. */
    DoubleProperty size(Pane pane) {
        return requireNonNull(sizes.get(pane));
    }

    double sizeOr(Pane pane, double usual) {
        return Double.isNaN(size(pane).get()) ? usual : size(pane).get();
    }

    /** Writes a size down, which a drag does only at its end. */
    void keepSize(Pane pane) {
        home.put(pane.key("size"), size(pane).get());
    }
}
