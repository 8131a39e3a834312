package org.waylight.app.ui;

import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.controlsfx.control.PopOver;

/** A pop-over that hangs from a control. It closes on Escape and on a click elsewhere. */
public final class DropDown extends PopOver {
    private static final double GAP = 4;

    /** Where windows cannot be see-through, round corners and a shadow would be drawn on black. */
    private static final boolean IS_ROUND = Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW);

    public DropDown(Region content) {
        super(Ui.styled(content, "drop-down"));
        setDetachable(false);
        setAnimated(false);
        setArrowSize(0);
        setArrowIndent(0);
        setCornerRadius(IS_ROUND ? 10 : 0);
        setConsumeAutoHidingEvents(true);
        getStyleClass().add(IS_ROUND ? "round" : "square");
    }

    /** Shows it under a control, with their left edges in line, or hides it if it is showing. */
    public void toggleUnder(Node owner) {
        if (isShowing()) {
            hide();
        } else {
            Bounds box = owner.localToScreen(owner.getLayoutBounds());
            showAt(owner, box.getMinX(), box.getMaxY() + GAP);
        }
    }

    /** Shows it with its top left corner at a point of the screen. */
    public void showAt(Node owner, double x, double y) {
        setArrowLocation(ArrowLocation.TOP_LEFT);
        show(owner, x + getCornerRadius(), y, javafx.util.Duration.ZERO);
    }

    /** Shows it to the left of a control, with their tops in line. */
    public void showLeftOf(Node owner, double gap) {
        Bounds box = owner.localToScreen(owner.getLayoutBounds());
        setArrowLocation(ArrowLocation.RIGHT_TOP);
        show(owner, box.getMinX() - gap, box.getMinY() + getCornerRadius(), javafx.util.Duration.ZERO);
    }
}
