package org.waylight.formats.osm;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.map.Units;
import org.waylight.engine.map.WalkFacts;
import org.waylight.formats.basemap.FeatureTags;
import org.waylight.formats.crs.CqlFilter;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.io.Text;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.Direction;
import org.waylight.formats.report.ImportLog;
import org.waylight.formats.roads.Way;
import org.waylight.formats.roads.WayCutter;
import org.waylight.formats.tags.Barriers;
import org.waylight.formats.tags.Tags;
import org.waylight.formats.tags.WalkTags;
import org.waylight.formats.tags.WayFilter;
import org.waylight.formats.tags.WayRules;

/** Makes the roads of one mode of travel from OSM data. A way is broken, never bridged, where the file lacks a node. */
final class OsmRoads {
    private static final Pattern CLOCK = Pattern.compile("(?:(\\d{1,3}):)?(\\d{1,4})(?::(\\d\\d))?");

    private final OsmData data;
    private final TravelMode mode;
    private final String safetyTag;
    private final ImportLog log;
    private final WayFilter filter;
    private final List<Way> ways = new ArrayList<>();
    /** Only the nodes that roads use are projected. They are numbered anew, each by its slot in this list. */
    private final List<Integer> used = new ArrayList<>();

    private final int[] slotOf;
    /** It is given nothing unless the roads are for walking. */
    private final WalkSurvey survey = new WalkSurvey();

    private final List<OsmData.Element> otherStreets = new ArrayList<>();

    /** The ways of a map for walking that cars may follow in one direction alone, as slots in that direction. */
    private final List<List<Integer>> oneWayForCars = new ArrayList<>();

    private List<Point> points = List.of();
    private int candidates;
    private int clipped;

    OsmRoads(OsmData data, TravelMode mode, String safetyTag, ImportLog log) {
        this.data = data;
        this.mode = mode;
        this.safetyTag = safetyTag;
        this.log = log;
        filter = new WayFilter(mode, WayFilter.Rules.ALL, "way", log);
        slotOf = new int[data.nodeCount()];
        Arrays.fill(slotOf, -1);
    }

    /** Whether a node's tags bear on the roads through it. */
    static boolean needsNode(Map<String, String> tags) {
        return tags.containsKey("barrier") || WalkTags.marksNode(Tags.of(tags));
    }

    /** The user's filter is put to the tags of each road. */
    WayCutter.Roads build(Optional<CqlFilter> usersFilter) {
        for (OsmData.Element element : data.elements) {
            Tags tags = Tags.of(element.tags());
            if ((element.type() == OsmData.Type.WAY || element.isMultipolygon()) && WayRules.isCandidate(tags)) {
                if (usersFilter.map(cql -> cql.accepts(tags::get)).orElse(true)) {
                    candidates++;
                    add(element, tags);
                } else {
                    log.leaveOut(1, "way", "by the filter");
                    noteIfStreet(element, tags);
                }
            }
        }
        if (ways.isEmpty()) {
            String cause =
                    clipped > 0 ? ": its ways refer to nodes that it lacks" : " that are open to " + Words.of(mode);
            throw new InputException("there are no roads in it" + (candidates == 0 ? "" : cause));
        }
        if (clipped > 0) {
            log.warn("Broke " + Units.count(clipped, "way") + " where the file lacks their nodes.");
        }
        filter.reportUnapplied();
        List<Point> positions = used.stream().map(data::position).toList();
        Projection projection = Crs.DEGREES.projectionFor(positions);
        points = positions.stream().map(projection::project).toList();
        WayCutter cutter = new WayCutter(
                        projection, points, slot -> Long.toString(data.idOf(used.get(slot))), ways, log)
                .stoppingAt(barriers())
                .obeying(new OsmRestrictions(data, mode, this::slotOfNode, log).rules());
        return mode == TravelMode.WALK ? cutAndSurvey(cutter) : cutter.cut();
    }

    /** Once the roads are built, the ways with a highway's class that did not become roads. */
    List<OsmData.Element> otherStreets() {
        return otherStreets;
    }

    /** Once the roads are built, the lines along which only the cars' traffic is one-way, in its direction. */
    Stream<List<Point>> oneWayForCars() {
        return oneWayForCars.stream()
                .map(slots -> slots.stream().map(points::get).toList());
    }

    private WayCutter.Roads cutAndSurvey(WayCutter cutter) {
        for (OsmData.Element node : data.elements) {
            if (node.type() == OsmData.Type.NODE && WalkTags.marksNode(Tags.of(node.tags()))) {
                survey.addNode(data.position(data.indexOf(node.id())), WalkTags.ofNode(Tags.of(node.tags())));
            }
        }
        WayCutter.Roads roads =
                cutter.describing(way -> survey.addRoad(way.info())).cut();
        survey.setNetwork(roads.network());
        return roads;
    }

