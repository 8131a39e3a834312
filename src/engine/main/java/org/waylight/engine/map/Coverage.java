package org.waylight.engine.map;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

/**
 * The area in which a set of incidents was recorded. Outside it, a road without incidents is not known to be safe.
 *
 * <p>It is either a boundary that the user gave, or an estimate. The estimate is the alpha shape of the incidents
 * (Edelsbrunner, Kirkpatrick and Seidel, 1983): the triangles of their Delaunay triangulation that have no unusually
 * long side. So a few stray points far away add no area. Its holes are filled, since a quiet park inside a recorded
 * area is covered too. It is worked out on first use, in O(n log n).
 */
public final class Coverage {
    /** Fewer distinct positions than this say nothing about the shape of an area. */
    private static final int FEWEST_POSITIONS = 20;
    /** More positions than this are thinned to one for each square of a grid, which bounds the triangulation's time. */
    private static final int MOST_POSITIONS = 4000;
    /** A triangle is left out if a side is this many times as long as the upper quartile of all sides. */
    private static final double LONG_SIDE = 4;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final List<List<List<Point>>> boundary;
    private final Lazy<Optional<IndexedPointInAreaLocator>> locator;

    private Coverage(List<List<List<Point>>> boundary, Supplier<Optional<Geometry>> area) {
        this.boundary = boundary;
        locator = new Lazy<>(() -> area.get().map(IndexedPointInAreaLocator::new));
    }

    /** The union of some valid polygons, each of which is its outline and then its holes. */
    public static Coverage within(List<List<List<Point>>> polygons) {
        return new Coverage(
                List.copyOf(polygons),
                () -> Optional.of(OverlayNGRobust.union(
                        polygons.stream().<Geometry>map(Polygons::toGeometry).toList())));
    }

    static Coverage estimatedFrom(List<Incident> incidents) {
        return new Coverage(List.of(), () -> alphaShape(thinned(incidents)));
    }

    /** The polygons that the user gave; none if the area is estimated. */
    public List<List<List<Point>>> boundary() {
        return boundary;
    }

    /** False if there is no boundary, and the incidents are too few for an estimate. */
    public boolean isKnown() {
        return locator.get().isPresent();
    }

    /** Whether a point lies in the area. Every point does if the area is not known. */
    public boolean contains(Point point) {
        return locator.get()
                .map(area -> area.locate(new Coordinate(point.x(), point.y()))
                        != org.locationtech.jts.geom.Location.EXTERIOR)
                .orElse(true);
    }

    /** An estimate follows from its incidents, so only the boundaries are compared. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Coverage that && boundary.equals(that.boundary);
    }

    @Override
    public int hashCode() {
        return boundary.hashCode();
    }

    private static Optional<Geometry> alphaShape(Collection<Point> positions) {
        if (positions.size() < FEWEST_POSITIONS) {
            return Optional.empty();
        }
        DelaunayTriangulationBuilder delaunay = new DelaunayTriangulationBuilder();
        delaunay.setSites(
                positions.stream().map(at -> new Coordinate(at.x(), at.y())).toList());
        Geometry all = delaunay.getTriangles(FACTORY);
        List<Geometry> triangles = IntStream.range(0, all.getNumGeometries())
                .mapToObj(all::getGeometryN)
                .toList();
        double[] sides =
                triangles.stream().flatMapToDouble(Coverage::sidesOf).sorted().toArray();
        if (sides.length == 0) {
            return Optional.empty();
        }
        double usualSide = sides[sides.length * 3 / 4];
        Geometry shape = CoverageUnion.union(FACTORY.buildGeometry(triangles.stream()
                .filter(triangle -> sidesOf(triangle).allMatch(side -> side <= LONG_SIDE * usualSide))
                .toList()));
        // The outermost incidents lie inside the true border, by about half of the usual gap between two.
        Geometry grown = shape.buffer(usualSide / 2, 2);
        return Optional.of(IntStream.range(0, grown.getNumGeometries())
                        .<Geometry>mapToObj(
                                part -> FACTORY.createPolygon(((Polygon) grown.getGeometryN(part)).getExteriorRing()))
                        .toList())
                .map(OverlayNGRobust::union)
                .filter(area -> !area.isEmpty());
    }

    /** Doubles the squares of the grid when too many are occupied. Whole metres keep the triangulation robust. */
    private static Collection<Point> thinned(List<Incident> incidents) {
        Map<Long, Point> bySquare = new LinkedHashMap<>();
        double side = 1;
        for (Incident incident : incidents) {
            Point at = incident.point();
            bySquare.putIfAbsent(squareOf(at, side), new Point(Math.floor(at.x()), Math.floor(at.y())));
            while (bySquare.size() > MOST_POSITIONS) {
                side *= 2;
                List<Point> kept = List.copyOf(bySquare.values());
                bySquare.clear();
                for (Point each : kept) {
                    bySquare.putIfAbsent(squareOf(each, side), each);
                }
            }
        }
        return bySquare.values();
    }

    /** The factor is more than the number of rows on any map, and as a prime it spreads the keys' hashes. */
    private static long squareOf(Point at, double side) {
        return 1_000_000_007L * (long) Math.floor(at.x() / side) + (long) Math.floor(at.y() / side);
    }

    private static DoubleStream sidesOf(Geometry triangle) {
        Coordinate[] corners = triangle.getCoordinates();
        return IntStream.range(0, 3).mapToDouble(corner -> corners[corner].distance(corners[corner + 1]));
    }
}
