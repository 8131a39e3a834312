package org.waylight.engine.example;

import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;

/** Frames a subject in a landscape view that keeps inside the map, and scores how well that can be done. */
final class Framing {
    private static final double ASPECT = 1.5;

    /** The room on each side of a subject, as a share of its longer side. */
    private static final double MARGIN = 0.1;

    private final Bounds extent;

    Framing(Bounds extent) {
        this.extent = extent;
    }

    /** The width of the narrowest landscape view that holds a subject. */
    static double widthFor(Bounds subject) {
        return Math.max(subject.width(), ASPECT * subject.height());
    }

    /** The subject with a margin, widened or heightened towards 3:2 as far as the map reaches. */
    Bounds frame(Bounds subject) {
        Bounds least = withMargin(subject);
        double width = Math.max(least.width(), Math.min(widthFor(least), extent.width()));
        double height = Math.max(least.height(), Math.min(widthFor(least) / ASPECT, extent.height()));
        double left = lowEdge(least.minX(), least.maxX(), width, extent.minX(), extent.maxX());
        double bottom = lowEdge(least.minY(), least.maxY(), height, extent.minY(), extent.maxY());
        return new Bounds(left, bottom, left + width, bottom + height).with(least);
    }

    /** It is highest for a subject that fills a landscape view, with the map on all sides of it. */
    double score(Bounds subject) {
        Bounds least = withMargin(subject);
        double width = widthFor(least);
        double filled = Math.min(least.width() / width, least.height() * ASPECT / width);
        Point centre = least.centre();
        double roomX = Math.min(centre.x() - extent.minX(), extent.maxX() - centre.x()) / (width / 2);
        double roomY = Math.min(centre.y() - extent.minY(), extent.maxY() - centre.y()) / (width / ASPECT / 2);
        return Scores.ramp(filled, 0.1, 0.85)
                * Scores.ramp(Math.min(roomX, roomY), 0.5, 1.1)
                * (extent.contains(least) ? 1 : 0.1);
    }

    /** A subject that is a single point gets a part of the map round it. */
    private Bounds withMargin(Bounds subject) {
        double side = Math.max(subject.width(), subject.height());
        return subject.grownBy(MARGIN * (side > 0 ? side : Math.max(1, widthFor(extent))));
    }

    /** Along one axis: centred on the subject, then slid into the map as far as the subject stays in view. */
    private static double lowEdge(double low, double high, double size, double mapLow, double mapHigh) {
        double inMap = Math.max(mapLow, Math.min(mapHigh - size, (low + high - size) / 2));
        return Math.max(high - size, Math.min(low, inMap));
    }
}
