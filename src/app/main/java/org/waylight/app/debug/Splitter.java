package org.waylight.app.debug;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import javafx.geometry.Side;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.waylight.app.ui.Ui;
import org.waylight.formats.io.Words;

/** The line between two panes. Dragging it, or the arrow keys, resize one of them, and a double click undoes that. */
final class Splitter extends Region {
    private static final double KEY_STEP = 16;

    /** How far beside the line it can still be grabbed. */
    private static final double GRIP = 3;

    private final Side side;
    private double grabbedAt;
    private double sizeWhenGrabbed;

    /** @param side of the pane, on which the line lies */
    Splitter(PaneLayout layout, PaneLayout.Pane pane, Region resized, Side side) {
        this.side = side;
        double sign = side == Side.RIGHT || side == Side.BOTTOM ? 1 : -1;
        DoubleSupplier actual = () -> side.isVertical() ? resized.getWidth() : resized.getHeight();
        DoubleConsumer resize = size -> layout.size(pane).set(Math.max(1, Math.rint(size)));
        setId("split-" + Words.of(pane));
        setAccessibleText("The edge of " + pane.title() + ". The arrow keys move it.");
        getStyleClass().addAll("splitter", side.isVertical() ? "upright" : "level");
        setCursor(side.isVertical() ? Cursor.H_RESIZE : Cursor.V_RESIZE);
        setFocusTraversable(true);
        setViewOrder(-1);
        Region grip = Ui.styled(new Region(), "grip");
        grip.setManaged(false);
        getChildren().add(grip);
        layoutBoundsProperty()
                .subscribe(box ->
                        grip.resizeRelocate(-GRIP, -GRIP, box.getWidth() + 2 * GRIP, box.getHeight() + 2 * GRIP));
        setOnMousePressed(event -> {
            grabbedAt = along(event);
            sizeWhenGrabbed = actual.getAsDouble();
        });
        setOnMouseDragged(event -> resize.accept(sizeWhenGrabbed + sign * (along(event) - grabbedAt)));
        setOnMouseReleased(event -> {
            if (event.getClickCount() == 2) {
                layout.size(pane).set(Double.NaN);
            } else if (!event.isStillSincePress()) {
                // A quick drag ends before a frame has laid out its last move.
                getScene().getRoot().layout();
                resize.accept(actual.getAsDouble());
            }
            layout.keepSize(pane);
        });
        setOnKeyPressed(event -> {
            int direction = List.of(
                            side.isVertical() ? KeyCode.LEFT : KeyCode.UP,
                            side.isVertical() ? KeyCode.RIGHT : KeyCode.DOWN)
                    .indexOf(event.getCode());
            if (direction >= 0) {
                resize.accept(actual.getAsDouble() + sign * (2 * direction - 1) * KEY_STEP);
                layout.keepSize(pane);
                event.consume();
            }
        });
    }

    private double along(MouseEvent event) {
        return side.isVertical() ? event.getSceneX() : event.getSceneY();
    }
}
