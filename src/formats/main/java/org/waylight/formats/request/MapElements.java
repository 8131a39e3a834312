package org.waylight.formats.request;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Polygons;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.Snap;
import org.waylight.engine.map.TravelTimeProfile;
import org.waylight.engine.map.TravelTimes;
import org.waylight.engine.map.Units;
import org.waylight.engine.map.Zone;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Ids;
import org.waylight.formats.io.Json;

/**
 * Reads the locations, POIs, roads and zones of one map from JSON. Plain maps and requests spell them alike.
 *
 * @param crs the coordinate system in which x and y are given
 */
public record MapElements(Crs crs, Projection projection) {

    /** A location, and how far it was moved to get onto a road if it was given as a free point. */
    public record Placed(Location location, OptionalDouble snapMetres) {}

    public Point point(Fields fields) {
        if (fields.has("lat") || fields.has("lon")) {
            return Crs.DEGREES.toMap(projection, new Point(fields.number("lon"), fields.number("lat")));
        }
        return crs.toMap(projection, new Point(fields.number("x"), fields.number("y")));
    }

    static boolean hasLocation(Fields fields) {
        return Stream.of("vertex", "road", "lat", "lon", "x", "y").anyMatch(fields::has);
    }

    /** A free point snaps to the nearest road, and it is an error if that is further away than the limit. */
    public Placed location(Network network, Fields fields, double maxSnapMetres) {
        if (fields.has("vertex")) {
            return new Placed(Location.atVertex(Ids.vertex(network, fields.text("vertex"))), OptionalDouble.empty());
        }
        if (fields.has("road")) {
            return new Placed(
                    network.along(Ids.road(network, fields.text("road")), fields.number("offset")),
                    OptionalDouble.empty());
        }
        if (!hasLocation(fields)) {
            throw new InputException(
                    "a location needs \"vertex\", \"road\" and \"offset\", \"lat\" and \"lon\", or \"x\" and \"y\"");
        }
        Snap snap = Snap.require(network, point(fields), maxSnapMetres);
        return new Placed(snap.location(), OptionalDouble.of(snap.metres()));
    }

    /** The point that a location stands for, without snapping it to a road. */
    public Point anywhere(Network network, Fields place) {
        return place.has("vertex") || place.has("road") || !hasLocation(place)
                ? network.pointAt(location(network, place, 0).location())
                : point(place);
    }

    public Poi poi(Network network, Fields fields) {
        Location location = location(network, fields, fields.number("maxSnap", Snap.DEFAULT_LIMIT_METRES))
                .location();
        return new Poi(id(fields), fields.text("name", ""), fields.text("kind", ""), location);
    }

    public Road road(Fields fields, ToIntFunction<String> vertexOf) {
        return changed(
                Road.between(
                        id(fields), vertexOf.applyAsInt(fields.text("from")), vertexOf.applyAsInt(fields.text("to"))),
                fields,
                vertexOf);
    }

    /** A copy of a road in which only the keys that are given have changed. */
    public Road changed(Road before, Fields fields, ToIntFunction<String> vertexOf) {

        Road road = new Road(
                before.id(),
                fields.has("from") ? vertexOf.applyAsInt(fields.text("from")) : before.from(),
                fields.has("to") ? vertexOf.applyAsInt(fields.text("to")) : before.to(),
                before.lengthMm(),
                fields.flag("oneway", before.oneWay()),
                fields.has("shape") ? fields.list("shape", this::position) : before.bends(),
                RoadInfoKeys.read(fields, before.info()),
                travel(fields, before.travel()));
        return fields.has("length") ? road.withLength(fields.number("length")) : road;
    }

    /** A road's times, of which only the directions that are given have changed. */
    public static TravelTimes travel(Fields fields, TravelTimes before) {
        TravelTimes travel = new TravelTimes(
                samples(fields, "travel", before.forward()), samples(fields, "travelBack", before.backward()));
        return travel.equals(TravelTimes.NONE) ? TravelTimes.NONE : travel;
    }

    public Zone zone(Fields fields) {
        OptionalDouble alpha = fields.has("alpha") ? OptionalDouble.of(fields.number("alpha")) : OptionalDouble.empty();
        if (fields.has("circle")) {
            return new Zone.Circle(
                    id(fields), position(fields.value("circle")), Fields.numbers(fields.value("circle"), 3)[2], alpha);
        }
        if (!fields.has("polygon")) {
            throw new InputException("a zone needs a \"circle\", or a \"polygon\" of at least 3 points");
        }
        List<List<Point>> rings = new ArrayList<>(List.of(fields.list("polygon", this::position)));
        rings.addAll(fields.list(
                "holes", hole -> new Fields(Json.object().set("corners", hole)).list("corners", this::position)));
        return Polygons.valid(id(fields), rings, alpha);
    }

    public static String id(Fields fields) {
        String id = fields.text("id");
        if (id.isEmpty()) {
            throw new InputException("id must not be empty");
        }
        return id;
    }

    /** A list of x and y in the file's system, as a point of the map's plane. */
    public Point position(JsonNode pair) {
        return crs.toMap(projection, Fields.point(pair));
    }

    private static TravelTimeProfile samples(Fields fields, String key, TravelTimeProfile before) {
        if (!fields.has(key)) {
            return before;
        }
        SortedMap<Double, Double> points = new TreeMap<>();
        fields.list(key, pair -> {
            double[] point = Fields.numbers(pair, 2);
            if (points.getOrDefault(point[0], point[1]) != point[1]) {
                throw new InputException("there are two times for second " + Units.number(point[0]));
            }
            return points.merge(point[0], point[1], (old, same) -> same);
        });
        try {
            return TravelTimeProfile.of(points);
        } catch (InputException bad) {
            throw bad.in(key);
        }
    }
}
