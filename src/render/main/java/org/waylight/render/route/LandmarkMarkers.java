package org.waylight.render.route;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.IntStream;
import org.waylight.engine.map.Point;
import org.waylight.engine.route.LandmarkBounds;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.Pen;

/** Paints landmarks. They lie on the rim of the map, so one that is out of view is shown at the edge that is toward it. */
final class LandmarkMarkers {
    private static final double RADIUS = 12;

    /** Keeps a marker at the edge clear of the buttons, the banner and the legend that float over the map. */
    private static final double INSET = 76;

    private LandmarkMarkers() {}

    static String nameOf(int landmark) {
        return "L" + (landmark + 1);
    }

    static void paintAll(Pen pen, LandmarkBounds bounds) {
        List<Point> points = bounds.points();
        IntStream.range(0, points.size())
                .filter(landmark -> points.indexOf(points.get(landmark)) == landmark)
                .forEach(landmark -> paint(pen, points.get(landmark), landmark, false));
    }

    /** @param givesBound whether it is the one that gives the bound, which is drawn filled */
    static void paint(Pen pen, Point at, int landmark, boolean givesBound) {
        double halfWidth = pen.view.width() / 2;
        double halfHeight = pen.view.height() / 2;
        double dx = pen.x(at.x()) - halfWidth;
        double dy = pen.y(at.y()) - halfHeight;
        boolean isInView = Math.abs(dx) <= halfWidth - RADIUS && Math.abs(dy) <= halfHeight - RADIUS;
        double share = isInView ? 1 : Math.min((halfWidth - INSET) / Math.abs(dx), (halfHeight - INSET) / Math.abs(dy));
        double x = halfWidth + share * dx;
        double y = halfHeight + share * dy;
        Color colour = pen.palette.landmark();
        if (!isInView) {
            pointer(pen, x, y, Math.atan2(dy, dx));
        }
        pen.disc(x, y, RADIUS, colour);
        pen.disc(x, y, RADIUS - 1.5, givesBound ? colour : pen.palette.background());
        Font font = Fonts.bold(10);
        String name = nameOf(landmark);
        pen.text(name, font, givesBound ? pen.palette.background() : colour, x - pen.widthOf(name, font) / 2, y);
    }

    private static void pointer(Pen pen, double x, double y, double angle) {
        Path2D tip = new Path2D.Double();
        tip.moveTo(x + 1.7 * RADIUS * Math.cos(angle), y + 1.7 * RADIUS * Math.sin(angle));
        tip.lineTo(x + RADIUS * Math.cos(angle + 0.6), y + RADIUS * Math.sin(angle + 0.6));
        tip.lineTo(x + RADIUS * Math.cos(angle - 0.6), y + RADIUS * Math.sin(angle - 0.6));
        pen.graphics.setColor(pen.palette.landmark());
        pen.graphics.fill(tip);
    }
}
