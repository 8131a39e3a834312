package org.waylight.render.scene;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.waylight.engine.map.Safety;
import org.waylight.engine.search.Algorithm;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.BackdropPainter;
import org.waylight.render.basemap.DiagnosticsLayer;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.trace.FigurePainter;
import org.waylight.render.trace.Replay;
import org.waylight.render.zones.ZonesLayer;

/** The key to a picture's colours, in its bottom left corner. It lists only what the picture can show. */
public final class Legend {
    public static final double MARGIN = 12;

    private static final double PADDING = 11;
    private static final double ROW_HEIGHT = 20;
    private static final double GAP = 12;

    /** Draws a sample, given its left end and its middle height. */
    public interface Swatch {
        void paint(Pen pen, double x, double y);
    }

    /** A sample of some width, and the words after it. */
    public record Entry(double width, Swatch swatch, String text) {
        public static Entry line(Color colour, String text) {
            return new Entry(
                    16,
                    (pen, x, y) -> {
                        pen.stroke(colour, 2.5);
                        pen.graphics.draw(new Line2D.Double(x, y, x + 11, y));
                    },
                    text);
        }

        public static Entry dot(Color colour, String text) {
            return new Entry(12, (pen, x, y) -> pen.disc(x + 4, y, 3.5, colour), text);
        }

        public static Entry area(Color fill, Color edge, String text) {
            return new Entry(
                    16,
                    (pen, x, y) -> {
                        pen.disc(x + 5, y, 5.5, edge);
                        pen.disc(x + 5, y, 4.5, fill);
                    },
                    text);
        }

        public static Entry groups(String text) {
            return new Entry(26, (pen, x, y) -> ramp(pen, x, y, 21, 6, 4, pen.palette::group), text);
        }

        /** A ramp of so many steps between two words. */
        public static List<Entry> scale(String low, int steps, IntFunction<Color> colour, String high) {
            return List.of(words(low), new Entry(68, (pen, x, y) -> ramp(pen, x - 6, y, 68, 6, steps, colour), high));
        }

        public static Entry words(String text) {
            return new Entry(0, (pen, x, y) -> {}, text);
        }
    }

    private Legend() {}

    /** Returns the box that it took. */
    public static Rectangle2D paint(Pen pen, Frame frame) {
        List<List<Entry>> rows = rows(pen.palette, frame);
        Font font = Fonts.regular(12);
        double width = rows.stream()
                .mapToDouble(row -> row.stream()
                                .mapToDouble(entry -> entry.width + pen.widthOf(entry.text, font) + GAP)
                                .sum()
                        - GAP)
                .max()
                .orElse(0);
        double height = rows.size() * ROW_HEIGHT + PADDING;
        Rectangle2D box =
                new Rectangle2D.Double(MARGIN, pen.view.height() - MARGIN - height, width + 2 * PADDING, height);
        if (!rows.isEmpty()) {
            pen.card(box);
        }
        double y = box.getY() + PADDING / 2 + ROW_HEIGHT / 2;
        for (List<Entry> row : rows) {
            double x = MARGIN + PADDING;
            for (Entry entry : row) {
                entry.swatch.paint(pen, x, y);
                x = pen.text(entry.text, font, pen.palette.text(), x + entry.width, y) + GAP;
            }
            y += ROW_HEIGHT;
        }
        return box;
    }

    private static List<List<Entry>> rows(Palette palette, Frame frame) {
        Backdrop backdrop = frame.backdrop();
        Replay replay = frame.replay();
        List<List<Entry>> rows = new ArrayList<>(searchRows(palette, frame));
        List<Entry> layers = new ArrayList<>();
        boolean byLevel =
                replay != null && replay.answer().query().algorithm().question().usesSafety();
        Optional.ofNullable(backdrop.overlay()).ifPresent(overlay -> rows.add(overlay.key(palette)));
        frame.highlights().forEach(highlight -> layers.addAll(highlight.key(palette)));
        List<Entry> figures = FigurePainter.key(palette, frame.figures());
        IntStream.iterate(0, i -> i < figures.size(), i -> i + 3)
                .forEach(i -> rows.add(figures.subList(i, Math.min(figures.size(), i + 3))));
        if (frame.route().isPresent()) {
            rows.add(List.of(
                    Entry.line(palette.sheltered(), "route in a zone"), Entry.line(palette.exposed(), "exposed")));
        }
        if (backdrop.shows(Backdrop.Part.ZONES)) {
            layers.add(ZonesLayer.zoneKey(palette));
        }
        if (replay != null
                && !byLevel
                && replay.answer().results().stream()
                        .anyMatch(result -> !result.path().isEmpty())) {
            layers.add(Entry.line(palette.plainPath(), "path"));
        }
        if (backdrop.shows(Backdrop.Part.POIS) && backdrop.map().pois().count() > 0) {
            layers.add(new Entry(13, (pen, x, y) -> BackdropPainter.poi(pen, x + 4, y, 4), "place"));
        }
        if (backdrop.shows(Backdrop.Part.INCIDENTS)
                && !backdrop.map().incidents().isEmpty()) {
            layers.add(Entry.dot(palette.incident(), "incidents"));
        }
        rows.add(layers);
        if (backdrop.shows(Backdrop.Part.HEALTH)) {
            rows.addAll(DiagnosticsLayer.key(palette, backdrop.map()));
        }
        if (byLevel || backdrop.shows(Backdrop.Part.SAFETY)) {
            Safety safety = backdrop.map().safety();
            String caveat =
                    switch (safety.source()) {
                        case MODELLED -> " (modelled)";
                        case NONE -> " (no data)";
                        case INCIDENTS, GIVEN -> "";
                    };
            rows.add(Entry.scale(
                    "least safe", safety.levels(), i -> palette.level(i + 1, safety.levels()), "safest" + caveat));
        }
        rows.removeIf(List::isEmpty);
        return rows;
    }

    /** What the marks of the search that is playing mean. */
    private static List<List<Entry>> searchRows(Palette palette, Frame frame) {
        Replay replay = frame.replay();
        if (replay == null) {
            return List.of();
        }
        List<Algorithm.Link> links = replay.answer().query().algorithm().links();
        if (!links.isEmpty()) {
            List<Entry> kinds = IntStream.range(0, links.size())
                    .mapToObj(i -> Entry.line(palette.group(i), links.get(i).name()))
                    .toList();
            int half = (kinds.size() + 1) / 2;
            return List.of(kinds.subList(0, half), kinds.subList(half, kinds.size()));
        }
        if (!replay.hasMarks() || (frame.isAtEnd() && frame.markCount() == 0)) {
            return List.of();
        }
        IntFunction<Color> settled = i -> replay.hasGroups() ? palette.group(i) : palette.settled(i / 6.0);
        return List.of(List.of(
                new Entry(26, (pen, x, y) -> ramp(pen, x, y, 21, 3, 7, settled), "settled"),
                Entry.dot(palette.frontier(), "in queue"),
                new Entry(13, (pen, x, y) -> pen.cross(x + 4, y, palette.pruned()), "pruned")));
    }

    public static void ramp(
            Pen pen, double x, double y, double width, double height, int steps, IntFunction<Color> colour) {
        for (int i = 0; i < steps; i++) {
            pen.graphics.setColor(colour.apply(i));
            pen.graphics.fill(
                    new Rectangle2D.Double(x + i * width / steps, y - height / 2, width - i * width / steps, height));
        }
    }
}
