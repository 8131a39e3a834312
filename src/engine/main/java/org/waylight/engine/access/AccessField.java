package org.waylight.engine.access;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.nearest.KnnLists;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.StaticNearestPois;

/**
 * The cost from any point of any road to its k-th nearest place. Immutable.
 *
 * <p>A way from inside a road either stays on that road or leaves by one of its ends. So the k nearest places of the
 * point are among those on its road and those in the lists of the two ends, and one point takes O(k²) at worst.
 */
public final class AccessField {
    /** Is given each way of leaving a road's points for a place. */
    interface Approach {
        /**
         * Takes the way to one POI.
         *
         * @param arc the direction of travel
         * @param goalMm the offset at which the way leaves the road, or reaches the place
         * @param beyond the cost from there on
         */
        void accept(int poi, int arc, int goalMm, long beyond);
    }

    private final RoadMap map;
    private final Network network;
    private final RoadCosts costs;
    private final StaticNearestPois lists;
    private final int k;

    /** For each road the POIs inside it, as its neighbours, with their offsets as the lengths. */
    private final Adjacency poisOnRoads;

    AccessField(RoadMap map, RoadCosts costs, StaticNearestPois lists, int k) {
        this.map = map;
        this.costs = costs;
        this.lists = lists;
        this.k = k;
        network = map.network();
        int[] pois = k > map.pois().count() ? new int[0] : map.pois().indices().toArray();
        poisOnRoads = Adjacency.of(network.roadSlots(), moves -> {
            for (int poi : pois) {
                Location place = network.normalised(map.pois().get(poi).location());
                if (!place.isVertex()) {
                    moves.add(place.road(), poi, place.offsetMm(), Adjacency.NO_ARC);
                }
            }
        });
    }

    RoadMap map() {
        return map;
    }

    public RoadCosts costs() {
        return costs;
    }

    public int k() {
        return k;
    }

    /** In millimetres or milliseconds, or {@link JunctionCosts#NO_WAY}. */
    public long costAt(Location place) {
        return costOf(nearestTo(place)[lists.depth() - 1]);
    }

    /** The same for a point that counts as lying on a road even at its very end. */
    public long costAt(int road, int offsetMm) {
        return costOf(nearestTo(road, offsetMm)[lists.depth() - 1]);
    }

    /** Whether a point of a road costs no more than a limit. Only a road at the limit needs the point worked out. */
    public boolean isWithin(int road, int offsetMm, long limit) {
        return leastOn(road) <= limit && (mostOn(road) <= limit || costAt(road, offsetMm) <= limit);
    }

    /**
     * No point of a road costs less than this. Its first junction can go along the road to wherever the point can go,
     * and the 1 allows for the rounding of times.
     */
    long leastOn(int road) {
        long first = costAtVertex(network.from(road));
        return first == JunctionCosts.NO_WAY || !costs.allows(road)
                ? JunctionCosts.NO_WAY
                : Math.max(0, first - costOfWhole(road) - 1);
    }

    /** No point of a road costs more than this, which is the way on through its last junction. */
    long mostOn(int road) {
        long last = costAtVertex(network.vertexAfter(Adjacency.forwardArc(road)));
        return last == JunctionCosts.NO_WAY || !costs.allows(road) ? JunctionCosts.NO_WAY : last + costOfWhole(road);
    }

    private long costOfWhole(int road) {
        return costs.cost(Adjacency.forwardArc(road), network.lengthMm(road));
    }

    /** The k-th nearest POI; empty if there is no way to so many. */
    public OptionalInt poiAt(Location place) {
        long entry = nearestTo(place)[lists.depth() - 1];
        return entry == KnnLists.NONE ? OptionalInt.empty() : OptionalInt.of(KnnLists.poi(entry));
    }

    /** The way to the k-th nearest POI; no legs if there is none, or it stands on the spot. */
    public List<Leg> wayFrom(Location start) {
        List<Leg> way = new ArrayList<>();
        poiAt(start).ifPresent(poi -> {
            SearchGraph graph = new SearchGraph(map, start);
            BestFirstSearch paths = BestFirstSearch.on(graph, costs.weighting()).build(new SearchTree());
            paths.addSource(graph.startNode());
            paths.settle(graph.nodeOf(poi));
            way.addAll(paths.pathTo(graph.nodeOf(poi)));
        });
        return way;
    }

