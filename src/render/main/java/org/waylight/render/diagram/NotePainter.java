package org.waylight.render.diagram;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Pois;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.scene.DiagramMarks;

/**
 * Writes beside each node of a diagram what it is and which labels it has. The text goes to the side of the node on
 * which it collides least with roads, weights and other text.
 */
final class NotePainter {
    private static final int DIRECTIONS = 16;
    private static final int MOST_LABELS = 8;
    private static final int LONGEST_NAME = 22;

    /** A run of text in one style. */
    private record Span(String text, Font font, Color colour, boolean isStruck) {}

    private final DiagramCanvas canvas;
    private final Pen pen;
    private final Optional<DiagramRun> run;
    private final boolean showsPlaces;
    private final Font large;
    private final Font small;

    NotePainter(DiagramCanvas canvas, Optional<DiagramRun> run, boolean showsPlaces) {
        this.canvas = canvas;
        this.run = run;
        this.showsPlaces = showsPlaces;
        pen = canvas.pen;
        large = Fonts.bold(Math.max(16, 0.8f * canvas.unit));
        small = Fonts.semiBold(Math.max(13.5f, 0.54f * canvas.unit));
    }

    void paint(Location place) {
        List<List<Span>> rows = rowsAt(place, run.map(shown -> shown.labels));
        List<List<Span>> last = rowsAt(place, run.map(shown -> shown.lastLabels));
        List<List<Span>> largest = heightOf(last) >= heightOf(rows) ? last : rows;
        if (largest.isEmpty()) {
            return;
        }
        Point node = canvas.onScreen(place);
        Rectangle2D room =
                roomFor(node, canvas.radiusAt(place) + 0.24 * canvas.unit, widthOf(largest), heightOf(largest));
        canvas.take(room);
        // The rows keep to the sides of their room that face the node: 0 is its left or top, and 1 its right or bottom.
        double across = Math.max(0, Math.min(1, (node.x() - room.getX()) / room.getWidth()));
        double down = Math.max(0, Math.min(1, (node.y() - room.getY()) / room.getHeight()));
        double y = room.getY() + down * (room.getHeight() - heightOf(rows));
        for (List<Span> row : rows) {
            double width = widthOf(List.of(row));
            double height = heightOf(List.of(row));
            write(row, new Rectangle2D.Double(room.getX() + across * (room.getWidth() - width), y, width, height));
            y += height;
        }
    }

    private Rectangle2D roomFor(Point node, double gap, double width, double height) {
        Rectangle2D best = new Rectangle2D.Double();
        double leastCost = Double.MAX_VALUE;
        for (int turn = 0; turn < 2 * DIRECTIONS; turn++) {
            double dx = Math.sin(2 * Math.PI * turn / DIRECTIONS);
            double dy = -Math.cos(2 * Math.PI * turn / DIRECTIONS);
            // The second round of turns lies further out, where roads that fan out leave more room between them.
            double reach = turn < DIRECTIONS ? gap : gap + 0.6 * canvas.unit;
            Point centre = new Point(
                    slidIntoView(node.x() + dx * reach + Math.max(-1, Math.min(1, 1.6 * dx)) * width / 2, width),
                    node.y() + dy * reach + Math.max(-1, Math.min(1, 1.6 * dy)) * height / 2);
            Rectangle2D box = DiagramCanvas.boxRound(centre, width, height);
            double plainness = (turn % 4 == 0 ? 0 : turn % 2 == 0 ? 0.3 : 0.4)
                    + 0.1 * Math.abs(dx)
                    + (turn < DIRECTIONS ? 0 : 0.8);
            double cost = canvas.crowding(box) + plainness;
            if (cost < leastCost) {
                leastCost = cost;
                best = box;
            }
        }
        return best;
    }

    /** The middle of a text that juts a little out of the view's side, once it has been moved back in. */
    private double slidIntoView(double middle, double width) {
        double half = width / 2 + 0.3 * canvas.unit;
        double inside = Math.max(half, Math.min(pen.view.width() - half, middle));
        return Math.abs(inside - middle) < width / 3 ? inside : middle;
    }

