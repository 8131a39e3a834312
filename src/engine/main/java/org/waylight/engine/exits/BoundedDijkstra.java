package org.waylight.engine.exits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.Search;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Tracer;

/** Dijkstra's search from one place, which grows as far as it is asked to. Its arrays outlive a query. */
final class BoundedDijkstra {
    static final int NONE = -1;
    /** Beyond any distance, yet safe to add to. */
    static final long FAR = 1L << 38;

    /** The POIs that have been settled, nearest first. */
    final List<Integer> found = new ArrayList<>();

    private final TwoWayRoads roads;
    private final Search search;
    private final Space space;
    private final int vertexCount;
    private final Location source;
    private final boolean findsPois;
    private final int line;
    private final boolean tracing;
    private int settledCount;

    /** Whether the search should stop at a vertex that it has reached at some distance. */
    interface Guard {
        boolean stops(int vertex, long distanceMm);
    }

    /** One search at a time may use it. */
    static final class Space {
        private final NodeValues distances = new NodeValues();
        private final MinHeap queue = new MinHeap();
        private int[] arcs = new int[0];
        private int[] steps = new int[0];
        private int[] settled = new int[0];
    }

    /** A solver's spaces: for the search from the client, and for those from elsewhere. */
    record Spaces(Space client, Space other) {
        static Spaces of(Search search) {
            return search.scratch(Spaces.class, () -> new Spaces(new Space(), new Space()));
        }
    }

    /** @param line of the pseudo-code, for its events */
    BoundedDijkstra(TwoWayRoads roads, Search search, Space space, Location from, boolean findsPois, int line) {
        this.roads = roads;
        this.search = search;
        this.space = space;
        this.findsPois = findsPois;
        this.line = line;
        tracing = search.tracer().isOn();
        vertexCount = roads.network.vertexCount();
        source = roads.network.normalised(from);
        space.distances.reset(vertexCount + roads.pois.slots());
        space.queue.clear();
        if (space.arcs.length < vertexCount) {
            space.arcs = new int[vertexCount];
            space.steps = new int[vertexCount];
            space.settled = new int[vertexCount];
        }
        roads.forEachDoor(source, (vertex, lengthMm, arc) -> offer(vertex, lengthMm, arc, NONE));
        for (int i = source.isVertex() ? 0 : roads.inside.begin(source.road());
                findsPois && !source.isVertex() && i < roads.inside.end(source.road());
                i++) {
            offerPoi(roads.inside.neighbour(i), Math.abs(roads.inside.lengthMm(i) - source.offsetMm()));
        }
    }

    void growTo(long radiusMm) {
        growTo(radiusMm, (vertex, distanceMm) -> false);
    }

    void growTo(long radiusMm, Guard guard) {
        while (frontMm() <= Math.min(radiusMm, FAR - 1)) {
            settleNext(guard);
        }
    }

    /** Until so many POIs are found, with all that tie with the last, or none is left. */
    void growToPois(int count) {
        while (found.size() < count && frontMm() < FAR) {
            growTo(frontMm());
        }
    }

    /** Until the distance to a place is final, or is known to be over a limit. */
    long growToPlace(Location place, long limitMm) {
        while (frontMm() < Math.min(distanceMm(place), limitMm)) {
            growTo(frontMm());
        }
        return distanceMm(place);
    }

    /** All that is nearer than this is settled. */
    long frontMm() {
        MinHeap queue = space.queue;
        while (!queue.isEmpty() && queue.topKey() > space.distances.get(queue.top())) {
            queue.pop();
        }
        return queue.isEmpty() ? FAR : queue.topKey();
    }

    /** The shortest way known so far. */
    long vertexMm(int vertex) {
        return Math.min(FAR, space.distances.get(vertex));
    }

    long poiMm(int poi) {
        return vertexMm(vertexCount + poi);
    }

    long distanceMm(Location place) {
        return place.isVertex() ? vertexMm(place.vertex()) : ticksTo(place.road(), 2L * place.offsetMm()) / 2;
    }

    /** The roads that it has touched, some twice. */
    void forEachRoad(IntConsumer action) {
        if (!source.isVertex()) {
            action.accept(source.road());
        }
        for (int i = 0; i < settledCount; i++) {
            for (int move = roads.moves.begin(space.settled[i]); move < roads.moves.end(space.settled[i]); move++) {
                action.accept(Adjacency.roadOf(roads.moves.arc(move)));
            }
        }
    }

    /** The part of a road within a radius. It may hold both ends and not the middle. */
    long[] cover(int road, long radiusMm) {
        long last = roads.lastTick(road);
        long fromStart = 2 * (radiusMm - vertexMm(roads.network.from(road)));
        long fromEnd = last - 2 * (radiusMm - vertexMm(roads.network.to(road)));
        long[] ends = fromStart >= fromEnd
                ? IntervalSet.span(0, last)
                : IntervalSet.union(
                        IntervalSet.span(0, Math.min(last, fromStart)), IntervalSet.span(Math.max(0, fromEnd), last));
        return source.road() != road
                ? ends
                : IntervalSet.union(
                        ends,
                        IntervalSet.span(
                                Math.max(0, 2 * (source.offsetMm() - radiusMm)),
                                Math.min(last, 2 * (source.offsetMm() + radiusMm))));
    }