    /** A street that is no road of the map still has traffic, which bears on the paths beside it and across it. */
    private void noteIfStreet(OsmData.Element element, Tags tags) {
        if (element.type() == OsmData.Type.WAY && WayRules.isClass(tags.get("highway"))) {
            otherStreets.add(element);
        }
        RoadClass roadClass = WayRules.roadClass(tags);
        if (mode == TravelMode.WALK
                && element.type() == OsmData.Type.WAY
                && roadClass != RoadClass.UNKNOWN
                && WalkFacts.Street.carriesTraffic(roadClass)) {
            for (List<Integer> run : data.runsOfKnownNodes(data.nodesOf(element.id()))) {
                survey.addClosedStreet(tags, run.stream().map(data::position).toList());
            }
        }
    }

    private RoadInfo infoOf(Tags tags) {
        RoadInfo info = WayRules.info(tags);
        if (mode != TravelMode.WALK) {
            return info;
        }
        return info.withWalkFacts(() -> WalkTags.ofWay(tags, info.roadClass()));
    }

    private void add(OsmData.Element element, Tags tags) {
        boolean isRelation = element.type() == OsmData.Type.RELATION;
        Direction direction = filter.admit(isRelation ? key -> key.equals("area") ? "yes" : tags.get(key) : tags);
        if (direction == Direction.CLOSED) {
            noteIfStreet(element, tags);
            return;
        }
        List<List<Integer>> runs =
                isRelation ? OsmAreas.ringsOf(element, data) : data.runsOfKnownNodes(data.nodesOf(element.id()));
        boolean isClipped = !isRelation && (runs.size() > 1 || runs.get(0).isEmpty());
        clipped += isClipped ? 1 : 0;
        int waysBefore = ways.size();
        boolean isStreet = !isRelation && !tags.get("highway").isEmpty();
        for (List<Integer> run : runs) {
            if (run.size() > 1) {
                boolean isSquare = isRelation || (WayRules.isArea(tags) && OsmAreas.isClosed(run));
                Way.Role role = isStreet
                        ? isSquare ? Way.Role.STREET_ROUND_SQUARE : Way.Role.STREET
                        : isSquare ? Way.Role.EDGE_OF_SQUARE : Way.Role.LINK;
                run.replaceAll(this::claimSlot);
                if (mode == TravelMode.WALK) {
                    FeatureTags.inDirectionOfTraffic(tags, run).ifPresent(oneWayForCars::add);
                }
                double seconds = isClipped || !tags.is("route", "ferry") ? Double.NaN : secondsOf(tags.get("duration"));
                ways.add(new Way(
                        element.name(), run, infoOf(tags), direction, Text.number(tags.get(safetyTag)), role, seconds));
            }
        }
        if (ways.size() == waysBefore) {
            log.leaveOut(
                    1,
                    isRelation ? "square" : "way",
                    isRelation ? "whose outline is not closed or not whole" : "with fewer than two known nodes");
        }
    }

    private int claimSlot(int node) {
        if (slotOf[node] < 0) {
            slotOf[node] = used.size();
            used.add(node);
        }
        return slotOf[node];
    }

    /** -1 if no road uses the node. */
    private int slotOfNode(long id) {
        int node = data.indexOf(id);
        return node < 0 ? -1 : slotOf[node];
    }

    private BitSet barriers() {
        BitSet stopping = new BitSet();
        int unclear = 0;
        for (OsmData.Element node : data.elements) {
            if (node.type() == OsmData.Type.NODE && node.tags().containsKey("barrier") && slotOfNode(node.id()) >= 0) {
                stopping.set(slotOfNode(node.id()), Barriers.stops(Tags.of(node.tags()), mode));
                unclear += Barriers.isUnclear(Tags.of(node.tags()), mode) ? 1 : 0;
            }
        }
        if (!stopping.isEmpty()) {
            log.note("Cut the roads at " + Units.count(stopping.cardinality(), "barrier") + " that cannot be passed.");
        }
        if (unclear > 0) {
            log.warn("Went by the plain access tags alone at " + Units.count(unclear, "barrier")
                    + " of an unknown kind or with opening hours.");
        }
        return stopping;
    }

    /** Reads the wiki's Key:duration: "mm", "hh:mm", "hh:mm:ss" or ISO 8601. NaN for anything else. */
    private static double secondsOf(String duration) {
        Matcher clock = CLOCK.matcher(duration);
        double seconds = Double.NaN;
        if (clock.matches()) {
            seconds = 3600.0 * Integer.parseInt(Objects.toString(clock.group(1), "0"))
                    + 60.0 * Integer.parseInt(clock.group(2))
                    + Integer.parseInt(Objects.toString(clock.group(3), "0"));
        } else if (duration.matches("PT(?=\\d)(\\d{1,3}H)?(\\d{1,4}M)?(\\d{1,4}S)?")) {
            seconds = (double) Duration.parse(duration).toSeconds();
        }
        return seconds > 0 ? seconds : Double.NaN;
    }
}
