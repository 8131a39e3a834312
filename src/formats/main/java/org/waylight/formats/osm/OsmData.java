package org.waylight.formats.osm;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.search.LongMap;
import org.waylight.formats.basemap.FeatureTags;
import org.waylight.formats.tags.Tags;
import org.waylight.formats.tags.WayRules;

/**
 * What is kept of an OSM file as it is read: the position of every node, the nodes of every way, and what has useful
 * tags.
 */
public final class OsmData {
    public static final String CREDIT = "© OpenStreetMap contributors";

    /** The id that stands for a node which the file gives neither an id nor a position for. */
    static final long NO_NODE = Long.MIN_VALUE;

    /** What an element or a member of a relation is. Its first letter begins the ids that Waylight gives. */
    enum Type {
        NODE("n", 1),
        WAY("w", 2),
        RELATION("r", 4);

        final String letter;

        /** Its bit in a set of types. */
        final int bit;

        Type(String letter, int bit) {
            this.letter = letter;
            this.bit = bit;
        }
    }

    /** A member of a relation. */
    record Member(Type type, long id, String role) {}

    /**
     * A tagged node, way or relation.
     *
     * @param centre the point that Overpass gives in the place of its shape
     */
    record Element(Type type, long id, Map<String, String> tags, List<Member> members, Optional<Point> centre) {
        String name() {
            return type.letter + id;
        }

        String tag(String key) {
            return tags.getOrDefault(key, "");
        }

        boolean isMultipolygon() {
            return tag("type").equals("multipolygon") || tag("type").equals("boundary");
        }
    }

    /** The elements with tags that some part of Waylight reads, in the order of the file. */
    final List<Element> elements = new ArrayList<>();

    /** Those of the elements that are places. */
    final List<Element> places = new ArrayList<>();

    final OsmScenery scenery = new OsmScenery();

    private final Predicate<Map<String, String>> isWantedArea;

    /** For each id, a bit for each type of element that has been kept with it. */
    private final LongMap kept = new LongMap();

    private final NodeIndex nodeIndex = new NodeIndex();
    private final Map<Long, long[]> nodesOfWay = new HashMap<>();
    /** The ways whose points are given without the ids of their nodes. A null stands for a point that is left out. */
    private final Map<Long, List<@Nullable Point>> shapesOfWay = new LinkedHashMap<>();

    private double[] degrees = new double[2048];

    /** The area that the file says it covers, in degrees. */
    Bounds declaredBounds = Bounds.EMPTY;

    /** Besides roads and places, the areas whose tags pass the test are kept. */
    OsmData(Predicate<Map<String, String>> isWantedArea) {
        this.isWantedArea = isWantedArea;
    }

    static boolean isOverpass(JsonNode json) {
        return json.path("elements").isArray();
    }

    /** Refuses a reply of the Overpass API that is broken or holds only part of the data. */
    public static void requireWhole(JsonNode reply) {
        if (!isOverpass(reply)) {
            throw new InputException("it has no \"elements\"");
        }
        OverpassJson.read(reply, new OsmData(tags -> false));
    }

    /** The statements of an Overpass query for all that the readers make use of. */
    public static String overpassStatements() {
        return "way[highway];way[route=ferry];wr[public_transport=platform];wr[railway=platform];"
                + "rel[highway][type=multipolygon];" + "rel[type~\"^restriction\"];wr[leisure~\"^(park|garden)$\"];"
                + OsmPlaces.overpassStatements() + FeatureTags.overpassStatements();
    }

    /** The error for a file with several versions of its elements, which would be drawn on top of each other. */
    static InputException history() {
        return new InputException("this is a history file, with old and deleted versions of its elements; "
                + "\"osmium time-filter\" makes a plain extract of it");
    }

    /** A file that was merged from several downloads declares an area for each. */
    void addBounds(double west, double south, double east, double north) {
        declaredBounds = declaredBounds.with(new Bounds(west, south, east, north));
    }

    /** Takes the sides by the names that XML and JSON give them. */
    void addBounds(ToDoubleFunction<String> side) {
        addBounds(
                side.applyAsDouble("minlon"),
                side.applyAsDouble("minlat"),
                side.applyAsDouble("maxlon"),
                side.applyAsDouble("maxlat"));
    }

    void addNode(long id, double longitude, double latitude, Map<String, String> tags) {
        int at = 2 * nodeCount();
        if (at == degrees.length) {
            degrees = Arrays.copyOf(degrees, 2 * at);
        }
        degrees[at] = longitude;
        degrees[at + 1] = latitude;
        nodeIndex.add(id);
        if (!tags.isEmpty()) {
            scenery.addNode(id, tags);
            keepIfPlaceOr(OsmRoads.needsNode(tags), new Element(Type.NODE, id, tags, List.of(), Optional.empty()));
        }
    }