    /** The distance to the furthest point of an interval: one of its ends, or where two ways to it meet. */
    long furthestMm(int road, long first, long last) {
        long start = vertexMm(roads.network.from(road));
        long end = vertexMm(roads.network.to(road)) + roads.network.lengthMm(road);
        long most = ticksTo(road, Math.max(first, Math.min(last, end - start)));
        if (source.road() == road) {
            for (long peak : new long[] {first, last, source.offsetMm() - start, source.offsetMm() + end}) {
                most = Math.max(most, ticksTo(road, Math.max(first, Math.min(last, peak))));
            }
        }
        return (most + 1) / 2;
    }

    /** The shortest way to a place whose distance is final. */
    List<Leg> pathTo(Location given) {
        Network network = roads.network;
        Location place = network.normalised(given);
        Deque<Leg> path = new ArrayDeque<>();
        int vertex = place.vertex();
        if (!place.isVertex()) {
            if (source.road() == place.road() && Math.abs(source.offsetMm() - place.offsetMm()) == distanceMm(place)) {
                return List.of(new Leg(place.road(), source.offsetMm(), place.offsetMm()));
            }
            boolean viaStart = vertexMm(network.from(place.road())) + place.offsetMm() == distanceMm(place);
            vertex = viaStart ? network.from(place.road()) : network.to(place.road());
            path.push(new Leg(place.road(), viaStart ? 0 : network.lengthMm(place.road()), place.offsetMm()));
        }
        while (space.arcs[vertex] != Adjacency.NO_ARC) {
            int arc = space.arcs[vertex];
            Leg whole = network.legOf(arc);
            if (whole.road() == source.road() && Math.abs(whole.toMm() - source.offsetMm()) == vertexMm(vertex)) {
                path.push(new Leg(whole.road(), source.offsetMm(), whole.toMm()));
                break;
            }
            path.push(whole);
            vertex = network.tail(arc);
        }
        return List.copyOf(path);
    }

    private long ticksTo(int road, long tick) {
        long viaEnds = Math.min(
                2 * vertexMm(roads.network.from(road)) + tick,
                2 * vertexMm(roads.network.to(road)) + roads.lastTick(road) - tick);
        return source.road() == road ? Math.min(viaEnds, Math.abs(tick - 2L * source.offsetMm())) : viaEnds;
    }

    private void settleNext(Guard guard) {
        long distanceMm = space.queue.topKey();
        int node = space.queue.pop();
        if (node >= vertexCount) {
            found.add(node - vertexCount);
            return;
        }
        space.settled[settledCount++] = node;
        if (guard.stops(node, distanceMm)) {
            search.countPruned(Exits.OUT_OF_REACH);
            search.tracer()
                    .dequeue(
                            EventKind.DROP,
                            line,
                            Exits.OUT_OF_REACH.number(),
                            tracing ? space.steps[node] : Tracer.NONE);
            return;
        }
        search.countSettled();
        if (tracing) {
            search.tracer().dequeue(EventKind.SETTLE, line, Tracer.NONE, space.steps[node]);
        }
        for (int move = roads.moves.begin(node), end = roads.moves.end(node); move < end; move++) {
            offer(roads.moves.neighbour(move), distanceMm + roads.moves.lengthMm(move), roads.moves.arc(move), node);
        }
        for (int move = roads.approaches.begin(node); findsPois && move < roads.approaches.end(node); move++) {
            offerPoi(roads.approaches.neighbour(move), distanceMm + roads.approaches.lengthMm(move));
        }
    }

    private void offerPoi(int poi, long distanceMm) {
        if (distanceMm < space.distances.get(vertexCount + poi)) {
            space.distances.set(vertexCount + poi, distanceMm);
            space.queue.push(distanceMm, vertexCount + poi);
        }
    }

    private void offer(int vertex, long distanceMm, int arc, int before) {
        if (distanceMm >= space.distances.get(vertex)) {
            return;
        }
        if (tracing) {
            Tracer tracer = search.tracer();
            tracer.dequeue(
                    EventKind.DROP,
                    line,
                    Tracer.NONE,
                    space.distances.isSet(vertex) ? space.steps[vertex] : Tracer.NONE);
            Leg leg = arc == Adjacency.NO_ARC ? Tracer.spot(source) : roads.network.legOf(arc);
            space.steps[vertex] = tracer.path(
                    EventKind.QUEUE,
                    line,
                    Tracer.NONE,
                    before == NONE ? Tracer.NONE : space.steps[before],
                    before == NONE && !source.isVertex() ? new Leg(leg.road(), source.offsetMm(), leg.toMm()) : leg,
                    distanceMm);
        }
        space.distances.set(vertex, distanceMm);
        space.arcs[vertex] = arc;
        space.queue.push(distanceMm, vertex);
    }
}
