package org.waylight.render.narration;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.IntPredicate;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.Shapes;
import org.waylight.engine.map.Snap;
import org.waylight.render.scene.QuestionRenderer;
import org.waylight.render.trace.Replay;

/**
 * What to call a spot on the map. Only a map with no street names at all has its junctions and roads called by their
 * ids. A name takes a look at the roads close by and no more, so it can be found for each row of a list.
 */
public final class PlaceNames {
    /** How far away a street may be for a spot to be "near" it. */
    private static final double NEAR_METRES = 150;

    /** Learning that a network has no names takes a look at every road, so it is done once. */
    private static final Map<Network, Boolean> HAS_NAMES = Collections.synchronizedMap(new WeakHashMap<>());

    private PlaceNames() {}

    /** Where a step's path ends. */
    public static String of(Replay replay, int step) {
        Network network = replay.answer().map().network();
        if (replay.trace().offRoad(step).isPresent()) {
            return replay.trace().name(step).orElseGet(() -> QuestionRenderer.of(replay.answer())
                    .nameOffRoad(replay.answer().map(), replay.pointOf(step)));
        }
        return of(network, network.normalised(replay.trace().place(step)));
    }

    /**
     * The same for a narrow column, in which the street must come first: "near Mikonkatu", and not "a footway near …".
     */
    public static String briefly(Replay replay, int step) {
        return of(replay, step).replaceFirst("^an? [a-z ]+ (?=near )", "");
    }

    /** The name {@linkplain #ofJunction of a junction}; inside a road, "Mikonkatu" or "a footway near Mikonkatu". */
    public static String of(Network network, Location place) {
        if (place.isVertex()) {
            return ofJunction(network, place.vertex());
        }
        RoadInfo info = network.info(place.road());
        return info.name().isEmpty() && hasNames(network)
                ? kindOf(info.roadClass()) + near(network, network.pointAt(place))
                : ofRoad(network, place.road());
    }

    /**
     * The two largest streets that meet there, as in "Vasagatan at Viktoriagatan"; or else the only one; or else what
     * it is and a street close by, as in "a footway near Mikonkatu".
     */
    static String ofJunction(Network network, int vertex) {
        if (!hasNames(network)) {
            return "junction " + network.junctions().id(vertex);
        }
        List<RoadInfo> roads = roadsAt(network, vertex);
        List<String> streets = twoNamesOf(roads);
        if (!streets.isEmpty()) {
            return String.join(" at ", streets);
        }
        return (roads.isEmpty() ? "open ground" : kindOf(roads.get(0).roadClass()))
                + near(network, network.junctions().point(vertex));
    }

    /** The same for a sentence on the junction itself, where one street's name would be taken for the whole street. */
    public static String asJunction(Network network, int vertex) {
        boolean isClear =
                !hasNames(network) || twoNamesOf(roadsAt(network, vertex)).size() == 2;
        return (isClear ? "" : "a junction on ") + ofJunction(network, vertex);
    }

    /**
     * A short name for a point: the junction of a small graph that it lies on; or the nearest street with a name, if
     * that is close by; or else the nearest road, as in "a footway" or "road 12"; or, far from every road, its
     * coordinates.
     */
    public static String street(Network network, Point point) {
        return Snap.exactJunction(network, point)
                .filter(junction -> !hasNames(network))
                .map(junction -> of(network, junction))
                .or(() -> streetNear(network, point))
                .or(() -> nearestRoad(network, point, Snap.DEFAULT_LIMIT_METRES, road -> true)
                        .map(road -> ofRoad(network, road)))
                .orElseGet(() -> network.projection().format(point));
    }

    /** A road's name, or else its class, or else its id. */
    public static String ofRoad(Network network, int road) {
        RoadInfo info = network.info(road);
        if (!info.name().isEmpty()) {
            return info.name();
        }
        return info.roadClass() == RoadClass.UNKNOWN ? "road " + network.id(road) : kindOf(info.roadClass());
    }

    private static String kindOf(RoadClass roadClass) {
        return switch (roadClass) {
            case UNKNOWN -> "an unnamed road";
            case FERRY, FOOTWAY, CYCLEWAY, PATH, MOTORWAY ->
                "a " + roadClass.name().toLowerCase(Locale.ROOT);
            case LIVING_STREET -> "a living street";
            case UNCLASSIFIED -> "a minor road";
            default -> "a " + roadClass.name().toLowerCase(Locale.ROOT) + " road";
        };
    }

    private static boolean hasNames(Network network) {
        return HAS_NAMES.computeIfAbsent(network, key -> key.roads()
                .anyMatch(road -> !key.info(road).name().isEmpty()));
    }

    /** The roads that lead to or from a junction, the busiest class first, and within a class by name. */
    private static List<RoadInfo> roadsAt(Network network, int vertex) {
        return network.roadsAt(network.junctions().junctionOf(vertex))
                .mapToObj(network::info)
                .sorted(Comparator.comparing(RoadInfo::roadClass).reversed().thenComparing(RoadInfo::name))
                .toList();
    }

    private static List<String> twoNamesOf(List<RoadInfo> roads) {
        return roads.stream()
                .map(RoadInfo::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .limit(2)
                .toList();
    }

    private static String near(Network network, Point point) {
        return streetNear(network, point).map(name -> " near " + name).orElse("");
    }

    private static Optional<String> streetNear(Network network, Point point) {
        return nearestRoad(network, point, NEAR_METRES, road -> !network.info(road)
                        .name()
                        .isEmpty())
                .map(road -> network.info(road).name());
    }

    private static Optional<Integer> nearestRoad(Network network, Point point, double metres, IntPredicate allowed) {
        double reach = metres / network.projection().groundScale(point.y());
        return Optional.ofNullable(network.shapes().nearest(point, reach, allowed.and(network::exists)))
                .map(Shapes.ClosestPoint::road);
    }
}
