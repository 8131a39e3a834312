package org.waylight.render.labels;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import org.waylight.engine.map.Point;

/**
 * The arc of a circle along which text is set, in screen units from the label's anchor.
 *
 * @param heading the direction at its middle, in radians clockwise from the right
 * @param curvature the reciprocal of its radius, above 0 if it turns clockwise, and 0 for a straight line
 */
public record Baseline(Point middle, double heading, double curvature) {
    private static final double STRAIGHT = 1e-5;

    /** The point so far along the arc from its middle, and so far below it as text is read. */
    Point at(double along, double below) {
        double turn = curvature * along;
        boolean isStraight = Math.abs(curvature) < STRAIGHT;
        double x = isStraight ? along : Math.sin(turn) * (1 / curvature - below);
        double y = isStraight ? below : 1 / curvature - Math.cos(turn) * (1 / curvature - below);
        double cosine = Math.cos(heading);
        double sine = Math.sin(heading);
        return new Point(middle.x() + x * cosine - y * sine, middle.y() + x * sine + y * cosine);
    }

    /** Moves every point of a level shape onto the arc. Letters are small enough for their curves to follow. */
    Shape bend(Shape level) {
        Path2D bent = new Path2D.Double();
        double[] xy = new double[6];
        for (PathIterator each = level.getPathIterator(null); !each.isDone(); each.next()) {
            int type = each.currentSegment(xy);
            Point first = at(xy[0], xy[1]);
            Point second = at(xy[2], xy[3]);
            Point third = at(xy[4], xy[5]);
            switch (type) {
                case PathIterator.SEG_MOVETO -> bent.moveTo(first.x(), first.y());
                case PathIterator.SEG_LINETO -> bent.lineTo(first.x(), first.y());
                case PathIterator.SEG_QUADTO -> bent.quadTo(first.x(), first.y(), second.x(), second.y());
                case PathIterator.SEG_CUBICTO ->
                    bent.curveTo(first.x(), first.y(), second.x(), second.y(), third.x(), third.y());
                default -> bent.closePath();
            }
        }
        return bent;
    }
}
