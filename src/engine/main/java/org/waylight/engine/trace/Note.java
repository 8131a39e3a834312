package org.waylight.engine.trace;

import java.util.BitSet;
import java.util.List;

/**
 * A sentence from the algorithm. It is shown, with its figures, from its own step until the next note.
 *
 * @param startsOver whether a new search begins here, with an empty queue
 * @param focus the roads that stand out; may be empty
 * @param isMilestone whether the timeline marks it and pauses on it
 */
public record Note(String text, boolean startsOver, BitSet focus, List<Figure> figures, boolean isMilestone) {
    public Note(String text, boolean startsOver, BitSet focus) {
        this(text, startsOver, focus, List.of(), false);
    }

    /** A milestone with figures. */
    public static Note showing(String text, List<Figure> figures) {
        return new Note(text, false, new BitSet(), List.copyOf(figures), true);
    }
}
