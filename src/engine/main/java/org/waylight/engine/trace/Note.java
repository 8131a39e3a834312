package org.waylight.engine.trace;

import java.util.BitSet;
import java.util.List;

/**
 * A sentence from the algorithm, and what goes with it from now until the next.
 *
 * @param startsOver whether a new search begins here, with an empty queue
 * @param focus the roads that stand out; may be empty
 * @param isMilestone whether the timeline marks it and rests on it
 */
public record Note(String text, boolean startsOver, BitSet focus, List<Figure> figures, boolean isMilestone) {
    public Note(String text, boolean startsOver, BitSet focus) {
        this(text, startsOver, focus, List.of(), false);
    }

    public static Note showing(String text, List<Figure> figures) {
        return new Note(text, false, new BitSet(), List.copyOf(figures), true);
    }
}
