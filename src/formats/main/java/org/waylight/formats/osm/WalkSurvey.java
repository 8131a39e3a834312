package org.waylight.formats.osm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Lazy;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Packer;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.Structure;
import org.waylight.engine.map.Unpacker;
import org.waylight.engine.map.WalkFacts;
import org.waylight.engine.map.WalkFacts.Street;
import org.waylight.engine.search.Search;
import org.waylight.formats.tags.Tags;
import org.waylight.formats.tags.WalkTags;
import org.waylight.formats.tags.WayRules;

/**
 * Completes the {@link WalkFacts} that each way's tags give with those that only its position can: which street it runs
 * beside, and which it crosses.
 *
 * <p>The importer only hands over what will be needed. The work is done for all roads when the facts of any are first
 * asked for, so a map that is scored in another way never pays for it.
 */
final class WalkSurvey {
    private record Line(RoadInfo info, List<Point> points) {}

    private record ClosedStreet(Tags tags, List<Point> degrees) {}

    private record MarkedNode(Point degrees, WalkTags.Node tags) {}

    /** What one road's facts come from. It lets the survey be found again from the roads. */
    private record OfRoad(WalkSurvey survey, int road) implements Supplier<WalkFacts> {
        @Override
        public WalkFacts get() {
            return survey.facts.get().get(road);
        }
    }

    /** All that the work needs besides the roads. */
    private static final class Inputs {
        /** What the tags of some way say. */
        final List<WalkFacts> distinct = new ArrayList<>();

        /** For each road, the index of what its own tags say. */
        int[] ofRoad = {};

        final List<Line> closedStreets = new ArrayList<>();
        final Map<Point, WalkTags.Node> marks = new HashMap<>();
    }

    /** For each road, what its way's tags say. */
    private final List<RoadInfo> tagged = new ArrayList<>();

    private final List<ClosedStreet> closedStreets = new ArrayList<>();
    private final List<MarkedNode> nodes = new ArrayList<>();
    private Lazy<Inputs> inputs = new Lazy<>(this::readTags);
    private final Lazy<List<WalkFacts>> facts = new Lazy<>(this::survey);
    private @Nullable Network network;

    /** The survey that gives the facts of some roads, if one does. */
    static Optional<WalkSurvey> of(Network roads) {
        return roads.info(0).survey() instanceof OfRoad first ? Optional.of(first.survey) : Optional.empty();
    }

    /** A survey that was {@linkplain #pack packed}. It is unpacked when the facts are first asked for. */
    static WalkSurvey unpacking(Supplier<Unpacker> packed) {
        WalkSurvey survey = new WalkSurvey();
        survey.inputs = new Lazy<>(() -> unpack(packed.get()));
        return survey;
    }

    /** Takes a street that is no road of the map. */
    void addClosedStreet(Tags tags, List<Point> degrees) {
        closedStreets.add(new ClosedStreet(tags, degrees));
    }

    void addNode(Point degrees, WalkTags.Node tags) {
        nodes.add(new MarkedNode(degrees, tags));
    }

    /** Takes what the tags say of the next road, and returns the same with the complete facts to come. */
    RoadInfo addRoad(RoadInfo info) {
        int road = tagged.size();
        tagged.add(info);
        return info.withWalkFacts(factsOf(road));
    }

    Supplier<WalkFacts> factsOf(int road) {
        return new OfRoad(this, road);
    }

    /** Takes the roads once they are built, which must be before any facts are asked for. */
    void setNetwork(Network built) {
        network = built;
    }

    /** Packs its inputs, which takes far less time than working the facts out. */
    void pack(Packer out) {
        Inputs given = inputs.get();
        out.list(given.distinct, own -> packOwn(own, out)).ints(given.ofRoad);
        out.list(given.closedStreets, street -> out.info(street.info).points(street.points));
        out.points(List.copyOf(given.marks.keySet()));
        given.marks.values().forEach(node -> out.flag(node.crossing())
                .constant(node.control())
                .flag(node.steps()));
    }

    private static Inputs unpack(Unpacker in) {
        Inputs read = new Inputs();
        read.distinct.addAll(in.list(() -> unpackOwn(in)));
        read.ofRoad = in.ints();
        read.closedStreets.addAll(in.list(() -> new Line(in.info(), in.points())));
        for (Point point : in.points()) {
            read.marks.put(point, new WalkTags.Node(in.flag(), in.constant(WalkFacts.Control.values()), in.flag()));
        }
        return read;
    }

