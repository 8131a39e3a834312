package org.waylight.render.labels;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waylight.engine.map.Point;
import org.waylight.render.canvas.Fonts;

/**
 * A style of text on the map, with a halo that sets it off. Text is shaped as a whole before it is bent along a street,
 * so that scripts which join their letters or run from right to left come out right.
 */
public record Lettering(Font font, Color ink, Color halo) {
    private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);
    private static final Pattern BLANKS = Pattern.compile("[\\p{Cc}\\s]+");
    private static final float HALO_WIDTH = 2.8f;

    /** The room round the letters, in screen units. */
    private static final double PADDING = 2;

    /** A name of more than this many letters' widths is broken into lines. */
    private static final double WIDEST_IN_EMS = 9.5;

    private static final int MOST_LINES = 3;

    /** One line of text that has been measured. */
    public record Line(String text, Font font, double width) {}

    /** Empty if the text is blank or too long for a label, or no font here has its letters. */
    public Optional<Line> measure(String text) {
        String plain = BLANKS.matcher(text).replaceAll(" ").strip();
        Font able = Fonts.able(font, plain);
        if (plain.isEmpty() || able.canDisplayUpTo(plain) >= 0) {
            return Optional.empty();
        }
        return Optional.of(new Line(
                        plain, able, able.getStringBounds(plain, SMOOTH).getWidth()))
                .filter(line -> line.width < LabelLayout.REACH - 4 * font.getSize2D());
    }

    /** Level text in lines of about equal width. It is centred on a point so far below the anchor, or hangs from it. */
    public Optional<Drawing> block(String text, double below, boolean hangsFromIt) {
        List<Line> lines = wrapped(text);
        double lineHeight = 1.2 * font.getSize2D();
        double first = below + (hangsFromIt ? lineHeight / 2 : -lineHeight * (lines.size() - 1) / 2);
        return IntStream.range(0, lines.size())
                .mapToObj(row -> along(lines.get(row), new Baseline(new Point(0, first + row * lineHeight), 0, 0)))
                .reduce(Drawing::plus);
    }

    /** Text that is centred on the middle of a curve, and follows it. */
    public Drawing along(Line line, Baseline curve) {
        double radius = 0.55 * font.getSize2D() + PADDING;
        double span = Math.max(0, line.width - radius);
        int steps = (int) (span / radius) + 1;
        List<Point> centres = new ArrayList<>(steps + 1);
        for (int step = 0; step <= steps; step++) {
            centres.add(curve.at(span * step / steps - span / 2, 0));
        }
        return new Drawing(new Footprint(centres, radius), graphics -> paint(graphics, line, curve));
    }

    private void paint(Graphics2D graphics, Line line, Baseline curve) {
        paintHaloed(
                graphics,
                curve.bend(new TextLayout(line.text, line.font, SMOOTH)
                        .getOutline(AffineTransform.getTranslateInstance(-line.width / 2, 0.35 * font.getSize2D()))));
    }

    /** Fills any shape with its ink, on its halo. */
    public void paintHaloed(Graphics2D graphics, Shape letters) {
        graphics.setColor(halo);
        graphics.setStroke(new BasicStroke(HALO_WIDTH, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(letters);
        graphics.setColor(ink);
        graphics.fill(letters);
    }

    /** No lines if it needs too many, or one of them cannot be written. */
    private List<Line> wrapped(String text) {
        double width = Fonts.able(font, text).getStringBounds(text, SMOOTH).getWidth();
        int count = (int) Math.ceil(width / (WIDEST_IN_EMS * font.getSize2D()));
        if (count > MOST_LINES) {
            return List.of();
        }
        List<Optional<Line>> lines = new ArrayList<>();
        int start = 0;
        for (int row = 1; row <= count; row++) {
            int end = row == count ? text.length() : breakNear(text, text.length() * row / count);
            if (end > start) {
                lines.add(measure(text.substring(start, end)));
                start = end;
            }
        }
        return lines.stream().allMatch(Optional::isPresent)
                ? lines.stream().flatMap(Optional::stream).toList()
                : List.of();
    }

    /** The place nearest to an index at which a line may end. */
    private static int breakNear(String text, int index) {
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        breaks.setText(text);
        int after = breaks.following(index);
        int before = breaks.previous();
        return after < text.length() && (before == 0 || after - index <= index - before) ? after : before;
    }
}
