package org.waylight.render.scene;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** Paints paths along the roads, each with a casing that sets it off from the map. */
public final class PathPainter {
    private static final double SAME_SPOT_METRES = 1e-3;

    /** Legs of one colour that follow each other. One long line is far cheaper to draw than many with round ends. */
    private record Stretch(Color colour, List<Point> line) {}

    private final Pen pen;
    private final List<Stretch> stretches = new ArrayList<>();

    /** The same lines, joined whatever their colours. */
    private final List<Stretch> outlines = new ArrayList<>();

    /** Takes those of the legs that are in view. */
    public PathPainter(Pen pen, RoadMap map, List<Leg> legs, PathStyle style) {
        this.pen = pen;
        Bounds area = pen.area(8);
        for (Leg leg : legs) {
            List<Point> line = map.network().lineOf(leg);
            if (area.overlaps(Bounds.of(line))) {
                extend(stretches, style.colourOf(pen.palette, map, leg.road()), line);
                extend(outlines, Color.BLACK, line);
            }
        }
    }

    /** Paints them in their colours, so many screen units wide. */
    public void paint(double width) {
        halo(pen.palette.casing(), width + (pen.palette == Palette.DARK ? 3 : 2));
        for (Stretch stretch : stretches) {
            pen.stroke(stretch.colour, width);
            pen.line(stretch.line);
        }
    }

    /** Paints them wide and on a band of the accent colour, as for a selection. */
    public void paintEmphasised() {
        halo(pen.palette.accent(), 12);
        paint(4.5);
    }

    /** Paints a band of one colour for them to lie on. */
    public void halo(Color colour, double width) {
        pen.stroke(colour, width);
        outlines.forEach(outline -> pen.line(outline.line));
    }

    private static void extend(List<Stretch> stretches, Color colour, List<Point> line) {
        Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
        if (last != null
                && last.colour.equals(colour)
                && last.line.get(last.line.size() - 1).distanceTo(line.get(0)) < SAME_SPOT_METRES) {
            last.line.addAll(line.subList(1, line.size()));
        } else {
            stretches.add(new Stretch(colour, new ArrayList<>(line)));
        }
    }
}