    /** How many of its k nearest places a location has within a cost. */
    int countWithin(Location place, long limit) {
        return (int) Arrays.stream(nearestTo(place))
                .filter(entry -> costOf(entry) <= limit)
                .count();
    }

    /** The field of a version of the map that differs from this one only by having one more POI. */
    AccessField with(RoadMap more, int poi) {
        return new AccessField(more, costs, lists.with(more, poi, costs), k);
    }

    /**
     * The roads on which some point may cost otherwise than in another field, which is for the same query on a version
     * of the same map. Those that have places on them always count, since they are few.
     */
    BitSet roadsThatMayDiffer(AccessField other) {
        BitSet roads = new BitSet(network.roadSlots());
        if (lists.depth() != other.lists.depth()) {
            network.roads().forEach(roads::set);
            return roads;
        }
        if (network != other.network || map.safety() != other.map.safety()) {
            network.roads().filter(road -> !costsTheSame(road, other)).forEach(roads::set);
        }
        Adjacency.Sink marker = (vertex, neighbour, lengthMm, arc) -> roads.set(Adjacency.roadOf(arc));
        lists.differences(other.lists).forEach(vertex -> {
            network.incoming().list(vertex, marker);
            network.outgoing().list(vertex, marker);
        });
        Stream.of(map, other.map)
                .flatMap(version -> version.pois().list().stream())
                .mapToInt(poi -> poi.location().road())
                .filter(network::exists)
                .forEach(roads::set);
        return roads;
    }

    long costAtVertex(int vertex) {
        return lists.cost(vertex, lists.depth() - 1);
    }

    /** A road that may not be used has none. */
    void forEachApproach(int road, Approach action) {
        if (!costs.allows(road)) {
            return;
        }
        approachAlong(Adjacency.forwardArc(road), network.lengthMm(road), action);
        if (!network.isOneWay(road)) {
            approachAlong(Adjacency.backwardArc(road), 0, action);
        }
    }

    private boolean costsTheSame(int road, AccessField other) {
        int lengthMm = network.lengthMm(road);
        return other.network.exists(road)
                && lengthMm == other.network.lengthMm(road)
                && network.isOneWay(road) == other.network.isOneWay(road)
                && IntStream.of(Adjacency.forwardArc(road), Adjacency.backwardArc(road))
                        .allMatch(arc -> costs.cost(arc, lengthMm) == other.costs.cost(arc, lengthMm)
                                && network.vertexAfter(arc) == other.network.vertexAfter(arc));
    }

    private void approachAlong(int arc, int endMm, Approach action) {
        int end = network.vertexAfter(arc);
        for (int rank = 0; rank < lists.depth() && lists.poi(end, rank) != StaticNearestPois.NO_POI; rank++) {
            action.accept(lists.poi(end, rank), arc, endMm, lists.cost(end, rank));
        }
        int road = Adjacency.roadOf(arc);
        for (int move = poisOnRoads.begin(road); move < poisOnRoads.end(road); move++) {
            action.accept(poisOnRoads.neighbour(move), arc, poisOnRoads.lengthMm(move), 0);
        }
    }

    private long[] nearestTo(int road, int offsetMm) {
        long[] nearest = KnnLists.emptyList(lists.depth());
        forEachApproach(road, (poi, arc, goalMm, beyond) -> {
            int aheadMm = Adjacency.isBackward(arc) ? offsetMm - goalMm : goalMm - offsetMm;
            if (aheadMm >= 0) {
                KnnLists.offer(nearest, 0, nearest.length, KnnLists.of(poi, beyond + costs.cost(arc, aheadMm)));
            }
        });
        return nearest;
    }

    private long[] nearestTo(Location given) {
        Location place = network.normalised(given);
        if (!place.isVertex()) {
            return nearestTo(place.road(), place.offsetMm());
        }
        long[] nearest = KnnLists.emptyList(lists.depth());
        for (int rank = 0;
                rank < nearest.length && lists.poi(place.vertex(), rank) != StaticNearestPois.NO_POI;
                rank++) {
            nearest[rank] = KnnLists.of(lists.poi(place.vertex(), rank), lists.cost(place.vertex(), rank));
        }
        return nearest;
    }

    private static long costOf(long entry) {
        return entry == KnnLists.NONE ? JunctionCosts.NO_WAY : KnnLists.lengthMm(entry);
    }
}
