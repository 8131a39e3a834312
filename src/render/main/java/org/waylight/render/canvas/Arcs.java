package org.waylight.render.canvas;

import java.util.ArrayList;
import java.util.List;
import org.waylight.engine.map.Point;

/** The curve as which a shortcut is drawn, so that it is not taken for a road. */
public final class Arcs {
    private static final int SEGMENTS = 16;

    /** Its height, as a share of the distance between its ends. */
    private static final double RISE = 0.14;

    private Arcs() {}

    /** A parabola that bows to the north, whichever way it runs. */
    public static List<Point> between(Point from, Point to) {
        return between(from, to, RISE);
    }

    /** The same with a height of its own, as a share of the distance between its ends. */
    public static List<Point> between(Point from, Point to, double rise) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double bow = dx > 0 || (dx == 0 && dy > 0) ? 4 * rise : -4 * rise;
        List<Point> line = new ArrayList<>();
        for (int i = 0; i <= SEGMENTS; i++) {
            double along = (double) i / SEGMENTS;
            double aside = bow * along * (1 - along);
            line.add(new Point(from.x() + along * dx - aside * dy, from.y() + along * dy + aside * dx));
        }
        return line;
    }
}
