package org.waylight.formats.osm;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.LongMap;
import org.waylight.formats.crs.CqlFilter;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;
import org.waylight.formats.io.Text;
import org.waylight.formats.io.Words;
import org.waylight.formats.roads.Way;
import org.waylight.formats.roads.WayCutter;
import org.waylight.formats.roads.WayRules;

/** What is kept of an OSM file as it is read: every node's position, the roads, and what may become a POI. */
public final class OsmData {
    public static final String CREDIT = "© OpenStreetMap contributors";

    private static final List<String> POI_KEYS = List.of("amenity", "shop", "tourism", "healthcare");
    private static final Set<String> STATIONS = Set.of("station", "halt", "tram_stop");

    private record Element(String id, List<Long> nodes, Map<String, String> tags) {}

    private final LongMap indexOfNode = new LongMap();
    private final List<Element> highways = new ArrayList<>();
    private final List<Element> places = new ArrayList<>();
    final OsmAreas areas;
    private long[] nodeIds = new long[1024];
    private double[] degrees = new double[2048];
    private int nodeCount;

    /** Areas with one of the tags are kept, to become zones. */
    OsmData(List<String> areaTags) {
        areas = new OsmAreas(areaTags);
    }

    static boolean isOverpass(JsonNode json) {
        return json.path("elements").isArray();
    }

    /** Refuses a reply of the Overpass API that is broken or holds only part of the data. */
    public static void requireWhole(JsonNode reply) {
        if (!isOverpass(reply)) {
            throw new InputException("it has no \"elements\"");
        }
        OverpassJson.read(reply, new OsmData(List.of()));
    }

    /**
     * The error for a reply with a remark. Overpass reports a time-out as a success, with a remark and part of the
     * data.
     */
    static InputException incomplete(String remark) {
        return new InputException("the data is not whole, for the server remarked: " + remark.strip());
    }

    /** Leaves out the roads that a filter on their tags refuses. */
    void keepRoadsPassing(CqlFilter filter) {
        highways.removeIf(way -> !filter.accepts(key -> way.tags.getOrDefault(key, "")));
    }

    void addNode(long id, double longitude, double latitude, Map<String, String> tags) {
        if (nodeCount == nodeIds.length) {
            nodeIds = Arrays.copyOf(nodeIds, 2 * nodeCount);
            degrees = Arrays.copyOf(degrees, 4 * nodeCount);
        }
        nodeIds[nodeCount] = id;
        degrees[2 * nodeCount] = longitude;
        degrees[2 * nodeCount + 1] = latitude;
        indexOfNode.put(id, nodeCount++);
        if (!tags.isEmpty() && !kindOf(tags).isEmpty()) {
            places.add(new Element("n" + id, List.of(id), tags));
        }
    }

    void addWay(long id, List<Long> nodes, Map<String, String> tags) {
        areas.addWay(id, nodes, tags);
        if (tags.containsKey("highway")) {
            highways.add(new Element("w" + id, nodes, tags));
        } else if (!kindOf(tags).isEmpty()) {
            places.add(new Element("w" + id, nodes, tags));
        }
    }

    /** The roads open to a mode. A way is broken, never bridged, where the file lacks one of its nodes. */
    WayCutter.Roads roads(TravelMode mode, String safetyTag, Consumer<String> warn) {
        List<Way> ways = new ArrayList<>();
        // Only the nodes that roads use are projected. They are numbered anew, each by its slot in this list.
        List<Integer> used = new ArrayList<>();
        int[] slotOf = new int[nodeCount];
        Arrays.fill(slotOf, -1);
        int clipped = 0;
        for (Element highway : highways) {
            UnaryOperator<String> tags = key -> highway.tags.getOrDefault(key, "");
            if (!WayRules.isOpen(tags, mode)) {
                continue;
            }
            List<List<Integer>> runs = runsOfKnownNodes(highway.nodes);
            clipped += runs.size() > 1 ? 1 : 0;
            runs.removeIf(run -> run.size() < 2);
            for (List<Integer> run : runs) {
                run.replaceAll(node -> {
                    if (slotOf[node] < 0) {
                        slotOf[node] = used.size();
                        used.add(node);
                    }
                    return slotOf[node];
                });
                ways.add(new Way(
                        highway.id,
                        run,
                        WayRules.info(tags),
                        WayRules.direction(tags, mode),
                        Text.number(tags.apply(safetyTag))));
            }
        }
        if (ways.isEmpty()) {
            String cause =
                    clipped > 0 ? ": its ways refer to nodes that it lacks" : " that are open to " + Words.of(mode);
            throw new InputException("there are no roads in it" + (highways.isEmpty() ? "" : cause));
        }
        if (clipped > 0) {
            warn.accept("Broke " + Units.count(clipped, "way") + " where the file lacks their nodes.");
        }
        List<Point> positions = used.stream().map(this::position).toList();
        Projection projection = Crs.DEGREES.projectionFor(positions);
        List<Point> points =
                positions.stream().map(at -> projection.project(at.x(), at.y())).toList();
        return WayCutter.cut(projection, points, slot -> Long.toString(nodeIds[used.get(slot)]), ways);
    }

    /** Amenities, shops, sights and stops, as points or outlines in degrees. */
    List<Feature> places() {
        List<Feature> features = new ArrayList<>();
        for (Element place : places) {
            List<Point> outline = runsOfKnownNodes(place.nodes).stream()
                    .flatMap(List::stream)
                    .map(this::position)
                    .toList();
            Map<String, String> values = new LinkedHashMap<>(Map.of("id", place.id, "kind", kindOf(place.tags)));
            place.tags.forEach(values::putIfAbsent);
            Attributes attributes = Attributes.of(values);
            if (!outline.isEmpty()) {
                features.add(new Feature(place.id, Feature.Form.POINT, List.of(outline), attributes));
            }
        }
        return features;
    }

    List<Feature> areas() {
        return areas.features(id -> Optional.of(indexOfNode.get(id))
                .filter(node -> node != LongMap.MISSING)
                .map(node -> position(node.intValue())));
    }

    /** Splits a way wherever the file lacks a node, and drops a node that repeats the one before it. */
    private List<List<Integer>> runsOfKnownNodes(List<Long> ids) {
        List<Integer> run = new ArrayList<>();
        List<List<Integer>> runs = new ArrayList<>(List.of(run));
        for (long id : ids) {
            long node = indexOfNode.get(id);
            if (node == LongMap.MISSING) {
                run = new ArrayList<>();
                runs.add(run);
            } else if (run.isEmpty() || run.get(run.size() - 1) != node) {
                run.add((int) node);
            }
        }
        return runs;
    }

    private Point position(int node) {
        return new Point(degrees[2 * node], degrees[2 * node + 1]);
    }

    /** The kind of POI that some tags stand for; empty if they stand for none. */
    private static String kindOf(Map<String, String> tags) {
        for (String key : POI_KEYS) {
            String value = tags.getOrDefault(key, "no");
            if (!value.equals("no")) {
                return key.equals("shop") || value.equals("yes") ? key : value;
            }
        }
        String railway = tags.getOrDefault("railway", "");
        if (STATIONS.contains(railway)) {
            return railway;
        }
        return "bus_stop".equals(tags.get("highway")) ? "bus_stop" : "";
    }
}
