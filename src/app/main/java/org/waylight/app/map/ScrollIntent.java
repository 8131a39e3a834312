package org.waylight.app.map;

import javafx.scene.input.ScrollEvent;

/**
 * Tells two fingers on a touchpad, which pan, from a mouse wheel, which zooms. JavaFX reports both as scrolling. On
 * macOS and on touch screens fingers come as a gesture with a start and an end. Elsewhere they show by moving sideways,
 * or by moving less than a notch of a wheel.
 */
final class ScrollIntent {
    /** Scrolling that follows the last so soon is of the same hand, whatever it looks like. */
    private static final long SAME_HAND_NANOS = 400_000_000;

    private boolean isInGesture;
    private boolean wasFingers;
    private long lastNanos;

    void setInGesture(boolean begun) {
        isInGesture = begun;
    }

    /** Windows reports a pinch as scrolling with Ctrl held, so that always zooms. */
    boolean pans(ScrollEvent event, long nanos) {
        if (event.isControlDown() || event.isMetaDown()) {
            return false;
        }
        double notches = event.getDeltaY() / event.getMultiplierY();
        wasFingers = isInGesture
                || event.isInertia()
                || event.isDirect()
                || event.getDeltaX() != 0
                || (Double.isFinite(notches) && Math.abs(notches - Math.rint(notches)) > 1e-3)
                || (wasFingers && nanos - lastNanos < SAME_HAND_NANOS);
        lastNanos = nanos;
        return wasFingers;
    }
}
