package org.waylight.render.diagram;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.canvas.Pen;

/** The pen of one diagram, with the graph's geometry on the screen and the room that its parts have taken. */
final class DiagramCanvas {
    final Pen pen;
    final RoadMap map;
    final Network network;
    final RoadLines lines;

    /** The radius of a junction, in screen units. */
    final double radius;

    /** The size from which all type and lines are derived. It follows the radius, but never gets too small to read. */
    final float unit;

    private final List<Line2D> edges = new ArrayList<>();
    private final List<Rectangle2D> boxes = new ArrayList<>();

    DiagramCanvas(Pen pen, RoadMap map) {
        this.pen = pen;
        this.map = map;
        network = map.network();
        lines = new RoadLines(network);
        radius = Diagram.radiusOfJunctions(network, pen.view);
        unit = (float) Math.max(17, radius);
    }

    Color colour(DiagramColour colour) {
        return colour.in(pen.palette);
    }

    /** A spot inside a road is drawn smaller than a junction. */
    double radiusAt(Location place) {
        return place.isVertex() ? radius : 0.38 * unit;
    }

    Point onScreen(Point point) {
        return new Point(pen.x(point.x()), pen.y(point.y()));
    }

    Point onScreen(Location place) {
        return onScreen(lines.pointAt(place));
    }

    void take(List<Point> line) {
        for (int i = 1; i < line.size(); i++) {
            Point from = onScreen(line.get(i - 1));
            Point to = onScreen(line.get(i));
            edges.add(new Line2D.Double(from.x(), from.y(), to.x(), to.y()));
        }
    }

    void take(Rectangle2D box) {
        boxes.add(box);
    }

    /** How badly text in a box would collide with what has been placed; 0 if it is free. */
    double crowding(Rectangle2D box) {
        double covered = boxes.stream()
                .filter(box::intersects)
                .map(box::createIntersection)
                .mapToDouble(part -> 1 + 8 * part.getWidth() * part.getHeight() / (unit * unit))
                .sum();
        Rectangle2D withMargin =
                boxRound(new Point(box.getCenterX(), box.getCenterY()), box.getWidth() + 0.5 * unit, box.getHeight());
        return covered + 2 * edges.stream().filter(box::intersectsLine).count() + (pen.isInSight(withMargin) ? 0 : 12);
    }

    /** Fills a box with round ends. */
    void pill(Rectangle2D box, Color fill) {
        double round = Math.min(box.getHeight(), unit);
        pen.graphics.setColor(fill);
        pen.graphics.fill(
                new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), round, round));
    }

    void centred(String text, Font font, Color colour, Point at) {
        pen.text(text, font, colour, at.x() - pen.widthOf(text, font) / 2, at.y());
    }

    static Rectangle2D boxRound(Point centre, double width, double height) {
        return new Rectangle2D.Double(centre.x() - width / 2, centre.y() - height / 2, width, height);
    }
}
