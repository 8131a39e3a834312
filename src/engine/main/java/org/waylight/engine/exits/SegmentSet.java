package org.waylight.engine.exits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;

/** A set of points on the roads: for each road that has any, its {@link IntervalSet}. */
final class SegmentSet {
    private final TwoWayRoads roads;
    private final Map<Integer, long[]> byRoad = new HashMap<>();

    private SegmentSet(TwoWayRoads roads) {
        this.roads = roads;
    }

    static SegmentSet within(TwoWayRoads roads, BoundedDijkstra ball, long radiusMm) {
        SegmentSet all = new SegmentSet(roads);
        ball.forEachRoad(road -> all.byRoad.computeIfAbsent(road, key -> ball.cover(road, radiusMm)));
        return all;
    }

    /** All that can be reached from a place without leaving a set, which is asked for road by road. */
    static SegmentSet connected(TwoWayRoads roads, Location start, IntFunction<long[]> setOnRoad) {
        SegmentSet kept = new SegmentSet(roads);
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>();
        IntConsumer visit = vertex -> {
            if (seen.add(vertex)) {
                open.add(vertex);
            }
        };
        if (start.isVertex()) {
            visit.accept(start.vertex());
        } else {
            kept.keep(start.road(), 2L * start.offsetMm(), setOnRoad, visit);
        }
        while (!open.isEmpty()) {
            int vertex = open.remove();
            for (int move = roads.moves.begin(vertex); move < roads.moves.end(vertex); move++) {
                int road = Adjacency.roadOf(roads.moves.arc(move));
                kept.keep(
                        road, Adjacency.isBackward(roads.moves.arc(move)) ? roads.lastTick(road) : 0, setOnRoad, visit);
            }
        }
        return kept;
    }

    long[] on(int road) {
        long[] ticks = byRoad.get(road);
        return ticks == null ? IntervalSet.none() : ticks;
    }

    /** Keeps what lies within a radius of a ball's source, or what does not. Returns whether that changed it. */
    boolean carve(BoundedDijkstra ball, long radiusMm, boolean keepsInside, boolean isVast) {
        boolean[] changed = {false};
        IntConsumer carveRoad = road -> byRoad.computeIfPresent(road, (key, before) -> {
            long[] after = keepsInside
                    ? IntervalSet.intersection(before, ball.cover(road, radiusMm))
                    : IntervalSet.difference(before, ball.cover(road, radiusMm));
            changed[0] |= !Arrays.equals(before, after);
            return after.length == 0 ? null : after;
        });
        if (isVast && !keepsInside) {
            ball.forEachRoad(carveRoad);
        } else {
            List.copyOf(byRoad.keySet()).forEach(carveRoad::accept);
        }
        return changed[0];
    }

    /** The paper's τ. */
    long furthestMm(BoundedDijkstra fromClient) {
        long most = 0;
        for (Map.Entry<Integer, long[]> road : byRoad.entrySet()) {
            for (int i = 0; i < road.getValue().length; i += 2) {
                most = Math.max(most, fromClient.furthestMm(road.getKey(), road.getValue()[i], road.getValue()[i + 1]));
            }
        }
        return most;
    }

    /** With their open ends closed. */
    List<Leg> legs() {
        List<Leg> legs = new ArrayList<>();
        forEachInterval((road, first, last) -> legs.add(new Leg(road, (int) (first / 2), (int) ((last + 1) / 2))));
        legs.removeIf(leg -> leg.lengthMm() == 0);
        return legs;
    }

    List<SafeRegion.Exit> exits() {
        Map<Location, SafeRegion.Exit> exits = new LinkedHashMap<>();
        forEachInterval((road, first, last) -> {
            if (first > 0) {
                addExit(exits, road, first, -1);
            }
            if (last < roads.lastTick(road)) {
                addExit(exits, road, last, 1);
            }
        });
        return List.copyOf(exits.values());
    }

    private void addExit(Map<Location, SafeRegion.Exit> exits, int road, long tick, int outward) {
        boolean inclusive = tick % 2 == 0;
        int offsetMm = (int) ((inclusive ? tick : tick + outward) / 2);
        exits.computeIfAbsent(
                        roads.network.normalised(Location.onRoad(road, offsetMm)),
                        place -> new SafeRegion.Exit(place, inclusive, new ArrayList<>()))
                .beyond()
                .add(Location.onRoad(road, inclusive ? offsetMm + outward : offsetMm));
    }

    private interface Interval {
        void take(int road, long first, long last);
    }

    private void forEachInterval(Interval action) {
        new TreeMap<>(byRoad).forEach((road, ticks) -> {
            for (int i = 0; i < ticks.length; i += 2) {
                action.take(road, ticks[i], ticks[i + 1]);
            }
        });
    }

    private void keep(int road, long tick, IntFunction<long[]> setOnRoad, IntConsumer visit) {
        long[] piece = IntervalSet.pieceAt(on(road), tick).length > 0
                ? IntervalSet.none()
                : IntervalSet.pieceAt(setOnRoad.apply(road), tick);
        if (piece.length > 0) {
            byRoad.merge(road, piece, IntervalSet::union);
            if (piece[0] == 0) {
                visit.accept(roads.network.from(road));
            }
            if (piece[1] == roads.lastTick(road)) {
                visit.accept(roads.network.to(road));
            }
        }
    }
}
