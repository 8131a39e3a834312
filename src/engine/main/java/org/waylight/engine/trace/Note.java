package org.waylight.engine.trace;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.waylight.engine.map.Lazy;

/**
 * A sentence from the algorithm. It is shown, with its figures, from its own step until the next note. Wording it and
 * drawing it can take longer than a quick search does, so a note may leave both until it is first shown.
 */
public final class Note {
    private final boolean startsOver;
    private final boolean isMilestone;
    private final Lazy<Content> content;

    /**
     * What a note shows.
     *
     * @param focus the roads that stand out; may be empty
     */
    public record Content(String text, BitSet focus, List<Figure> figures) {
        public Content(String text, List<Figure> figures) {
            this(text, new BitSet(), List.copyOf(figures));
        }
    }

    /**
     * A note whose content is made when it is first shown.
     *
     * @param startsOver whether a new search begins here, with an empty queue
     * @param isMilestone whether the timeline marks it and pauses on it
     * @param content is asked later and on any thread, so it may read only what never changes
     */
    public Note(boolean startsOver, boolean isMilestone, Supplier<Content> content) {
        this.startsOver = startsOver;
        this.isMilestone = isMilestone;
        this.content = new Lazy<>(content);
    }

    public Note(String text, boolean startsOver, BitSet focus, List<Figure> figures, boolean isMilestone) {
        this(startsOver, isMilestone, () -> new Content(text, focus, figures));
    }

    public Note(String text, boolean startsOver, BitSet focus) {
        this(text, startsOver, focus, List.of(), false);
    }

    /** A milestone with figures. */
    public static Note showing(String text, List<Figure> figures) {
        return new Note(text, false, new BitSet(), List.copyOf(figures), true);
    }

    /** The same, made when it is first shown. */
    public static Note showing(Supplier<Content> content) {
        return new Note(false, true, content);
    }

    public boolean startsOver() {
        return startsOver;
    }

    public boolean isMilestone() {
        return isMilestone;
    }

    public String text() {
        return content.get().text;
    }

    public BitSet focus() {
        return content.get().focus;
    }

    public List<Figure> figures() {
        return content.get().figures;
    }
}
