package org.waylight.formats;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Result;
import org.waylight.engine.zones.Route;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.OutputFile;

/** Writes an answer as GeoJSON: the start, then for each result its place and its path, or a route's stretches. */
public final class AnswerGeoJson {
    private AnswerGeoJson() {}

    public static void write(Answer answer, Path file) {
        RoadMap map = answer.map();
        Network network = map.network();
        ObjectNode root = Json.object().put("type", "FeatureCollection");
        if (!map.credit().isEmpty()) {
            root.put("copyright", map.credit());
        }
        ArrayNode features = root.putArray("features");
        addFeature(
                        features,
                        "Point",
                        Json.position(
                                network.projection(), answer.query().points(map).get(0)))
                .put("role", "start");
        answer.finding(Route.class).ifPresent(route -> route.stretches().forEach(stretch -> {
            ArrayNode line = features.arrayNode();
            stretch.line().forEach(point -> line.add(Json.position(network.projection(), point)));
            addFeature(features, "LineString", line).put("role", stretch.inside() ? "inside" : "exposed");
        }));
        answer.finding(SafeRegion.class).ifPresent(region -> {
            region.legs().forEach(leg -> {
                ArrayNode line = features.arrayNode();
                network.lineOf(leg).forEach(point -> line.add(Json.position(network.projection(), point)));
                addFeature(features, "LineString", line).put("role", "region");
            });
            region.exits().forEach(exit -> addFeature(
                            features, "Point", Json.position(network.projection(), network.pointAt(exit.place())))
                    .put("role", exit.inclusive() ? "inclusive exit" : "exclusive exit"));
        });
        int rank = 0;
        for (Result result : answer.results()) {
            Poi poi = map.pois().get(result.poi());
            ObjectNode shared =
                    Json.object().put("rank", ++rank).put("poi", poi.id()).put("name", poi.title());
            shared.set("length", Json.metres(result.lengthMm()));
            if (answer.query().algorithm().question().usesTime()) {
                shared.set("seconds", Json.seconds(result.seconds()));
            }
            if (answer.query().algorithm().question().usesSafety()) {
                shared.set("exposure", Json.metres(map.safety().exposureMm(result.path())));
            }
            addFeature(
                            features,
                            "Point",
                            Json.position(network.projection(), map.pois().point(result.poi())))
                    .put("role", "place")
                    .setAll(shared);
            ArrayNode line = features.arrayNode();
            for (Leg leg : result.path()) {
                network.lineOf(leg).stream()
                        .skip(line.isEmpty() ? 0 : 1)
                        .forEach(point -> line.add(Json.position(network.projection(), point)));
            }
            if (!line.isEmpty()) {
                addFeature(features, "LineString", line).put("role", "path").setAll(shared);
            }
        }
        OutputFile.write(file, bytes -> Json.write(root, bytes));
    }

    /** Returns the new feature's properties. */
    private static ObjectNode addFeature(ArrayNode features, String type, ArrayNode coordinates) {
        ObjectNode feature = features.addObject().put("type", "Feature");
        feature.putObject("geometry").put("type", type).set("coordinates", coordinates);
        return feature.putObject("properties");
    }
}
