package org.waylight.render.labels;

import java.util.List;
import java.util.stream.Stream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.render.canvas.Occupancy;

/**
 * The room that a label takes, as discs of one radius, which can follow a street at any angle. They are given in screen
 * units from the label's anchor.
 */
public final class Footprint {
    private final List<Point> centres;
    private final double radius;
    private final Bounds bounds;

    Footprint(List<Point> centres, double radius) {
        this.centres = List.copyOf(centres);
        this.radius = radius;
        bounds = Bounds.of(centres).grownBy(radius);
    }

    /** One disc on the anchor. */
    public static Footprint disc(double radius) {
        return new Footprint(List.of(new Point(0, 0)), radius);
    }

    /** The discs of both, with the greater radius. */
    Footprint plus(Footprint other) {
        return new Footprint(
                Stream.concat(centres.stream(), other.centres.stream()).toList(), Math.max(radius, other.radius));
    }

    Bounds bounds() {
        return bounds;
    }

    /** Whether it meets another, whose anchor lies so far from its own. */
    boolean meets(Footprint other, double dx, double dy) {
        if (other.bounds.minX() + dx > bounds.maxX()
                || other.bounds.maxX() + dx < bounds.minX()
                || other.bounds.minY() + dy > bounds.maxY()
                || other.bounds.maxY() + dy < bounds.minY()) {
            return false;
        }
        double reach = radius + other.radius;
        for (Point own : centres) {
            for (Point theirs : other.centres) {
                double x = theirs.x() + dx - own.x();
                double y = theirs.y() + dy - own.y();
                if (x * x + y * y < reach * reach) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether nothing covers it, when its anchor is at a point of the screen. Its rim is only a margin. */
    boolean isFree(Occupancy covered, double x, double y) {
        return centres.stream().allMatch(centre -> covered.isFree(x + centre.x(), y + centre.y(), 0.6 * radius));
    }
}
