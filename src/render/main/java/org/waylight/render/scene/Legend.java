package org.waylight.render.scene;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.MapLayers;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.trace.FigurePainter;
import org.waylight.render.trace.Replay;

/** The key to a picture's colours, in its bottom left corner. It lists only what the picture can show. */
final class Legend {
    static final double MARGIN = 12;

    private static final double PADDING = 11;
    private static final double ROW_HEIGHT = 20;
    private static final double GAP = 12;
    private static final int FIGURES_IN_A_ROW = 3;

    private Legend() {}

    /** Returns the box that it took. */
    static Rectangle2D paint(Pen pen, Frame frame) {
        List<List<LegendEntry>> rows = rows(pen.palette, frame);
        Font font = Fonts.regular(12);
        double width = rows.stream()
                .mapToDouble(row -> row.stream()
                                .mapToDouble(entry -> entry.width() + pen.widthOf(entry.text(), font) + GAP)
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
        for (List<LegendEntry> row : rows) {
            double x = MARGIN + PADDING;
            for (LegendEntry entry : row) {
                entry.swatch().paint(pen, x, y);
                x = pen.text(entry.text(), font, pen.palette.text(), x + entry.width(), y) + GAP;
            }
            y += ROW_HEIGHT;
        }
        return box;
    }

    private static List<List<LegendEntry>> rows(Palette palette, Frame frame) {
        Backdrop backdrop = frame.backdrop();
        List<List<LegendEntry>> rows = new ArrayList<>(searchRows(palette, frame));
        Optional.ofNullable(backdrop.overlay()).ifPresent(overlay -> rows.add(overlay.legend(palette)));
        Optional.ofNullable(frame.replay())
                .ifPresent(
                        replay -> rows.add(QuestionRenderer.of(replay.answer()).stepLegend(palette, replay)));
        List<LegendEntry> figures = FigurePainter.legend(palette, frame.figures());
        for (int first = 0; first < figures.size(); first += FIGURES_IN_A_ROW) {
            rows.add(figures.subList(first, Math.min(figures.size(), first + FIGURES_IN_A_ROW)));
        }
        frame.finalAnswer()
                .ifPresent(answer -> rows.add(QuestionRenderer.of(answer).answerLegend(palette, answer)));

        List<LegendEntry> sharedRow = new ArrayList<>();
        rows.add(sharedRow);
        frame.highlights().forEach(highlight -> sharedRow.addAll(highlight.legend(palette)));
        Optional.ofNullable(frame.replay())
                .ifPresent(replay -> sharedRow.addAll(pathEntries(palette, replay.answer())));
        MapLayers.all().stream()
                .filter(backdrop::shows)
                .flatMap(layer -> layer.legend(palette, backdrop.map()).stream())
                .forEach(row -> {
                    if (row.size() == 1) {
                        sharedRow.addAll(row);
                    } else {
                        rows.add(row);
                    }
                });
        rows.removeIf(List::isEmpty);
        return rows;
    }

    /** What the paths to an answer's places are drawn with. */
    private static List<LegendEntry> pathEntries(Palette palette, Answer answer) {
        List<LegendEntry> entries = new ArrayList<>();
        PathStyle style = QuestionRenderer.of(answer).pathStyle();
        if (answer.results().stream().anyMatch(result -> !result.path().isEmpty())) {
            entries.add(LegendEntry.line(palette.route(), "path"));
        }
        if (style == PathStyle.BY_LEVEL
                && answer.results().stream()
                        .flatMap(result -> result.path().stream())
                        .anyMatch(leg -> style.marks(answer.map(), leg.road()))) {
            entries.add(LegendEntry.line(palette.riskyStretch(), "risky stretch"));
        }
        return entries;
    }

    /** What the marks of the search that is playing mean. */
    private static List<List<LegendEntry>> searchRows(Palette palette, Frame frame) {
        Replay replay = frame.replay();
        if (replay == null) {
            return List.of();
        }
        List<Algorithm.Link> links = replay.answer().query().algorithm().links();
        if (!links.isEmpty()) {
            List<LegendEntry> kinds = IntStream.range(0, links.size())
                    .mapToObj(
                            i -> LegendEntry.line(palette.group(i), links.get(i).name()))
                    .toList();
            int half = (kinds.size() + 1) / 2;
            return List.of(kinds.subList(0, half), kinds.subList(half, kinds.size()));
        }
        if ((frame.isAtEnd() && frame.markCount() == 0) || !replay.hasMarks()) {
            return List.of();
        }
        IntFunction<Color> settled = i -> replay.hasGroups() ? palette.group(i) : palette.settled(i / 6.0);
        List<String> sides = replay.trace().style().groups();
        List<LegendEntry> row = new ArrayList<>();
        if (sides.isEmpty()) {
            row.add(LegendEntry.gradient(7, settled, "settled"));
        }
        sides.forEach(name -> row.add(LegendEntry.line(replay.colourOfGroup(palette, row.size()), name)));
        if (!frame.isAtEnd()) {
            row.add(LegendEntry.dot(palette.frontier(), "in queue"));
            row.add(LegendEntry.cross(palette.pruned(), "pruned"));
        }
        return List.of(row);
    }
}
