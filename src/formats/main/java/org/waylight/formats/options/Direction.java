package org.waylight.formats.options;

/** Which way along its points a line may be used. */
public enum Direction {
    BOTH,
    FORWARD,
    BACKWARD,
    CLOSED;

    public static Direction of(boolean forward, boolean backward) {
        if (forward) {
            return backward ? BOTH : FORWARD;
        }
        return backward ? BACKWARD : CLOSED;
    }

    public boolean allowsForward() {
        return this == BOTH || this == FORWARD;
    }

    public boolean allowsBackward() {
        return this == BOTH || this == BACKWARD;
    }
}
