package org.waylight.formats.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.waylight.engine.map.Point;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;

/** Collects the closed ways and multipolygons of an OSM file that have any of some tags. */
final class OsmAreas {

    private record Area(String id, String name, List<Long> ways) {}

    private final List<String[]> wanted;
    private final Map<Long, long[]> nodesOfWay = new HashMap<>();
    private final List<Area> areas = new ArrayList<>();

    /** Each tag is "key=value", or a key alone for any value. */
    OsmAreas(List<String> tags) {
        wanted = tags.stream().map(tag -> tag.split("=", 2)).toList();
    }

    void addWay(long id, List<Long> nodes, Map<String, String> tags) {
        boolean isWanted = isWanted(tags);
        // Relations come last in a file, so any way may yet turn out to be part of one, and must be kept.
        // Buildings are the exception, since they are very many and seldom bound an area.
        if (!wanted.isEmpty() && (isWanted || !tags.containsKey("building"))) {
            nodesOfWay.put(id, nodes.stream().mapToLong(node -> node).toArray());
        }
        if (isWanted) {
            areas.add(new Area("w" + id, tags.getOrDefault("name", ""), List.of(id)));
        }
    }

    void addRelation(long id, List<Long> ways, Map<String, String> tags) {
        if ("multipolygon".equals(tags.get("type")) && isWanted(tags)) {
            areas.add(new Area("r" + id, tags.getOrDefault("name", ""), ways));
        }
    }

    /** Joins the ways of each area into rings. An area that the file holds only a part of is left out. */
    List<Feature> features(LongFunction<Optional<Point>> position) {
        List<Feature> features = new ArrayList<>();
        for (Area area : areas) {
            LineMerger merger = new LineMerger();
            for (long way : area.ways) {
                List<Optional<Point>> points = Arrays.stream(nodesOfWay.getOrDefault(way, new long[0]))
                        .mapToObj(position)
                        .toList();
                if (points.size() > 1 && points.stream().allMatch(Optional::isPresent)) {
                    merger.add(new GeometryFactory()
                            .createLineString(points.stream()
                                    .map(Optional::orElseThrow)
                                    .map(at -> new Coordinate(at.x(), at.y()))
                                    .toArray(Coordinate[]::new)));
                }
            }
            Collection<?> merged = merger.getMergedLineStrings();
            List<LineString> rings = merged.stream().map(LineString.class::cast).toList();
            if (!rings.isEmpty() && rings.stream().allMatch(LineString::isClosed)) {
                features.add(new Feature(
                        area.id,
                        Feature.Form.AREA,
                        rings.stream()
                                .map(ring -> Arrays.stream(ring.getCoordinates())
                                        .map(at -> new Point(at.x, at.y))
                                        .toList())
                                .toList(),
                        Attributes.of(Map.of("id", area.name.isEmpty() ? area.id : area.name))));
            }
        }
        return features;
    }

    private boolean isWanted(Map<String, String> tags) {
        return wanted.stream()
                .anyMatch(tag -> tag.length == 1 ? tags.containsKey(tag[0]) : tag[1].equals(tags.get(tag[0])));
    }
}
