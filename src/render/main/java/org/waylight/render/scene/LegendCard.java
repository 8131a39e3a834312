package org.waylight.render.scene;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Pen;

/** A legend laid out as a card in a picture's top left corner. Its entries flow into as few lines as fit. */
final class LegendCard {
    private static final double MARGIN = 12;

    /** How much narrower than the view the card stays, since the window's buttons float at the top right. */
    private static final double ROOM_FOR_BUTTONS = 130;

    private static final double SIDE_PADDING = 11;
    private static final double TOP_PADDING = 5;
    private static final double LINE_HEIGHT = 19;
    private static final double GAP = 12;
    private static final float FONT_SIZE = 12;
    private static final float LEAST_FONT_SIZE = 9;

    /** Entries that share a line: a single one, or a ramp with the words for its ends. */
    private record Phrase(List<LegendEntry> entries, double width) {}

    private final Pen pen;
    private final Font font;
    private final List<List<Phrase>> lines;
    private final double top;

    /** @param covered the height of whatever lies across the top of the picture */
    LegendCard(Pen pen, List<LegendEntry> entries, double covered) {
        top = covered + MARGIN;
        this.pen = pen;
        // The card gives way to a layer's controls, but keeps half the view, or it would grow down over the answer.
        double clear = Math.max(pen.view.width() / 2, pen.clearWidthAt(top + TOP_PADDING) - 2 * MARGIN);
        double room = Math.min(pen.view.width() - ROOM_FOR_BUTTONS, clear);
        font = fontThatFits(pen, entries);
        List<Phrase> phrases = phrasesOf(pen, entries, font);
        lines = balanced(phrases, Math.max(room - 2 * SIDE_PADDING, widestOf(phrases)));
    }

    /** The box that it takes, which is empty if there are no entries. */
    Rectangle2D box() {
        if (lines.isEmpty()) {
            return new Rectangle2D.Double();
        }
        double width = lines.stream()
                .mapToDouble(line ->
                        line.stream().mapToDouble(phrase -> phrase.width + GAP).sum() - GAP)
                .max()
                .orElseThrow();
        return new Rectangle2D.Double(
                MARGIN, top, width + 2 * SIDE_PADDING, lines.size() * LINE_HEIGHT + 2 * TOP_PADDING);
    }

    void paint() {
        if (!lines.isEmpty()) {
            pen.card(box());
        }
        double y = top + TOP_PADDING + LINE_HEIGHT / 2;
        for (List<Phrase> line : lines) {
            double x = MARGIN + SIDE_PADDING;
            for (Phrase phrase : line) {
                for (LegendEntry entry : phrase.entries) {
                    entry.swatch().paint(pen, x, y);
                    x = pen.text(entry.text(), font, pen.palette.text(), x + entry.width(), y) + GAP;
                }
            }
            y += LINE_HEIGHT;
        }
    }

    /** A phrase is never broken, so the type shrinks where one would run off a narrow map. */
    private static Font fontThatFits(Pen pen, List<LegendEntry> entries) {
        double room = pen.view.width() - MARGIN - 2 * SIDE_PADDING;
        float size = FONT_SIZE;
        while (size > LEAST_FONT_SIZE && widestOf(phrasesOf(pen, entries, Fonts.regular(size))) > room) {
            size--;
        }
        return Fonts.regular(size);
    }

    private static double widestOf(List<Phrase> phrases) {
        return phrases.stream().mapToDouble(Phrase::width).max().orElse(0);
    }

    private static List<Phrase> phrasesOf(Pen pen, List<LegendEntry> entries, Font font) {
        List<Phrase> phrases = new ArrayList<>();
        int first = 0;
        double width = 0;
        for (int i = 0; i < entries.size(); i++) {
            LegendEntry entry = entries.get(i);
            width += entry.width() + pen.widthOf(entry.text(), font) + GAP;
            if (!entry.leadsIntoNext() || i == entries.size() - 1) {
                phrases.add(new Phrase(entries.subList(first, i + 1), width - GAP));
                first = i + 1;
                width = 0;
            }
        }
        return phrases;
    }

    /** The fewest lines, made as narrow as that number of lines allows. */
    private static List<List<Phrase>> balanced(List<Phrase> phrases, double room) {
        List<List<Phrase>> fewest = wrapped(phrases, room);
        double total = phrases.stream().mapToDouble(Phrase::width).sum();
        for (double width = total / Math.max(1, fewest.size()); width < room; width += GAP) {
            List<List<Phrase>> narrower = wrapped(phrases, width);
            if (narrower.size() == fewest.size()) {
                return narrower;
            }
        }
        return fewest;
    }

    private static List<List<Phrase>> wrapped(List<Phrase> phrases, double room) {
        List<List<Phrase>> lines = new ArrayList<>();
        double used = 0;
        for (Phrase phrase : phrases) {
            if (lines.isEmpty() || used + phrase.width > room) {
                lines.add(new ArrayList<>());
                used = 0;
            }
            lines.get(lines.size() - 1).add(phrase);
            used += phrase.width + GAP;
        }
        return lines;
    }
}
