package org.waylight.app.tools;

/** What the left button does on the map. A drag that the tool does not grab pans. */
public interface MouseTool {
    void click(Pointer pointer);

    /** Whether a drag that began here would move something of the tool's. */
    default boolean canGrab(Pointer pointer) {
        return false;
    }

    /** Whether, on a diagram, a cursor anywhere on a junction's disc counts as lying on its centre. */
    default boolean snapsToJunctions() {
        return true;
    }

    default void hover(Pointer pointer) {}

    default void drag(Pointer from, Pointer to) {}

    default void drop(Pointer from, Pointer to) {}
}
