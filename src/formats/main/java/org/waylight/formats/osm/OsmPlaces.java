package org.waylight.formats.osm;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Point;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;
import org.waylight.formats.report.ImportLog;

/** Which elements are places: amenities, shops, sights and stops. The readers and the download share this list. */
final class OsmPlaces {
    /** Any value of these keys makes a place. */
    private static final List<String> KEYS = List.of("amenity", "shop", "tourism", "healthcare");
    /** Only these values of their keys do. */
    private static final List<Map.Entry<String, List<String>>> STOPS = List.of(
            Map.entry("railway", List.of("station", "halt", "tram_stop")), Map.entry("highway", List.of("bus_stop")));

    private OsmPlaces() {}

    static boolean isPlace(Map<String, String> tags) {
        return !kindOf(tags).isEmpty();
    }

    static String overpassStatements() {
        return Stream.concat(
                        KEYS.stream(),
                        STOPS.stream()
                                .map(stop -> stop.getKey() + "~\"^(" + String.join("|", stop.getValue()) + ")$\""))
                .map(test -> "nw[" + test + "];rel[" + test + "][type=multipolygon];")
                .collect(joining());
    }

    /** The places as points or outlines in degrees. */
    static List<Feature> features(OsmData data, ImportLog log) {
        List<Feature> features = new ArrayList<>();
        for (OsmData.Element place : data.places) {

            List<Point> outline = outlineOf(place, data);
            if (outline.isEmpty()) {
                log.leaveOut(1, "place", "whose position the file lacks");
            } else {
                Map<String, String> values =
                        new LinkedHashMap<>(Map.of("id", place.name(), "kind", kindOf(place.tags())));
                place.tags().forEach(values::putIfAbsent);
                features.add(new Feature(place.name(), Feature.Form.POINT, List.of(outline), Attributes.of(values)));
            }
        }
        return features;
    }

    /** Whatever the file has of a place's shape will do, since only its middle is used. */
    private static List<Point> outlineOf(OsmData.Element place, OsmData data) {
        LongStream nodes = place.type() == OsmData.Type.NODE
                ? LongStream.of(place.id())
                : OsmAreas.waysOf(place).flatMap(way -> LongStream.of(data.nodesOf(way)));
        return place.centre().map(List::of).orElseGet(() -> nodes.mapToInt(data::indexOf)
                .filter(node -> node >= 0)
                .mapToObj(data::position)
                .toList());
    }

    /** The kind of POI that some tags stand for; empty if they stand for none. */
    private static String kindOf(Map<String, String> tags) {
        for (String key : KEYS) {
            String value = tags.getOrDefault(key, "no");
            if (!value.equals("no")) {
                return key.equals("shop") || value.equals("yes") ? key : value;
            }
        }
        for (Map.Entry<String, List<String>> stop : STOPS) {
            String value = tags.getOrDefault(stop.getKey(), "");
            if (stop.getValue().contains(value)) {
                return value;
            }
        }
        return "";
    }
}