    /** Takes the position that a way gives for one of its nodes. */
    void locateNode(long id, double longitude, double latitude) {
        if (indexOf(id) < 0) {
            addNode(id, longitude, latitude, Map.of());
        }
    }

    /** Relations come last in a file, so any way may yet turn out to be part of one, and the nodes of all are kept. */
    void addWay(long id, long[] nodes, Map<String, String> tags, Optional<Point> centre) {
        if (nodes.length > 0) {
            nodesOfWay.put(id, nodes);
        }
        if (!tags.isEmpty()) {
            scenery.addWay(id, tags);
            keepIfPlaceOr(isRoadOrZone(tags), new Element(Type.WAY, id, tags, List.of(), centre));
        }
    }

    /** Takes the points of a way whose nodes have no ids, as Overpass gives the members of a relation. */
    void addShape(long way, List<@Nullable Point> points) {
        if (!points.isEmpty()) {
            shapesOfWay.putIfAbsent(way, points);
        }
    }

    void addRelation(long id, List<Member> members, Map<String, String> tags, Optional<Point> centre) {
        scenery.addRelation(id, members, tags);
        boolean isRestriction = tags.getOrDefault("type", "").startsWith("restriction");
        keepIfPlaceOr(isRestriction || isRoadOrZone(tags), new Element(Type.RELATION, id, tags, members, centre));
    }

    /** Gives the points of each bare shape the nodes that lie on them, or else new ones with ids below all others. */
    void finish() {
        shapesOfWay.keySet().removeAll(nodesOfWay.keySet());
        if (shapesOfWay.isEmpty()) {
            return;
        }
        Map<Point, Long> nodeAt = new HashMap<>();
        IntStream.range(0, nodeCount()).forEach(node -> nodeAt.putIfAbsent(position(node), idOf(node)));
        long[] lowest = {IntStream.range(0, nodeCount()).mapToLong(this::idOf).reduce(0, Math::min)};
        shapesOfWay.forEach((way, points) -> nodesOfWay.put(
                way,
                points.stream()
                        .mapToLong(point -> point == null
                                ? NO_NODE
                                : nodeAt.computeIfAbsent(point, at -> {
                                    addNode(--lowest[0], at.x(), at.y(), Map.of());
                                    return lowest[0];
                                }))
                        .toArray()));
    }

    int nodeCount() {
        return nodeIndex.count();
    }

    /** The index of a node, or -1 if the file lacks it. */
    int indexOf(long node) {
        return nodeIndex.numberOf(node);
    }

    long idOf(int node) {
        return nodeIndex.idOf(node);
    }

    /** A node's longitude and latitude. */
    Point position(int node) {
        return new Point(degrees[2 * node], degrees[2 * node + 1]);
    }

    /** A node in a map's plane; empty if the file lacks it, or it lies at a pole. */
    Optional<Point> pointOf(long id, Projection projection) {
        int node = indexOf(id);
        return node < 0 ? Optional.empty() : project(position(node), projection);
    }

    static Optional<Point> project(Point degrees, Projection projection) {
        return Projection.isPosition(degrees.x(), degrees.y())
                ? Optional.of(projection.project(degrees))
                : Optional.empty();
    }

    /** The ids of a way's nodes; none if the file lacks the way. */
    long[] nodesOf(long way) {
        return nodesOfWay.getOrDefault(way, new long[0]);
    }

    /**
     * The indices of some nodes, split wherever the file lacks one, and without a node that repeats the one before it.
     */
    List<List<Integer>> runsOfKnownNodes(long[] ids) {
        List<Integer> run = new ArrayList<>(ids.length);
        List<List<Integer>> runs = new ArrayList<>(1);
        runs.add(run);
        for (long id : ids) {
            int node = indexOf(id);
            if (node < 0) {
                run = new ArrayList<>();
                runs.add(run);
            } else if (run.isEmpty() || run.get(run.size() - 1) != node) {
                run.add(node);
            }
        }
        return runs;
    }

    private boolean isRoadOrZone(Map<String, String> tags) {
        return WayRules.isCandidate(Tags.of(tags)) || isWantedArea.test(tags);
    }

    /** A query with several outputs, or two extracts that were merged, may hold an element twice. */
    private void keepIfPlaceOr(boolean isWanted, Element element) {
        boolean isPlace = OsmPlaces.isPlace(element.tags());
        long types = kept.getOrDefault(element.id(), 0);
        long own = element.type().bit;
        if ((isWanted || isPlace) && (types & own) == 0) {
            kept.put(element.id(), types | own);
            elements.add(element);
            if (isPlace) {
                places.add(element);
            }
        }
    }
}
