package org.waylight.formats.basemap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Polygons;

/** The rectangle at which a base map ends. It cuts lines and areas, and closes the outlines that it has cut. */
public final class MapEdge {
    private final Bounds extent;
    private final Geometry rectangle;

    public MapEdge(Bounds extent) {
        this.extent = extent;
        rectangle = Polygons.toGeometry(List.of(extent.corners()));
    }

    public Bounds extent() {
        return extent;
    }

    Geometry rectangle() {
        return rectangle;
    }

    /** The part of a valid area that lies on the map. */
    Geometry clip(Geometry area) {
        return Areas.overlay(area, rectangle, OverlayNG.INTERSECTION);
    }

    /** The stretches of a line that lie on the map, by the method of Liang and Barsky. They keep their direction. */
    public List<List<Point>> clip(List<Point> line) {
        if (extent.contains(Bounds.of(line))) {
            return line.size() > 1 ? List.of(line) : List.of();
        }
        List<List<Point>> stretches = new ArrayList<>();
        boolean goesOn = false;
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            Point to = line.get(i);
            double[] shares = {0, 1};
            narrow(shares, from.x(), to.x(), extent.minX(), extent.maxX());
            narrow(shares, from.y(), to.y(), extent.minY(), extent.maxY());
            if (shares[0] < shares[1]) {
                if (!goesOn) {
                    stretches.add(new ArrayList<>(List.of(from.towards(to, shares[0]))));
                }
                stretches.get(stretches.size() - 1).add(shares[1] == 1 ? to : from.towards(to, shares[1]));
            }
            goesOn = shares[0] < shares[1] && shares[1] == 1;
        }
        return stretches;
    }

    /**
     * Makes a ring of a line on the map, by leading both its ends straight to the edge and following the edge from one
     * to the other. The ring encloses one side of the line, and it is for the caller to say whether it is the right
     * one.
     *
     * @param reach how far from the edge an end may lie
     * @return empty if an end lies further in, so that the line is broken and not cut
     */
    Optional<List<Point>> close(List<Point> line, double reach) {
        Point start = nearestOnEdge(line.get(0));
        Point end = nearestOnEdge(Outline.lastOf(line));
        if (start.distanceTo(line.get(0)) > reach || end.distanceTo(Outline.lastOf(line)) > reach) {
            return Optional.empty();
        }
        // The ring runs outside the edge, so that clipping it leaves no slivers from rounding.
        List<Point> outerCorners = extent.grownBy(1).corners();
        List<Point> ring = new ArrayList<>(List.of(outside(start)));
        ring.addAll(line);
        ring.add(outside(end));
        for (int side = sideOf(end); side != sideOf(start); side = (side + 1) % 4) {
            ring.add(outerCorners.get((side + 1) % 4));
        }
        return Optional.of(ring);
    }

    /** Narrows the shares of a segment to those at which one coordinate lies within its limits. */
    private static void narrow(double[] shares, double from, double to, double least, double most) {
        if (from == to) {
            shares[1] = from < least || from > most ? -1 : shares[1];
            return;
        }
        double atLeast = (least - from) / (to - from);
        double atMost = (most - from) / (to - from);
        shares[0] = Math.max(shares[0], Math.min(atLeast, atMost));
        shares[1] = Math.min(shares[1], Math.max(atLeast, atMost));
    }

    /** The side that is nearest to a point, counted anticlockwise from 0 for the south. */
    private int sideOf(Point point) {
        List<Double> distances = List.of(
                point.y() - extent.minY(),
                extent.maxX() - point.x(),
                extent.maxY() - point.y(),
                point.x() - extent.minX());
        return distances.indexOf(Collections.min(distances));
    }

    private Point nearestOnEdge(Point point) {
        return onSide(extent, sideOf(point), point);
    }

    private Point outside(Point onEdge) {
        return onSide(extent.grownBy(1), sideOf(onEdge), onEdge);
    }

    private static Point onSide(Bounds area, int side, Point point) {
        return switch (side) {
            case 0 -> new Point(point.x(), area.minY());
            case 1 -> new Point(area.maxX(), point.y());
            case 2 -> new Point(point.x(), area.maxY());
            default -> new Point(area.minX(), point.y());
        };
    }
}
