package org.waylight.engine.exits;

import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Pois;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MapIndex;
import org.waylight.engine.search.Solver;

/** A map's roads and POIs, with every road open both ways. */
final class TwoWayRoads implements MapIndex {
    final Network network;
    final Pois pois;
    final Adjacency moves;
    /** For each vertex, the POIs on it and on its roads. */
    final Adjacency approaches;
    /** For each road, the POIs inside it, with their offsets for lengths. */
    final Adjacency inside;

    final boolean hasOneWay;

    private TwoWayRoads(RoadMap map) {
        network = map.network();
        pois = map.pois();
        hasOneWay = network.roads().anyMatch(network::isOneWay);
        moves = Adjacency.of(network.vertexCount(), sink -> network.roads().forEach(road -> {
            sink.add(network.from(road), network.to(road), network.lengthMm(road), Adjacency.forwardArc(road));
            sink.add(network.to(road), network.from(road), network.lengthMm(road), Adjacency.backwardArc(road));
        }));
        approaches = Adjacency.of(network.vertexCount(), sink -> pois.indices()
                .forEach(poi ->
                        forEachDoor(placeOf(poi), (vertex, lengthMm, arc) -> sink.add(vertex, poi, lengthMm, arc))));
        inside = Adjacency.of(network.roadSlots(), sink -> pois.indices()
                .filter(poi -> !placeOf(poi).isVertex())
                .forEach(poi -> sink.add(placeOf(poi).road(), poi, placeOf(poi).offsetMm(), Adjacency.NO_ARC)));
    }

    /** Takes a way from a place to a vertex. */
    interface Door {
        void add(int vertex, int lengthMm, int arc);
    }

    static TwoWayRoads of(Solver solver, RoadMap map) {
        return solver.index(map, TwoWayRoads.class, "", () -> new TwoWayRoads(map));
    }

    @Override
    public boolean catchUp(RoadMap map) {
        return map.network() == network && map.pois() == pois;
    }

    Location placeOf(int poi) {
        return network.normalised(pois.get(poi).location());
    }

    /** For a place that is normalised. */
    void forEachDoor(Location place, Door door) {
        if (place.isVertex()) {
            door.add(place.vertex(), 0, Adjacency.NO_ARC);
        } else {
            door.add(network.from(place.road()), place.offsetMm(), Adjacency.backwardArc(place.road()));
            door.add(
                    network.to(place.road()),
                    network.lengthMm(place.road()) - place.offsetMm(),
                    Adjacency.forwardArc(place.road()));
        }
    }

    long lastTick(int road) {
        return 2L * network.lengthMm(road);
    }
}
