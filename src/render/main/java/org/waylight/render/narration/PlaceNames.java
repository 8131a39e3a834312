package org.waylight.render.narration;

import java.util.Locale;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadInfo;
import org.waylight.render.scene.QuestionRenderer;
import org.waylight.render.trace.Replay;

/** What to call a spot on the map in a sentence. */
public final class PlaceNames {
    private PlaceNames() {}

    /** The street on which a step's path ends. */
    public static String of(Replay replay, int step) {
        Network network = replay.answer().map().network();
        if (replay.trace().offRoad(step).isPresent()) {
            return QuestionRenderer.of(replay.answer())
                    .nameOffRoad(replay.answer().map(), replay.pointOf(step));
        }
        Location place = replay.trace().place(step);
        return of(
                network,
                place.isVertex() || !network.info(place.road()).equals(RoadInfo.UNKNOWN)
                        ? place
                        : network.normalised(place));
    }

    /** The name of a street that meets at a junction, or else the junction's id; inside a road, that road's name. */
    public static String of(Network network, Location place) {
        if (place.isVertex()) {
            Adjacency roads = network.outgoing();
            return IntStream.range(roads.begin(place.vertex()), roads.end(place.vertex()))
                    .mapToObj(move ->
                            network.info(Adjacency.roadOf(roads.arc(move))).name())
                    .filter(name -> !name.isEmpty())
                    .findFirst()
                    .orElse("junction " + network.junctions().id(place.vertex()));
        }
        return ofRoad(network, place.road());
    }

    /** A road's name, or else its class, or else its id. */
    public static String ofRoad(Network network, int road) {
        RoadInfo info = network.info(road);
        if (!info.name().isEmpty()) {
            return info.name();
        }
        return switch (info.roadClass()) {
            case UNKNOWN -> "road " + network.id(road);
            case FERRY, FOOTWAY, CYCLEWAY, PATH, MOTORWAY ->
                "a " + info.roadClass().name().toLowerCase(Locale.ROOT);
            case LIVING_STREET -> "a living street";
            case UNCLASSIFIED -> "a minor road";
            default -> "a " + info.roadClass().name().toLowerCase(Locale.ROOT) + " road";
        };
    }
}
