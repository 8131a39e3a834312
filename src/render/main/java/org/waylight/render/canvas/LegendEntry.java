package org.waylight.render.canvas;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntFunction;

/**
 * One item of a picture's legend: a sample, and the words after it.
 *
 * @param width the room that the sample takes, with the gap before the words
 */
public record LegendEntry(double width, Swatch swatch, String text) {
    /** Draws a sample, given its left end and its middle height. */
    public interface Swatch {
        void paint(Pen pen, double x, double y);
    }

    public static LegendEntry line(Color colour, String text) {
        return new LegendEntry(
                16,
                (pen, x, y) -> {
                    pen.stroke(colour, 2.5);
                    pen.graphics.draw(new Line2D.Double(x, y, x + 11, y));
                },
                text);
    }

    /** A wide line that lies under the roads. */
    public static LegendEntry band(Color colour, String text) {
        return new LegendEntry(
                22,
                (pen, x, y) -> {
                    pen.stroke(colour, 9);
                    pen.graphics.draw(new Line2D.Double(x + 4, y, x + 13, y));
                },
                text);
    }

    public static LegendEntry dashes(Color colour, String text) {
        return new LegendEntry(
                20,
                (pen, x, y) -> {
                    pen.dashes(colour, 2, 3, 3);
                    pen.graphics.draw(new Line2D.Double(x, y, x + 15, y));
                },
                text);
    }

    public static LegendEntry dot(Color colour, String text) {
        return new LegendEntry(12, (pen, x, y) -> pen.disc(x + 4, y, 3.5, colour), text);
    }

    public static LegendEntry cross(Color colour, String text) {
        return new LegendEntry(13, (pen, x, y) -> pen.cross(x + 4, y, colour), text);
    }

    public static LegendEntry area(Color fill, Color edge, String text) {
        return new LegendEntry(
                16,
                (pen, x, y) -> {
                    pen.disc(x + 5, y, 5.5, edge);
                    pen.disc(x + 5, y, 4.5, fill);
                },
                text);
    }

    /** Stands for colours that only tell things apart, such as those of cells. */
    public static LegendEntry groups(String text) {
        return new LegendEntry(26, (pen, x, y) -> strip(pen, x, y, 21, 6, 4, pen.palette::group), text);
    }

    /** A line that runs through so many colours. */
    public static LegendEntry gradient(int steps, IntFunction<Color> colour, String text) {
        return new LegendEntry(26, (pen, x, y) -> strip(pen, x, y, 21, 3, steps, colour), text);
    }

    /** A ramp of so many colours between the words for its two ends. */
    public static List<LegendEntry> scale(String low, int steps, IntFunction<Color> colour, String high) {
        return List.of(
                new LegendEntry(0, (pen, x, y) -> {}, low),
                new LegendEntry(68, (pen, x, y) -> strip(pen, x - 6, y, 68, 6, steps, colour), high));
    }

    /** Whether it is words with no sample, such as those for a ramp's low end, which belong with the next entry. */
    public boolean leadsIntoNext() {
        return width == 0;
    }

    /** Each colour runs to the strip's end and is covered by the next, so that no seam shows between them. */
    private static void strip(
            Pen pen, double x, double y, double width, double height, int steps, IntFunction<Color> colour) {
        for (int i = 0; i < steps; i++) {
            pen.graphics.setColor(colour.apply(i));
            pen.graphics.fill(
                    new Rectangle2D.Double(x + i * width / steps, y - height / 2, width - i * width / steps, height));
        }
    }
}
