package org.waylight.engine;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Zone;
import org.waylight.engine.verify.SmallMaps;

/** Edits of every kind, at random. */
public final class RandomEdits {
    private RandomEdits() {}

    /** One edit. Lengths and offsets stay whole metres, and zones are edited only on a map that has some. */
    public static RoadMap apply(Random random, RoadMap map) {
        if (!map.zones().isEmpty() && random.nextBoolean()) {
            return editZone(random, map);
        }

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
            case 5 -> withPoisOnWholeMetres(MapEdits.changeRoad(map, road, anyRoad(random, network, network.id(road))));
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

    private static RoadMap editZone(Random random, RoadMap map) {
        Zone zone = map.zones().get(random.nextInt(map.zones().size()));
        return switch (random.nextInt(5)) {
            case 0 -> MapEdits.removeZone(map, zone.id());
            case 1 ->
                MapEdits.addZone(map, new Zone.Circle("new" + random.nextInt(), zone.centre(), 1 + random.nextInt(2)));
            case 2 -> MapEdits.changeZone(map, zone.movedBy(random.nextInt(5) - 2, random.nextInt(5) - 2));
            case 3 -> MapEdits.changeZone(map, zone.scaledBy(0.5 + random.nextDouble()));
            default -> MapEdits.changeZone(map, zone.withAlpha(OptionalDouble.of(random.nextInt(4) / 4.0)));
        };
    }

    private static RoadMap withPoisOnWholeMetres(RoadMap map) {
        RoadMap rounded = map;
        for (int poi : map.pois().indices().toArray()) {
            Location place = map.pois().get(poi).location();
            if (place.offsetMm() % 1000 != 0) {
                rounded = MapEdits.movePoi(rounded, poi, Location.onRoad(place.road(), place.offsetMm() / 1000 * 1000));
            }
        }
        return rounded;
    }

    private static Road anyRoad(Random random, Network network, String id) {
        return Road.between(
                        id,
                        random.nextInt(network.junctions().count()),
                        random.nextInt(network.junctions().count()))
                .withLength(2 + random.nextInt(5))
                .withOneWay(random.nextInt(4) == 0)
                .withTravel(SmallMaps.travel(random));
    }
}
