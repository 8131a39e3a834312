package org.waylight.engine.map;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Packs a map on the Earth as it comes from a file of streets: its roads with their turn restrictions and levels, its
 * places, zones, base map and title. It leaves out what only layers and edits add, and the facts for walkers.
 *
 * <p>The roads are packed as the arrays that a {@link Network} holds. The base map is unpacked when it is first used.
 */
public final class PackedMap {
    private PackedMap() {}

    public static void pack(RoadMap map, Packer out) {
        packNetwork(map.network(), out);
        packPois(map.pois().list(), out);
        out.list(map.zones(), zone -> packZone(zone, out));
        out.optional(map.baseMap().extent(), box -> out.doubles(box.minX(), box.minY(), box.maxX(), box.maxY()));
        out.part(() -> out.list(map.baseMap().features(), feature -> packFeature(feature, out)));
        Safety safety = map.safety();
        out.number(safety.levels()).bytes(safety.column()).constant(safety.source());
        out.texts(map.title(), map.credit()).constant(map.mode());
    }

    /**
     * Reads the map back.
     *
     * @param surveys gives each road its {@link RoadInfo#survey}; null if the roads have none
     * @param scoring the settings by which the packed levels were given
     */
    public static RoadMap unpack(Unpacker in, @Nullable IntFunction<Supplier<WalkFacts>> surveys, Scoring scoring) {
        Network network = unpackNetwork(in, surveys);
        Poi[] pois = unpackPois(in);
        List<Zone> zones = in.list(() -> unpackZone(in));
        Optional<Bounds> extent = in.optional(in::doubles).map(box -> new Bounds(box[0], box[1], box[2], box[3]));
        Supplier<Unpacker> features = in.part();
        Safety safety = Safety.ofColumn(in.number(), in.bytes(), in.constant(Safety.Source.values()), scoring);
        String[] caption = in.texts();
        return RoadMap.of(network, safety, pois)
                .withZones(zones)
                .withBaseMap(new BaseMap(() -> unpackFeatures(features.get()), extent))
                .withTitle(caption[0], caption[1])
                .withMode(in.constant(TravelMode.values()));
    }

    private static void packNetwork(Network network, Packer out) {
        Junctions junctions = network.junctions();
        RoadColumns roads = network.columns();
        out.points(List.of(network.projection().centre()));
        out.texts(IntStream.range(0, junctions.count()).mapToObj(junctions::id).toArray(String[]::new));
        out.points(
                IntStream.range(0, junctions.count()).mapToObj(junctions::point).toList());
        out.ints(roads.from).ints(roads.to);
        out.list(
                junctions.copies.restrictions(),
                turn -> out.ints(turn.arcs().stream().mapToInt(arc -> arc).toArray()));
        packInfos(roads.info, out);
        out.ints(network.roads().filter(network::isOneWay).toArray());
        out.list(
                network.roads()
                        .filter(road -> !network.travel(road).equals(TravelTimes.NONE))
                        .boxed()
                        .toList(),
                road -> {
                    packProfile(network.travel(road).forward(), out.number(road));
                    packProfile(network.travel(road).backward(), out);
                });
        out.texts(roads.ids).ints(roads.lengthMm);
        network.shapes().pack(out);
    }

    private static Network unpackNetwork(Unpacker in, @Nullable IntFunction<Supplier<WalkFacts>> surveys) {
        Point centre = in.points().get(0);
        String[] vertexIds = in.texts();
        double[] vertexXy = in.doubles();
        int[] from = in.ints();
        int[] to = in.ints();
        List<TurnRestriction> restrictions = in.list(
                () -> new TurnRestriction(Arrays.stream(in.ints()).boxed().toList()));
        Junctions junctions = new Junctions(
                Projection.centredOn(centre.x(), centre.y()),
                vertexIds,
                vertexXy,
                new TurnCopies(vertexIds.length, restrictions, arc -> (Adjacency.isBackward(arc) ? from : to)
                        [Adjacency.roadOf(arc)]));
        RoadInfo[] info = unpackInfos(in, surveys);
        boolean[] oneWay = new boolean[from.length];
        for (int road : in.ints()) {
            oneWay[road] = true;
        }
        TravelTimes[] travel = new TravelTimes[from.length];
        Arrays.fill(travel, TravelTimes.NONE);
        for (int left = in.number(); left > 0; left--) {
            travel[in.number()] = new TravelTimes(unpackProfile(in), unpackProfile(in));
        }
        return new Network(
                junctions,
                new RoadColumns(
                        junctions, in.texts(), from, to, in.ints(), oneWay, info, travel, in.ints(), in.doubles()));
    }

