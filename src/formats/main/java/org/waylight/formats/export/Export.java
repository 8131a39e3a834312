package org.waylight.formats.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.exits.TripLog;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.safety.VoronoiDiagram;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Result;
import org.waylight.engine.zones.ZoneRoute;
import org.waylight.formats.geopackage.GeoPackageWriter;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.OutputFile;

/** Features of a map, ready to be written in the format that a file's name asks for. */
public final class Export {
    public static final List<String> EXTENSIONS = List.of(".geojson", ".gpkg", ".csv", ".gpx");

    /** A point, or a line of two points or more, in the coordinates of a file. */
    record Item(List<Point> points, ObjectNode properties) {
        boolean isPoint() {
            return points.size() == 1;
        }

        Geometry geometry() {
            Coordinate[] all =
                    points.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new);
            return isPoint() ? new GeometryFactory().createPoint(all[0]) : new GeometryFactory().createLineString(all);
        }
    }

    final RoadMap map;
    final List<Item> items = new ArrayList<>();
    private final Network network;

    private Export(RoadMap map) {
        this.map = map;
        network = map.network();
    }

    /** Every road with its level. */
    public static Export roads(RoadMap map) {
        Export export = new Export(map);
        Network network = map.network();
        network.roads().forEach(road -> export.add(List.of(network.legOf(Adjacency.forwardArc(road))))
                .put("id", network.id(road))
                .put("name", network.info(road).name())
                .put("safety", map.safety().level(road))
                .put("oneway", network.isOneWay(road) ? "yes" : "no")
                .set("length", Json.metres(network.lengthMm(road))));
        return export;
    }

    public static Export cells(VoronoiDiagram cells) {
        Export export = new Export(cells.map());
        cells.piecesIn(poi -> true).forEach(piece -> export.add(List.of(piece.leg()))
                .put("road", export.network.id(piece.leg().road()))
                .put("poi", cells.map().pois().get(piece.poi()).id())
                .put("name", cells.map().pois().get(piece.poi()).title()));
        return export;
    }

    /** The start, then each result's place and path, a route's stretches, a safe region and its exits, or a trip. */
    public static Export answer(Answer answer) {
        Export export = new Export(answer.map());
        export.addPoints(answer.query().points(answer.map()).subList(0, 1)).put("role", "start");
        IntStream.range(0, answer.results().size()).forEach(rank -> export.addResult(answer, rank));
        answer.finding(ZoneRoute.class)
                .ifPresent(route -> route.stretches().forEach(stretch -> export.addPoints(stretch.line())
                        .put("role", stretch.inside() ? "inside" : "exposed")));
        answer.finding(TripLog.class)
                .ifPresent(tripLog -> export.add(tripLog.trip().legs()).put("role", "trip"));
        answer.finding(SafeRegion.class).ifPresent(region -> {
            region.legs().forEach(leg -> export.add(List.of(leg)).put("role", "region"));
            region.exits().forEach(exit -> export.addPoints(List.of(export.network.pointAt(exit.place())))
                    .put("role", exit.inclusive() ? "inclusive exit" : "exclusive exit"));
        });
        return export;
    }

    public void write(Path file) {
        if (OutputFile.hasExtension(file, ".gpx") && !network.projection().onEarth()) {
            throw new InputException(file + ": GPX needs latitude and longitude, and this map is a plain plane");
        }
        OutputFile.write(file, bytes -> {
            if (OutputFile.hasExtension(file, ".gpkg")) {
                GeoPackageWriter.write(this, bytes);
            } else if (OutputFile.hasExtension(file, ".csv")) {
                TextWriters.csv(this, bytes);
            } else if (OutputFile.hasExtension(file, ".gpx")) {
                TextWriters.gpx(this, bytes);
            } else {
                TextWriters.geoJson(this, bytes);
            }
        });
    }

    /** The names of all properties, in the order in which they first appear. */
    List<String> columns() {
        return items.stream()
                .flatMap(item -> item.properties.properties().stream())
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
    }

    private void addResult(Answer answer, int rank) {
        Result result = answer.results().get(rank);
        Poi poi = map.pois().get(result.poi());
        ObjectNode shared =
                Json.object().put("rank", rank + 1).put("poi", poi.id()).put("name", poi.title());
        shared.set("length", Json.metres(result.lengthMm()));
        if (answer.query().algorithm().question().usesTime()) {
            shared.set("seconds", Json.seconds(result.seconds()));
        }
        if (answer.query().algorithm().question().usesSafety()) {
            shared.set("exposure", Json.metres(map.safety().exposureMm(result.path())));
        }
        addPoints(List.of(map.pois().point(result.poi()))).put("role", "place").setAll(shared);
        if (!result.path().isEmpty()) {
            add(result.path()).put("role", "path").setAll(shared);
        }
    }

    private ObjectNode add(List<Leg> path) {
        List<Point> line = new ArrayList<>();
        path.forEach(
                leg -> network.lineOf(leg).stream().skip(line.isEmpty() ? 0 : 1).forEach(line::add));
        return addPoints(line);
    }

    /** Returns the new item's properties. */
    private ObjectNode addPoints(List<Point> points) {
        items.add(new Item(
                points.stream()
                        .map(point -> Json.position(network.projection(), point))
                        .map(xy -> new Point(xy.get(0).asDouble(), xy.get(1).asDouble()))
                        .toList(),
                Json.object()));
        return items.get(items.size() - 1).properties;
    }
}
