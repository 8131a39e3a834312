package org.waylight.formats.features;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Polygons;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.io.Json;

/**
 * Collects the features of an export. They are added in the map's plane, and kept in longitude and latitude if the map
 * lies on Earth. Each method that adds one returns its properties, for the caller to fill.
 */
public final class OutputLayer {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final RoadMap map;
    private final Network network;
    private final List<OutputFeature> features = new ArrayList<>();

    public OutputLayer(RoadMap map) {
        this.map = map;
        network = map.network();
    }

    public ObjectNode addPoint(Point point) {
        return add(List.of(point), Optional.empty());
    }

    public ObjectNode addLine(List<Point> line) {
        return add(line, Optional.empty());
    }

    /** Adds one stretch of a longer line. A format without properties shows the stretches as one, under that name. */
    public ObjectNode addStretch(String wholeLine, List<Point> line) {
        return add(line, Optional.of(wholeLine));
    }

    /** Adds one line along legs, each of which begins where the one before it ends. */
    public ObjectNode addPath(List<Leg> path) {
        List<Point> line = new ArrayList<>();
        for (Leg leg : path) {
            List<Point> points = network.lineOf(leg);
            line.addAll(points.subList(line.isEmpty() ? 0 : 1, points.size()));
        }
        return addLine(line);
    }

    /**
     * Adds what lies within an odd number of some rings, as a valid multipolygon whose outlines run anticlockwise. It
     * is made valid after its corners have been rounded.
     */
    public ObjectNode addArea(List<List<Point>> rings) {
        Polygon[] polygons = Polygons.repaired(rings.stream().map(this::inFile).toList()).stream()
                .map(polygon -> (Polygon) Polygons.toGeometry(polygon).norm().reverse())
                .toArray(Polygon[]::new);
        return add(FACTORY.createMultiPolygon(polygons), Optional.empty());
    }

    public List<OutputFeature> features() {
        return Collections.unmodifiableList(features);
    }

    /** The names of all properties, in the order in which they first appear. */
    public List<String> columns() {
        return features.stream()
                .flatMap(feature -> feature.properties().properties().stream())
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
    }

    /** Whether the coordinates are longitude and latitude, as opposed to metres on a plane. */
    public boolean isOnEarth() {
        return network.projection().onEarth();
    }

    /** Whom the map's data must be credited to; empty if nobody. */
    public String credit() {
        return map.credit();
    }

    private ObjectNode add(List<Point> points, Optional<String> partOf) {
        Coordinate[] all = inFile(points).stream()
                .map(at -> new Coordinate(at.x(), at.y()))
                .toArray(Coordinate[]::new);
        return add(all.length == 1 ? FACTORY.createPoint(all[0]) : FACTORY.createLineString(all), partOf);
    }

    private List<Point> inFile(List<Point> points) {
        return points.stream()
                .map(point -> Json.inFile(network.projection(), point))
                .toList();
    }

    private ObjectNode add(Geometry geometry, Optional<String> partOf) {
        OutputFeature feature = new OutputFeature(geometry, Json.object(), partOf);
        features.add(feature);
        return feature.properties();
    }
}
