package org.waylight.formats.osm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.waylight.engine.map.Point;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;
import org.waylight.formats.report.ImportLog;

/** Makes areas of closed ways and multipolygons. */
final class OsmAreas {
    private OsmAreas() {}

    /** The test for having any of some tags, each of which is "key=value", or a key alone for any value. */
    static Predicate<Map<String, String>> taggedAs(List<String> wanted) {
        List<String[]> pairs = wanted.stream().map(tag -> tag.split("=", 2)).toList();
        return tags -> {
            for (String[] tag : pairs) {
                if (tag.length == 1 ? tags.containsKey(tag[0]) : tag[1].equals(tags.get(tag[0]))) {
                    return true;
                }
            }
            return false;
        };
    }

    /** The areas whose tags pass a test, in degrees. One that the file holds only a part of is left out. */
    static List<Feature> features(OsmData data, Predicate<Map<String, String>> isWanted, ImportLog log) {
        List<Feature> features = new ArrayList<>();
        for (OsmData.Element area : data.elements) {
            if ((area.type() == OsmData.Type.WAY || area.isMultipolygon()) && isWanted.test(area.tags())) {
                List<List<Point>> rings = ringsOf(area, data).stream()
                        .map(ring -> ring.stream().map(data::position).toList())
                        .toList();
                if (rings.isEmpty()) {
                    log.leaveOut(1, "zone", "whose outline is not closed or not whole");
                } else {
                    String id = area.tag("name").isEmpty() ? area.name() : area.tag("name");
                    features.add(new Feature(area.name(), Feature.Form.AREA, rings, Attributes.of(Map.of("id", id))));
                }
            }
        }
        return features;
    }

    /** The ids of the ways that outline an element: itself, or its members. */
    static LongStream waysOf(OsmData.Element area) {
        return area.type() == OsmData.Type.WAY
                ? LongStream.of(area.id())
                : area.members().stream()
                        .filter(member -> member.type() == OsmData.Type.WAY
                                && member.role().matches("outer|inner|"))
                        .mapToLong(OsmData.Member::id)
                        .distinct();
    }

    /**
     * Joins the ways of an area end to end into closed rings of node indices, whatever their order and direction. There
     * are none if the file lacks a part, or a ring does not close.
     */
    static List<List<Integer>> ringsOf(OsmData.Element area, OsmData data) {
        List<List<Integer>> pieces = new ArrayList<>();
        for (long way : waysOf(area).toArray()) {
            List<List<Integer>> runs = data.runsOfKnownNodes(data.nodesOf(way));
            if (runs.size() > 1 || runs.get(0).size() < 2) {
                return List.of();
            }
            pieces.add(runs.get(0));
        }
        List<List<Integer>> rings = new ArrayList<>();
        while (!pieces.isEmpty()) {
            List<Integer> ring = pieces.remove(0);
            while (!isClosed(ring)) {
                Integer end = ring.get(ring.size() - 1);
                OptionalInt next = IntStream.range(0, pieces.size())
                        .filter(i -> !isClosed(pieces.get(i))
                                && (pieces.get(i).get(0).equals(end)
                                        || pieces.get(i)
                                                .get(pieces.get(i).size() - 1)
                                                .equals(end)))
                        .findFirst();
                if (next.isEmpty()) {
                    return List.of();
                }
                List<Integer> piece = pieces.remove(next.getAsInt());
                if (!piece.get(0).equals(end)) {
                    Collections.reverse(piece);
                }
                ring.addAll(piece.subList(1, piece.size()));
            }
            rings.add(ring);
        }
        return rings;
    }

    static boolean isClosed(List<Integer> nodes) {
        return nodes.get(0).equals(nodes.get(nodes.size() - 1));
    }
}