    private void write(List<Span> row, Rectangle2D box) {
        canvas.pill(box, Palette.translucent(canvas.colour(DiagramColour.GROUND), 0.8));
        double x = box.getX() + 2;
        for (Span span : row) {
            double end = pen.text(span.text, span.font, span.colour, x, box.getCenterY());
            if (span.isStruck) {
                pen.stroke(span.colour, 0.09 * span.font.getSize2D());
                pen.graphics.draw(new Line2D.Double(x - 1, box.getCenterY(), end + 1, box.getCenterY()));
            }
            x = end;
        }
    }

    private List<List<Span>> rowsAt(Location place, Optional<PathLabels> labels) {
        List<List<Span>> rows = new ArrayList<>();
        run.ifPresent(shown -> rows.addAll(captionsAt(shown, place)));
        Pois pois = canvas.map.pois();
        pois.indices()
                .filter(poi ->
                        canvas.network.normalised(pois.get(poi).location()).equals(place))
                .forEach(poi -> {
                    int rank = run.map(shown -> shown.rankOf(poi)).orElse(0);
                    String title = pois.get(poi).title();
                    String name = title.length() > LONGEST_NAME ? title.substring(0, LONGEST_NAME - 1) + "…" : title;
                    if (showsPlaces || rank > 0) {
                        rows.add(plain((rank > 0 ? "#" + rank + " " : "") + name, canvas.colour(DiagramColour.PLACE)));
                    }
                });
        run.ifPresent(shown -> {
            shown.marks
                    .notes()
                    .getOrDefault(place.vertex(), List.of())
                    .forEach(note -> rows.add(plain(note, pen.palette.text())));
            List<PathLabels.PathLabel> here = shown.written(labels.orElseThrow(), place);
            here.stream().limit(MOST_LABELS).forEach(label -> rows.add(rowOf(shown, label)));
            if (here.size() > MOST_LABELS) {
                rows.add(plain("and " + (here.size() - MOST_LABELS) + " more", pen.palette.mutedText()));
            }
            if (here.isEmpty()
                    && !labels.orElseThrow().places().isEmpty()
                    && place.isVertex()
                    && shown.marks.equals(DiagramMarks.NONE)) {
                rows.add(List.of(new Span("∞", large, canvas.colour(DiagramColour.UNREACHED), false)));
            }
        });
        return rows;
    }

    private List<List<Span>> captionsAt(DiagramRun shown, Location place) {
        List<Location> ends = shown.ends();
        return IntStream.range(0, ends.size())
                .filter(end -> ends.get(end).equals(place))
                .mapToObj(end ->
                        plain(ends.size() == 1 ? "start" : end == 0 ? "start A" : "goal B", pen.palette.mutedText()))
                .toList();
    }

    private List<Span> rowOf(DiagramRun shown, PathLabels.PathLabel label) {
        int side = shown.replay.paths().side(label.path());
        Color colour = DiagramColour.ofLabel(pen.palette, Optional.of(label.state()), side);
        boolean isPruned = label.state() == PathLabels.State.PRUNED;
        List<Span> row = new ArrayList<>();
        for (int old : label.replaced()) {
            Font faint = Fonts.regular(0.85f * large.getSize2D());
            row.add(new Span(shown.amounts.format(shown.trace.amount(old)), faint, pen.palette.mutedText(), true));
            row.add(new Span("  ", small, colour, false));
        }
        row.add(new Span(
                shown.amounts.format(shown.trace.amount(label.path())), isPruned ? small : large, colour, isPruned));
        String remark = side == 1 ? " to B" : shown.remarkOn(label.path());
        if (!remark.isEmpty()) {
            row.add(new Span(remark, small, colour, isPruned));
        }
        return row;
    }

    private List<Span> plain(String text, Color colour) {
        return List.of(new Span(text, small, colour, false));
    }

    private double widthOf(List<List<Span>> rows) {
        return 4
                + rows.stream()
                        .mapToDouble(row -> row.stream()
                                .mapToDouble(span -> pen.widthOf(span.text, span.font))
                                .sum())
                        .max()
                        .orElse(0);
    }

    private static double heightOf(List<List<Span>> rows) {
        return rows.stream()
                .mapToDouble(row -> 1.18
                        * row.stream()
                                .mapToDouble(span -> span.font.getSize2D())
                                .max()
                                .orElse(0))
                .sum();
    }
}
