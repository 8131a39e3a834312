package org.waylight.render.route;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.waylight.engine.map.Point;
import org.waylight.engine.route.LandmarkBounds;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.Pen;

/**
 * Paints landmarks. They lie on the rim of the map, so one that is out of view is shown at the edge that is toward it.
 */
final class LandmarkMarkers {
    private static final double RADIUS = 12;

    /** These keep a marker at the edge clear of the buttons at the sides, and of the banner and the legend. */
    private static final double SIDE_INSET = 76;

    private static final double TOP_INSET = 140;

    private LandmarkMarkers() {}

    static String nameOf(int landmark) {
        return "L" + (landmark + 1);
    }

    /** Of two markers that would overlap, the later is left out. */
    static void paintAll(Pen pen, LandmarkBounds bounds) {
        List<Point> points = bounds.points();
        List<Point> taken = new ArrayList<>();
        for (int landmark = 0; landmark < points.size(); landmark++) {
            Point spot = spotOf(pen, points.get(landmark));
            if (taken.stream().allMatch(other -> other.distanceTo(spot) > 2 * RADIUS)) {
                taken.add(spot);
                paint(pen, points.get(landmark), landmark, false);
            }
        }
    }

    /** Paints the one that gives the bound, filled. */
    static void paintChosen(Pen pen, Point at, int landmark) {
        paint(pen, at, landmark, true);
    }

    private static boolean isInView(Pen pen, Point at) {
        return pen.area(-RADIUS).contains(at.x(), at.y());
    }

    /** Where on the screen a landmark's marker goes. */
    private static Point spotOf(Pen pen, Point at) {
        Point middle = new Point(pen.view.width() / 2, pen.view.height() / 2);
        Point real = new Point(pen.x(at.x()), pen.y(at.y()));
        double share = Math.min(
                (middle.x() - SIDE_INSET) / Math.abs(real.x() - middle.x()),
                (middle.y() - TOP_INSET) / Math.abs(real.y() - middle.y()));
        return isInView(pen, at) ? real : middle.towards(real, share);
    }

    private static void paint(Pen pen, Point at, int landmark, boolean givesBound) {
        Point spot = spotOf(pen, at);
        double x = spot.x();
        double y = spot.y();
        Color colour = pen.palette.landmark();
        if (!isInView(pen, at)) {
            pointer(pen, x, y, Math.atan2(pen.y(at.y()) - y, pen.x(at.x()) - x));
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
