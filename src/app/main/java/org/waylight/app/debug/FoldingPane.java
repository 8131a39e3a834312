package org.waylight.app.debug;

import javafx.beans.property.BooleanProperty;
import javafx.geometry.Insets;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.formats.io.Words;

/** A pane under a heading. A click on the heading folds it: to the heading alone, or in a row of panes to a strip. */
final class FoldingPane extends VBox {
    private static final double STRIP_WIDTH = 28;

    private final HBox heading;
    private final boolean hasTitle;

    /**
     * @param title stands on the button that folds it; empty if the extras say enough
     * @param extras the rest of the heading
     */
    FoldingPane(
            PaneLayout layout, PaneLayout.Pane pane, boolean isInRow, String title, Region content, Node... extras) {
        BooleanProperty isShown = layout.isShown(pane);
        setId("pane-" + Words.of(pane));
        Button fold = foldButton(title, "Fold " + pane.title(), isShown);
        fold.setId("fold-" + Words.of(pane));
        heading = Ui.styled(new HBox(fold), "pane-heading");
        hasTitle = !title.isEmpty();
        heading.getChildren().addAll(extras);
        Button strip = foldButton(pane.title(), "Unfold " + pane.title(), isShown);
        strip.setId("unfold-" + Words.of(pane));
        strip.setRotate(90);
        Group upright = new Group(strip);
        content.setMinSize(0, 0);
        setVgrow(content, Priority.ALWAYS);
        setMargin(upright, new Insets(4, 0, 0, 2));
        getChildren().addAll(heading, content, upright);
        getStyleClass().add("debug-pane");
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        isShown.subscribe(shown -> {
            Ui.show(content, shown);
            Ui.show(heading, shown || !isInRow);
            Ui.show(upright, !shown && isInRow);
            if (isInRow) {
                setMinSize(shown ? USE_COMPUTED_SIZE : STRIP_WIDTH, 0);
                setMaxWidth(shown ? Double.MAX_VALUE : STRIP_WIDTH);
            } else {
                setMinSize(0, shown ? 72 : USE_COMPUTED_SIZE);
            }
        });
    }

    /** Extras that stand in for the title, as tabs do, are never cut short. */
    @Override
    protected double computeMinWidth(double height) {
        return Math.max(4 * STRIP_WIDTH, hasTitle ? 0 : heading.prefWidth(-1));
    }

    private static Button foldButton(String title, String name, BooleanProperty isShown) {
        Button button = Ui.styled(Ui.button(title, () -> isShown.set(!isShown.get())), "fold");
        button.graphicProperty().bind(isShown.map(shown -> Ui.icon(shown ? Icon.DOWN : Icon.RIGHT)));
        button.setAccessibleText(name);
        button.setTooltip(new Tooltip("Fold or unfold"));
        return button;
    }
}
