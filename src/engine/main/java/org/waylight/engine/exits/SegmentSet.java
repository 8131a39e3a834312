package org.waylight.engine.exits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.search.LongMap;
import org.waylight.engine.search.Search;

/**
 * A set of points on the roads, such as a range or a safe region: the segment set of Yung, Yiu and Lo (sections 4.2.2
 * and 4.2.3). The paper keeps one segment for each road. This keeps an {@link IntervalSet}, since a range can cover
 * both ends of a road and not its middle. Each operation takes time linear in the roads that it visits.
 */
final class SegmentSet {
    private interface IntervalConsumer {
        void accept(int road, IntervalSet set, int interval);
    }

    /** Gives a set of points road by road. It need be right only about the interval that holds the position. */
    interface RoadParts {
        IntervalSet on(int road, long position);
    }

    private final TwoWayRoads roads;
    private final Map<Integer, IntervalSet> byRoad = new HashMap<>();

    private SegmentSet(TwoWayRoads roads) {
        this.roads = roads;
    }

    /** The paper's range Υ: all points within a radius of a search's source. The search must have grown that far. */
    static SegmentSet range(TwoWayRoads roads, BoundedDijkstra search, long radiusMm) {
        SegmentSet range = new SegmentSet(roads);
        search.forEachRoad(road -> range.byRoad.computeIfAbsent(road, key -> search.within(road, radiusMm)));
        return range;
    }

    /**
     * The points that can be reached from a normalised place without leaving some set, by breadth-first search.
     *
     * @param setOnRoad gives that set road by road, and is asked only about the roads that are reached
     */
    static SegmentSet connected(TwoWayRoads roads, Location start, IntFunction<IntervalSet> setOnRoad) {
        return grown(roads, start, (road, position) -> setOnRoad.apply(road));
    }

    /** The same for a set that is quicker to work out if it is told where each road is entered. */
    static SegmentSet grown(TwoWayRoads roads, Location start, RoadParts setOnRoad) {
        SegmentSet connected = new SegmentSet(roads);
        LongMap seen = new LongMap();
        Deque<Integer> queue = new ArrayDeque<>();
        IntConsumer reach = vertex -> {
            if (seen.get(vertex) == LongMap.MISSING) {
                seen.put(vertex, 0);
                queue.add(vertex);
            }
        };
        if (start.isVertex()) {
            reach.accept(start.vertex());
        } else {
            connected.addIntervalAt(start.road(), IntervalSet.position(start.offsetMm()), setOnRoad, reach);
        }
        while (!queue.isEmpty()) {
            Search.stopIfCancelled();
            int vertex = queue.remove();
            for (int move = roads.moves.begin(vertex); move < roads.moves.end(vertex); move++) {
                int arc = roads.moves.arc(move);
                int road = Adjacency.roadOf(arc);
                connected.addIntervalAt(
                        road, Adjacency.isBackward(arc) ? roads.endPosition(road) : 0, setOnRoad, reach);
            }
        }
        return connected;
    }

    IntervalSet on(int road) {
        return byRoad.getOrDefault(road, IntervalSet.EMPTY);
    }

    /** Keeps only what lies within a radius of a search's source, and returns whether that changed the set. */
    boolean intersect(BoundedDijkstra range, long radiusMm) {
        return combine(range, radiusMm, IntervalSet::intersection);
    }

    /** Removes what lies within a radius of a search's source, and returns whether that changed the set. */
    boolean subtract(BoundedDijkstra range, long radiusMm) {
        return combine(range, radiusMm, IntervalSet::difference);
    }

    /** Does the work of {@link #subtract} by visiting the roads of the range, for a set that is far larger than it. */
    void subtractSmall(BoundedDijkstra range, long radiusMm) {
        range.forEachRoad(road -> byRoad.computeIfPresent(road, (key, set) -> {
            IntervalSet rest = set.difference(range.within(road, radiusMm));
            return rest.isEmpty() ? null : rest;
        }));
    }

    /** The distance from a search's source to the furthest point of the set: τ, in definition 5. */
    long maxDistanceMm(BoundedDijkstra search) {
        long most = 0;
        for (Map.Entry<Integer, IntervalSet> road : byRoad.entrySet()) {
            IntervalSet set = road.getValue();
            for (int i = 0; i < set.count(); i++) {
                most = Math.max(most, search.maxDistanceMm(road.getKey(), set.first(i), set.last(i)));
            }
        }
        return most;
    }

    /** The intervals in order of road and offset, with their open ends closed. Single points are left out. */
    List<Leg> legs() {
        List<Leg> legs = new ArrayList<>();
        forEachInterval((road, set, interval) -> legs.add(set.leg(road, interval)));
        legs.removeIf(leg -> leg.lengthMm() == 0);
        return legs;
    }

    /** The points at which one can leave a connected set, each listed once. A dead end is none. */
    List<SafeRegion.Exit> exits() {
        Map<Location, SafeRegion.Exit> exits = new LinkedHashMap<>();
        forEachInterval((road, set, interval) -> {
            if (set.first(interval) > 0) {
                addExit(exits, road, set.first(interval), -1);
            }
            if (set.last(interval) < roads.endPosition(road)) {
                addExit(exits, road, set.last(interval), 1);
            }
        });
        return List.copyOf(exits.values());
    }

    /** The exit at an end of an interval. {@code outward} is 1 if one leaves toward higher offsets, and else -1. */
    private void addExit(Map<Location, SafeRegion.Exit> exits, int road, long position, int outward) {
        boolean inclusive = position % 2 == 0;
        int offsetMm = (int) ((inclusive ? position : position + outward) / 2);
        exits.computeIfAbsent(
                        roads.network.normalised(Location.onRoad(road, offsetMm)),
                        place -> new SafeRegion.Exit(place, inclusive, new ArrayList<>()))
                .beyond()
                .add(Location.onRoad(road, inclusive ? offsetMm + outward : offsetMm));
    }

    private void forEachInterval(IntervalConsumer action) {
        byRoad.keySet().stream().mapToInt(Integer::intValue).sorted().forEach(road -> {
            IntervalSet set = on(road);
            for (int interval = 0; interval < set.count(); interval++) {
                action.accept(road, set, interval);
            }
        });
    }

    private boolean combine(BoundedDijkstra range, long radiusMm, BinaryOperator<IntervalSet> operation) {
        boolean changed = false;
        for (Iterator<Map.Entry<Integer, IntervalSet>> all = byRoad.entrySet().iterator(); all.hasNext(); ) {
            Map.Entry<Integer, IntervalSet> road = all.next();
            IntervalSet after = operation.apply(road.getValue(), range.within(road.getKey(), radiusMm));
            changed |= !after.equals(road.setValue(after));
            if (after.isEmpty()) {
                all.remove();
            }
        }
        return changed;
    }

    /** Adds the interval of another set that holds a position, and names the vertices that it touches. */
    private void addIntervalAt(int road, long position, RoadParts setOnRoad, IntConsumer reach) {
        if (!on(road).intervalAt(position).isEmpty()) {
            return;
        }
        IntervalSet interval = setOnRoad.on(road, position).intervalAt(position);
        if (!interval.isEmpty()) {
            byRoad.merge(road, interval, IntervalSet::union);
            if (interval.first(0) == 0) {
                reach.accept(roads.network.from(road));
            }
            if (interval.last(0) == roads.endPosition(road)) {
                reach.accept(roads.network.to(road));
            }
        }
    }
}
