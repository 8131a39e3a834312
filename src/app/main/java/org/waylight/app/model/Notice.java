package org.waylight.app.model;

import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.waylight.engine.map.InputException;

/** A message over the map, with things to do about it. It never blocks the window. */
public record Notice(boolean isError, String title, String text, List<Action> actions) {
    /** A button on a notice. */
    public record Action(String label, Runnable run) {}

    private static final Logger LOG = Logger.getLogger(Notice.class.getName());

    public static Notice info(String title, String text, Action... actions) {
        return new Notice(false, title, text, List.of(actions));
    }

    public static Notice error(String title, Throwable fault, Action... actions) {
        String text = String.valueOf(fault.getMessage());
        if (fault instanceof OutOfMemoryError) {
            text = "There is not enough memory for this. Start Waylight with more, as with WAYLIGHT_OPTS=-Xmx8g.";
        } else if (!(fault instanceof InputException)) {
            LOG.log(Level.FINE, title, fault);
            text = "This is a fault in Waylight itself: " + fault;
        }
        return new Notice(true, title, text, List.of(actions));
    }
}
