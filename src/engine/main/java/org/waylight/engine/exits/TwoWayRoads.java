package org.waylight.engine.exits;

import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Pois;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MapIndex;
import org.waylight.engine.search.Solver;

/**
 * A map's roads and POIs with every road open both ways, since the theory of safe exits assumes an undirected network
 * (Yung, Yiu and Lo, section 3.2). It is built in linear time, and again after any edit of roads or POIs.
 */
final class TwoWayRoads implements MapIndex {
    final Network network;
    final Pois pois;
    /** For each vertex, its roads in both directions. */
    final Adjacency moves;
    /** For each vertex, the POIs on it and on its roads. The neighbour of a move is the index of its POI. */
    final Adjacency approaches;
    /** For each road, the POIs strictly inside it. The length of a move is its POI's offset. */
    final Adjacency poisOnRoad;

    final boolean isSymmetric;

    private TwoWayRoads(RoadMap map) {
        network = map.network();
        pois = map.pois();
        isSymmetric = network.isSymmetric();
        moves = Adjacency.of(network.vertexCount(), sink -> network.roads().forEach(road -> {
            sink.add(network.from(road), network.to(road), network.lengthMm(road), Adjacency.forwardArc(road));
            sink.add(network.to(road), network.from(road), network.lengthMm(road), Adjacency.backwardArc(road));
        }));
        approaches = Adjacency.of(network.vertexCount(), sink -> pois.indices()
                .forEach(poi -> forEachRoadEnd(
                        locationOf(poi), (vertex, lengthMm, arc) -> sink.add(vertex, poi, lengthMm, arc))));
        poisOnRoad = Adjacency.of(network.roadSlots(), sink -> pois.indices()
                .filter(poi -> !locationOf(poi).isVertex())
                .forEach(poi ->
                        sink.add(locationOf(poi).road(), poi, locationOf(poi).offsetMm(), Adjacency.NO_ARC)));
    }

    /** Takes a vertex, with the length and the arc of the way to it. */
    interface RoadEndConsumer {
        void accept(int vertex, int lengthMm, int arc);
    }

    static TwoWayRoads of(Solver solver, RoadMap map) {
        return solver.index(map, TwoWayRoads.class, "", () -> new TwoWayRoads(map));
    }

    @Override
    public boolean catchUp(RoadMap map) {
        return map.network() == network && map.pois() == pois;
    }

    /** Where a POI stands, normalised. */
    Location locationOf(int poi) {
        return network.normalised(pois.get(poi).location());
    }

    /** Names both ends of the road that a normalised place lies inside, or else the vertex that it stands on. */
    void forEachRoadEnd(Location place, RoadEndConsumer action) {
        if (place.isVertex()) {
            action.accept(place.vertex(), 0, Adjacency.NO_ARC);
        } else {
            action.accept(network.from(place.road()), place.offsetMm(), Adjacency.backwardArc(place.road()));
            action.accept(
                    network.to(place.road()),
                    network.lengthMm(place.road()) - place.offsetMm(),
                    Adjacency.forwardArc(place.road()));
        }
    }

    /** The {@link IntervalSet#position} of a road's {@code to} end. */
    long endPosition(int road) {
        return IntervalSet.position(network.lengthMm(road));
    }

    /** The points of a road that lie within a radius of some source by way of its ends, which are so far from that. */
    IntervalSet within(int road, long fromEndMm, long toEndMm, long radiusMm) {
        long end = endPosition(road);
        long lastByFrom = IntervalSet.position(radiusMm - fromEndMm);
        long firstByTo = end - IntervalSet.position(radiusMm - toEndMm);
        return lastByFrom >= firstByTo
                ? IntervalSet.of(0, end)
                : IntervalSet.of(0, Math.min(end, lastByFrom)).union(IntervalSet.of(Math.max(0, firstByTo), end));
    }

    /** The points of a road that lie within a radius of an offset on it, by way of that road alone. */
    IntervalSet along(int road, long offsetMm, long radiusMm) {
        return IntervalSet.of(
                Math.max(0, IntervalSet.position(offsetMm - radiusMm)),
                Math.min(endPosition(road), IntervalSet.position(offsetMm + radiusMm)));
    }

    /** The part of a POI's range that lies on a road, given the POI's distances from the road's ends. */
    IntervalSet rangeOf(int poi, int road, long fromEndMm, long toEndMm, long radiusMm) {
        IntervalSet byEnds = within(road, fromEndMm, toEndMm, radiusMm);
        Location place = pois.get(poi).location();
        return place.road() == road ? byEnds.union(along(road, place.offsetMm(), radiusMm)) : byEnds;
    }

    IntervalSet whole(int road) {
        return IntervalSet.of(0, endPosition(road));
    }
}
