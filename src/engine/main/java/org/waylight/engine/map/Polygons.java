package org.waylight.engine.map;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Checks and repairs the rings of polygons. */
public final class Polygons {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Polygons() {}

    /**
     * Makes a zone of an outline and its holes. Unless they form one valid polygon, it throws an error that names the
     * zone.
     */
    public static Zone.Polygon valid(String id, List<List<Point>> rings, OptionalDouble alpha) {
        if (rings.stream().anyMatch(ring -> Set.copyOf(ring).size() < 3)) {
            throw new InputException("zone \"" + id + "\": a polygon needs at least 3 different corners");
        }
        Polygon polygon = toGeometry(rings);
        TopologyValidationError fault = new IsValidOp(polygon).getValidationError();
        if (fault != null) {
            throw new InputException("zone \"" + id + "\" is not a valid polygon: "
                    + fault.getMessage().toLowerCase(Locale.ROOT));
        }
        return new Zone.Polygon(id, ringsOf(polygon), alpha);
    }

    /** An outline and its holes as a JTS polygon, which is not checked. */
    public static Polygon toGeometry(List<List<Point>> rings) {
        return FACTORY.createPolygon(
                ringOf(rings.get(0)),
                rings.stream().skip(1).map(Polygons::ringOf).toArray(LinearRing[]::new));
    }

    /** Whether a ring encloses some area and does not cross itself. */
    public static boolean isSimple(List<Point> ring) {
        return Set.copyOf(ring).size() >= 3
                && FACTORY.createPolygon(ringOf(ring)).isValid();
    }

    /**
     * The area inside an odd number of the rings, which may cross, as valid polygons. Each is its outline, then its
     * holes.
     */
    public static List<List<List<Point>>> repaired(List<List<Point>> rings) {
        return polygonsOf(enclosedBy(rings));
    }

    /** The same area as one valid JTS geometry. */
    public static Geometry enclosedBy(List<List<Point>> rings) {
        List<List<Point>> usable =
                rings.stream().filter(ring -> Set.copyOf(ring).size() >= 3).toList();
        return usable.isEmpty() ? FACTORY.createPolygon() : symmetricDifference(usable);
    }

    /** Halving the list keeps a lake with a thousand islands from taking a thousand overlays of the whole. */
    private static Geometry symmetricDifference(List<List<Point>> rings) {
        if (rings.size() == 1) {
            return GeometryFixer.fix(FACTORY.createPolygon(ringOf(rings.get(0))));
        }
        Geometry first = symmetricDifference(rings.subList(0, (rings.size() + 1) / 2));
        Geometry second = symmetricDifference(rings.subList((rings.size() + 1) / 2, rings.size()));
        return first.isEmpty() ? second : OverlayNGRobust.overlay(first, second, OverlayNG.SYMDIFFERENCE);
    }

    /** The polygons of a geometry, each as its outline and then its holes. Lines and points are passed over. */
    public static List<List<List<Point>>> polygonsOf(Geometry area) {
        return IntStream.range(0, area.getNumGeometries())
                .mapToObj(area::getGeometryN)
                .filter(part -> part instanceof Polygon && part.getArea() > 0)
                .map(part -> ringsOf((Polygon) part))
                .toList();
    }

    private static LinearRing ringOf(List<Point> corners) {
        CoordinateList closed = new CoordinateList();
        corners.forEach(corner -> closed.add(new Coordinate(corner.x(), corner.y()), false));
        closed.closeRing();
        return FACTORY.createLinearRing(closed.toCoordinateArray());
    }

    private static List<List<Point>> ringsOf(Polygon polygon) {
        return Stream.concat(
                        Stream.of(polygon.getExteriorRing()),
                        IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
                .map(ring -> Arrays.stream(CoordinateArrays.removeRepeatedPoints(ring.getCoordinates()))
                        .map(corner -> new Point(corner.x, corner.y))
                        .toList())
                .map(ring -> ring.subList(0, ring.size() - 1))
                .toList();
    }
}
