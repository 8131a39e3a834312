package org.waylight.app.work;

import java.util.List;
import org.waylight.engine.map.InputException;

/** A message at the foot of the column, with things to do about it. It never blocks the window. */
public record Notice(boolean isError, String title, String text, List<Action> actions) {
    /** A button on a notice. */
    public record Action(String label, Runnable run) {}

    public static Notice info(String title, String text, Action... actions) {
        return new Notice(false, title, text, List.of(actions));
    }

    public static Notice error(String title, Throwable fault, Action... actions) {
        String text = String.valueOf(fault.getMessage());
        if (fault instanceof OutOfMemoryError) {
            text = "There is not enough memory for this. Your map and edits are as they were. Save "
                    + "them, and start Waylight with more, as with WAYLIGHT_OPTS=-Xmx8g.";
        } else if (!(fault instanceof InputException)) {
            text = "This is a fault in Waylight itself, not in what you did. Your map and edits are as they were. "
                    + ErrorLog.record(title, fault);
        }
        return new Notice(true, title, text, List.of(actions));
    }
}
