package org.waylight.engine;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.verify.SmallMaps;

/** Edits of every kind, at random. */
public final class RandomEdits {
    private RandomEdits() {}

    public static RoadMap apply(Random random, RoadMap map) {
        Network network = map.network();
        int[] roads = network.roads().toArray();
        int[] pois = map.pois().indices().toArray();
        int level = 1 + random.nextInt(map.safety().levels());
        int kind = random.nextInt(7);
        if (kind == 0 || roads.length == 0) {
            return MapEdits.addRoad(map, anyRoad(random, network, "new" + network.roadSlots()), OptionalInt.of(level));
        }
        if (kind == 1 || pois.length == 0) {
            return MapEdits.addPoi(map, new Poi("new" + map.pois().slots(), "", "", SmallMaps.somewhere(random, map)));
        }
        int road = roads[random.nextInt(roads.length)];
        int poi = pois[random.nextInt(pois.length)];
        return switch (kind) {
            case 2 -> MapEdits.removePoi(map, poi);
            case 3 -> MapEdits.movePoi(map, poi, SmallMaps.somewhere(random, map));
            case 4 -> MapEdits.removeRoad(map, road);
            case 5 -> MapEdits.changeRoad(map, road, anyRoad(random, network, network.id(road)));
            default -> MapEdits.paint(map, level, road);
        };
    }

    /** One to three edits, or now and then a return to an earlier version, as by undo. */
    public static RoadMap next(Random random, List<RoadMap> history) {
        RoadMap map = history.get(history.size() - 1);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            map = apply(random, map);
        }
        history.add(random.nextInt(6) == 0 ? history.get(random.nextInt(history.size())) : map);
        return history.get(history.size() - 1);
    }

    private static Road anyRoad(Random random, Network network, String id) {
        return Road.between(id, random.nextInt(network.vertexCount()), random.nextInt(network.vertexCount()))
                .withLength(2 + random.nextInt(5))
                .withOneWay(random.nextInt(4) == 0)
                .withTravel(SmallMaps.travel(random));
    }
}
