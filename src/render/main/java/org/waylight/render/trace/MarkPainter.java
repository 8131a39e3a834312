package org.waylight.render.trace;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.trace.Tracer;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** Paints the {@link Marks} of a search: glowing while it runs, and faded when it has ended. */
final class MarkPainter {
    /** From further out, the roads lie so close that their glows would only run together. */
    private static final double LEAST_SCALE_FOR_GLOW = 0.15;

    /** Faded marks have so many shades, each of which is drawn as one shape. */
    private static final int FADED_SHADES = 4;

    private final Pen pen;
    private final Replay replay;
    private final Marks marks;
    private final Bounds area;
    private final boolean glows;
    private final double width;

    MarkPainter(Pen pen, Replay replay, Marks marks) {
        this.pen = pen;
        this.replay = replay;
        this.marks = marks;
        area = pen.area(Replay.MARK_REACH);
        glows = pen.view.scale() >= LEAST_SCALE_FOR_GLOW;
        width = (glows ? 1.4 : 1) * pen.weight();
    }

    /** A mark's look depends on nothing but its place in the order, so marks can be added to a picture bit by bit. */
    void paint(int from, int to) {
        for (int i = from; i < to; i++) {
            Marks.Mark mark = marks.all.get(i);
            if (!area.overlaps(mark.bounds())) {
                continue;
            }
            Color colour = colourOf(mark, marks.shareOfSearchAt(i));
            if (isRoad(mark)) {
                if (glows) {
                    pen.glow(Palette.translucent(colour, 0.2), 4 * width);
                    pen.line(mark.line());
                }
                pen.stroke(colour, width);
                pen.line(mark.line());
            } else {
                paintOffRoad(mark, colour);
            }
        }
    }

    /** Paints each stretch once. They are opaque, so that they do not turn muddy on a risky road. */
    void paintFaded() {
        Map<Color, Path2D> shades = new TreeMap<>(Comparator.comparingInt(Color::getRGB));
        for (int i = marks.repeats.nextClearBit(0); i < marks.all.size(); i = marks.repeats.nextClearBit(i + 1)) {
            Marks.Mark mark = marks.all.get(i);
            if (!area.overlaps(mark.bounds())) {
                continue;
            }
            Color colour = colourOf(mark, Math.floor(marks.shareOfSearchAt(i) * FADED_SHADES) / (FADED_SHADES - 1));
            if (isRoad(mark)) {
                pen.append(shades.computeIfAbsent(colour, shade -> new Path2D.Float()), mark.line());
            } else {
                paintOffRoad(mark, colour);
            }
        }
        shades.forEach((colour, lines) -> {
            pen.stroke(Palette.mix(colour, pen.palette.background(), 0.3), 0.8 * width);
            pen.graphics.draw(lines);
        });
    }

    private Color colourOf(Marks.Mark mark, double share) {
        return mark.group() == Tracer.NONE
                ? pen.palette.settled(share)
                : replay.colourOfGroup(pen.palette, mark.group());
    }

    /** A shortcut is drawn as a road is. */
    private boolean isRoad(Marks.Mark mark) {
        return !isDot(mark) && (!mark.isJump() || replay.trace().style().hasShortcuts());
    }

    private static boolean isDot(Marks.Mark mark) {
        return mark.bounds().width() + mark.bounds().height() == 0;
    }

    private void paintOffRoad(Marks.Mark mark, Color colour) {
        if (isDot(mark)) {
            pen.disc(mark.line().get(0), width + 0.4, colour);
        } else {
            pen.stroke(Palette.translucent(colour, 0.5), 1);
            pen.line(mark.line());
        }
    }
}
