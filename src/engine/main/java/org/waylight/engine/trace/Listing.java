package org.waylight.engine.trace;

import java.util.List;

/**
 * The pseudo-code that the events of a run point at.
 *
 * @param lines counted from 1. Indentation nests them, and whatever follows a "▷" is a comment
 * @param citation whose algorithm it is, such as "Dijkstra, 1959"; may be empty
 */
public record Listing(List<String> lines, String citation) {
    /** The most lines that an event can point at. */
    public static final int MOST_LINES = 255;

    public Listing {
        lines = List.copyOf(lines);
    }

    /** What a line does, with its indentation and without its comment. */
    public String statement(int line) {
        return lines.get(line - 1).split("▷", 2)[0].stripTrailing();
    }

    /** A line's comment; empty if it has none. */
    public String comment(int line) {
        String[] parts = lines.get(line - 1).split("▷", 2);
        return parts.length == 2 ? parts[1].strip() : "";
    }

    /** Whether a line opens a block, as the head of a loop does. Such a line may have no events of its own. */
    public boolean opensBlock(int line) {
        return line < lines.size() && indentOf(line + 1) > indentOf(line);
    }

    private int indentOf(int line) {
        String text = lines.get(line - 1);
        return text.length() - text.stripLeading().length();
    }
}
