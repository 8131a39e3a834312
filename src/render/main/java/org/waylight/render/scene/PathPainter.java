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

    private final Pen pen;

    /** Legs that follow each other are joined. One long line is far cheaper to draw than many with round ends. */
    private final List<List<Point>> lines = new ArrayList<>();

    private final List<List<Point>> riskyLines = new ArrayList<>();

    /** Takes those of the legs that are in view. */
    public PathPainter(Pen pen, RoadMap map, List<Leg> legs, PathStyle style) {
        this.pen = pen;
        Bounds area = pen.area(8);
        for (Leg leg : legs) {
            List<Point> line = map.network().lineOf(leg);
            if (area.overlaps(Bounds.of(line))) {
                extend(lines, line);
                if (style.marks(map, leg.road())) {
                    extend(riskyLines, line);
                }
            }
        }
    }

    /** Paints them as a route, so many screen units wide. */
    public void paint(double width) {
        halo(pen.palette.casing(), width + 3);
        halo(pen.palette.route(), width);
        pen.stroke(pen.palette.riskyStretch(), 0.5 * width);
        riskyLines.forEach(pen::line);
    }

    /** Paints them wide and in a glow, as for a selection. */
    public void paintEmphasised() {
        halo(Palette.translucent(pen.palette.route(), 0.3), 20);
        paint(7.5);
    }

    /** Paints a band of one colour along them. */
    public void halo(Color colour, double width) {
        pen.stroke(colour, width);
        lines.forEach(pen::line);
    }

    private static void extend(List<List<Point>> lines, List<Point> line) {
        List<Point> last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
        if (last != null && last.get(last.size() - 1).distanceTo(line.get(0)) < SAME_SPOT_METRES) {
            last.addAll(line.subList(1, line.size()));
        } else {
            lines.add(new ArrayList<>(line));
        }
    }
}