    /** The roads of a street share one entry of a table. */
    private static void packInfos(RoadInfo[] ofRoads, Packer out) {
        Map<RoadInfo, Integer> table = new LinkedHashMap<>();
        int[] entries = new int[ofRoads.length];
        for (int road = 0; road < entries.length; road++) {
            RoadInfo info = ofRoads[road];
            entries[road] = table.computeIfAbsent(
                    new RoadInfo(info.name(), info.roadClass(), info.speedLimitKmh(), info.structure()),
                    added -> table.size());
        }
        out.texts(table.keySet().stream().map(RoadInfo::name).toArray(String[]::new));
        out.ints(table.keySet().stream()
                .flatMapToInt(info -> IntStream.of(
                        Packer.numberOf(info.roadClass()), info.speedLimitKmh(), Packer.numberOf(info.structure())))
                .toArray());
        out.ints(entries);
    }

    private static RoadInfo[] unpackInfos(Unpacker in, @Nullable IntFunction<Supplier<WalkFacts>> surveys) {
        String[] names = in.texts();
        int[] numbers = in.ints();
        int[] entries = in.ints();
        RoadClass[] classes = RoadClass.values();
        Structure[] structures = Structure.values();
        RoadInfo[] ofRoads = new RoadInfo[entries.length];
        for (int road = 0; road < entries.length; road++) {
            int at = 3 * entries[road];
            ofRoads[road] = new RoadInfo(
                    names[entries[road]],
                    classes[numbers[at]],
                    numbers[at + 1],
                    structures[numbers[at + 2]],
                    surveys == null ? null : surveys.apply(road));
        }
        return ofRoads;
    }

    private static void packProfile(TravelTimeProfile profile, Packer out) {
        out.list(profile.points().entrySet(), point -> out.doubles(point.getKey(), point.getValue()));
    }

    private static TravelTimeProfile unpackProfile(Unpacker in) {
        SortedMap<Double, Double> points = new TreeMap<>();
        in.list(in::doubles).forEach(point -> points.put(point[0], point[1]));
        return points.isEmpty() ? TravelTimeProfile.NONE : TravelTimeProfile.of(points);
    }

    private static void packPois(List<Poi> pois, Packer out) {
        out.texts(pois.stream()
                .flatMap(poi -> Stream.of(poi.id(), poi.name(), poi.kind()))
                .toArray(String[]::new));
        out.ints(pois.stream()
                .map(Poi::location)
                .flatMapToInt(at -> IntStream.of(at.vertex(), at.road(), at.offsetMm()))
                .toArray());
    }

    private static Poi[] unpackPois(Unpacker in) {
        String[] texts = in.texts();
        int[] places = in.ints();
        Poi[] pois = new Poi[texts.length / 3];
        for (int at = 0; at < texts.length; at += 3) {
            pois[at / 3] = new Poi(
                    texts[at], texts[at + 1], texts[at + 2], new Location(places[at], places[at + 1], places[at + 2]));
        }
        return pois;
    }

    private static void packZone(Zone zone, Packer out) {
        out.texts(zone.id()).doubles(zone.alpha().stream().toArray()).flag(zone instanceof Zone.Circle);
        if (zone instanceof Zone.Circle circle) {
            out.points(List.of(circle.centre())).doubles(circle.radiusMetres());
        } else {
            out.list(((Zone.Polygon) zone).rings(), out::points);
        }
    }

    private static Zone unpackZone(Unpacker in) {
        String id = in.text();
        double[] own = in.doubles();
        OptionalDouble alpha = own.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(own[0]);
        return in.flag()
                ? new Zone.Circle(id, in.points().get(0), in.doubles()[0], alpha)
                : new Zone.Polygon(id, in.list(in::points), alpha);
    }

    private static void packFeature(MapFeature feature, Packer out) {
        out.constant(feature.kind()).info(feature.info()).texts(feature.category());
        out.list(feature.parts(), out::points);
    }

    private static List<MapFeature> unpackFeatures(Unpacker in) {
        FeatureKind[] kinds = FeatureKind.values();
        return in.list(() -> new MapFeature(in.constant(kinds), in.info(), in.text(), in.list(in::points)));
    }
}