    /** A way's own tags name no street: see {@link WalkTags#ofWay}. */
    private static void packOwn(WalkFacts own, Packer out) {
        out.constant(own.sidewalk())
                .flag(own.beside().isPresent())
                .list(own.crossings(), crossing -> out.constant(crossing.control()))
                .constant(own.lighting())
                .flag(own.covered())
                .flag(own.steps());
    }

    private static WalkFacts unpackOwn(Unpacker in) {
        return new WalkFacts(
                in.constant(WalkFacts.Sidewalk.values()),
                in.optional(() -> Street.UNKNOWN),
                in.list(() -> new WalkFacts.Crossing(Street.UNKNOWN, in.constant(WalkFacts.Control.values()), false)),
                in.constant(WalkFacts.Lighting.values()),
                in.flag(),
                in.flag());
    }

    private Inputs readTags() {
        Projection projection = requireNonNull(network).projection();
        Map<WalkFacts, Integer> indices = new LinkedHashMap<>();
        Inputs read = new Inputs();
        read.ofRoad = new int[tagged.size()];
        for (int road = 0; road < tagged.size(); road++) {
            boolean isSameWay = road > 0
                    && Objects.equals(
                            tagged.get(road).survey(), tagged.get(road - 1).survey());
            read.ofRoad[road] = isSameWay
                    ? read.ofRoad[road - 1]
                    : indices.computeIfAbsent(tagged.get(road).walkFacts().orElseThrow(), own -> indices.size());
        }
        read.distinct.addAll(indices.keySet());
        for (ClosedStreet street : closedStreets) {
            read.closedStreets.add(new Line(
                    WayRules.info(street.tags),
                    street.degrees.stream().map(projection::project).toList()));
        }
        nodes.forEach(node -> read.marks.put(projection.project(node.degrees), node.tags));
        // The ways' tags take much memory, and are not needed again.
        tagged.clear();
        closedStreets.clear();
        nodes.clear();
        return read;
    }

    private List<WalkFacts> survey() {
        Network roads = requireNonNull(network);
        Projection projection = roads.projection();
        Inputs given = inputs.get();
        Map<Point, WalkTags.Node> marks = given.marks;
        List<Line> lines = new ArrayList<>();
        for (int road = 0; road < given.ofRoad.length; road++) {
            WalkFacts own = given.distinct.get(given.ofRoad[road]);
            lines.add(new Line(
                    roads.info(road).withWalkFacts(() -> own), roads.shapes().pointsOf(road)));
        }
        lines.addAll(given.closedStreets);
        StreetIndex streets = new StreetIndex(projection);
        CrossingFinder crossings = new CrossingFinder(streets, marks, projection);
        lines.forEach(line -> crossings.watch(line.info, line.points));
        for (Line line : lines) {
            // The outline of a car park or a yard is no line of traffic.
            if (Street.carriesTraffic(line.info.roadClass()) && line.info.structure() != Structure.SQUARE) {
                streets.add(line.info, line.points);
                crossings.addStreet(line.info, line.points);
            }
        }
        return lines.stream()
                .limit(given.ofRoad.length)
                .map(road -> complete(road.info, road.points, streets, crossings, marks))
                .toList();
    }

    private static WalkFacts complete(
            RoadInfo road,
            List<Point> line,
            StreetIndex streets,
            CrossingFinder crossings,
            Map<Point, WalkTags.Node> marks) {
        Search.stopIfCancelled();
        WalkFacts own = road.walkFacts().orElseThrow();
        List<WalkFacts.Crossing> crossed = crossings.along(road, line);
        boolean isPath = !Street.carriesTraffic(road.roadClass()) && road.roadClass() != RoadClass.FERRY;
        boolean isOpenPath =
                isPath && !road.isTunnel() && !own.covered() && own.crossings().isEmpty();
        return new WalkFacts(
                own.sidewalk(),
                own.beside().isPresent()
                        ? Optional.of(streets.ofPavement(line))
                        : isOpenPath ? streets.beside(line) : Optional.empty(),
                crossed,
                own.lighting(),
                own.covered(),
                own.steps()
                        || (isPath && line.stream().map(marks::get).anyMatch(node -> node != null && node.steps())));
    }
}
