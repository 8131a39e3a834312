package org.waylight.formats.basemap;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Polygons;

/** Operations on areas as JTS geometries. */
final class Areas {
    private Areas() {}

    /** An operation of {@link OverlayNG}, without the lines and points that remain where two areas only touch. */
    static Geometry overlay(Geometry one, Geometry other, int operation) {
        Geometry result = OverlayNGRobust.overlay(one, other, operation);
        return result.getFactory()
                .createMultiPolygon(IntStream.range(0, result.getNumGeometries())
                        .mapToObj(result::getGeometryN)
                        .filter(part -> part instanceof Polygon && !part.isEmpty())
                        .toArray(Polygon[]::new));
    }

    static List<List<Point>> ringsOf(Geometry area) {
        return Polygons.polygonsOf(area).stream().flatMap(List::stream).toList();
    }

    /** How many of some points lie in an area. */
    static long count(List<Point> points, Geometry area) {
        Envelope box = area.getEnvelopeInternal();
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
        return points.stream()
                .filter(point -> box.contains(point.x(), point.y()))
                .filter(point -> locator.locate(new Coordinate(point.x(), point.y()))
                        == org.locationtech.jts.geom.Location.INTERIOR)
                .count();
    }
}
