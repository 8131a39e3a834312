package org.waylight.engine.exits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Graph;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.Pruning;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.Solver;
import org.waylight.engine.search.Weighting;
import org.waylight.engine.trace.Tracer;

/**
 * Dijkstra's algorithm from one place over {@link TwoWayRoads}, grown only as far as it is asked to. It is the range
 * search and the ComputeSegments of Yung, Yiu and Lo (section 4.2.1, algorithm 2).
 *
 * <p>After {@link #growTo}, every distance up to that radius is final: of a vertex, of a POI and of any point along a
 * road. POIs wait in a queue of their own, so only vertices are counted and traced. Growing costs O((n + m) log n) in
 * the vertices and roads within the radius.
 *
 * <p>A solver has memory for two: the search from the client, and one other. Making one ends the use of the last of
 * its kind.
 */
final class BoundedDijkstra implements Graph {
    /** The distance to what has not been reached: above any real one, yet safe to add to. */
    static final long FAR = 1L << 38;

    /** Most of these searches cover a few blocks. */
    private static final int TYPICAL_QUEUE_SIZE = 64;

    private record Memory(SearchTree tree, NodeValues poiDistances, MinHeap poiQueue) {
        Memory() {
            this(new SearchTree(), new NodeValues(), new MinHeap());
        }
    }

    private record Scratch(Memory client, Memory other) {
        static Scratch of(Search search) {
            return search.scratch(Scratch.class, () -> new Scratch(new Memory(), new Memory()));
        }
    }

    private final TwoWayRoads roads;
    private final Network network;
    private final Location source;
    private final boolean findsPois;
    private final BestFirstSearch paths;
    private final NodeValues poiDistances;
    private final MinHeap poiQueue;
    private final List<Integer> foundPois = new ArrayList<>();

    /** The vertices that have left the queue, whether settled or dropped. */
    private int[] closed = new int[64];

    private int closedCount;

    private BoundedDijkstra(
            TwoWayRoads roads, Location from, boolean findsPois, Pruning pruning, SearchEvents events, Memory memory) {
        this.roads = roads;
        this.findsPois = findsPois;
        network = roads.network;
        source = network.normalised(from);
        poiDistances = memory.poiDistances;
        poiDistances.reset(roads.pois.slots());
        poiQueue = memory.poiQueue;
        poiQueue.clear();
        paths = BestFirstSearch.on(this, Weighting.length(network))
                .typicalQueueSize(TYPICAL_QUEUE_SIZE)
                .pruning(pruning)
                .events(events)
                .build(memory.tree);
        roads.forEachRoadEnd(source, (vertex, lengthMm, arc) -> paths.addSource(vertex, arc, lengthMm));
        if (findsPois && !source.isVertex()) {
            Adjacency onRoad = roads.poisOnRoad;
            for (int i = onRoad.begin(source.road()); i < onRoad.end(source.road()); i++) {
                offerPoi(onRoad.neighbour(i), Math.abs(onRoad.lengthMm(i) - source.offsetMm()));
            }
        }
    }

    /** The search from a query's start, which finds POIs. */
    static BoundedDijkstra fromClient(Search search, TwoWayRoads roads, PseudoCode code) {
        SearchEvents events = SearchEvents.of(search, code);
        return new BoundedDijkstra(roads, search.query().from(), true, Pruning.NONE, events, Scratch.of(search).client);
    }

    /** A search from a vertex, which finds POIs. */
    static BoundedDijkstra fromVertex(Search search, TwoWayRoads roads, int vertex, SearchEvents events) {
        return new BoundedDijkstra(
                roads, Location.atVertex(vertex), true, Pruning.NONE, events, Scratch.of(search).other);
    }

    /** A search from a vertex that ignores POIs. It has memory of its own, so later searches leave it as it is. */
    static BoundedDijkstra lastingFromVertex(TwoWayRoads roads, int vertex, SearchEvents events) {
        return new BoundedDijkstra(roads, Location.atVertex(vertex), false, Pruning.NONE, events, new Memory());
    }

    /** A search for the range of a POI, which ignores all other POIs. */
    static BoundedDijkstra fromPoi(Search search, TwoWayRoads roads, int poi, Pruning pruning, SearchEvents events) {
        return new BoundedDijkstra(roads, roads.locationOf(poi), false, pruning, events, Scratch.of(search).other);
    }

    /** A search that is part of no query, for laying out a trip. It ignores POIs. */
    static BoundedDijkstra fromPlace(Solver solver, RoadMap map, Location place) {
        Search search = solver.aside(map, Query.of(new PollingQuery(), place));
        return new BoundedDijkstra(
                TwoWayRoads.of(solver, map),
                place,
                false,
                Pruning.NONE,
                SearchEvents.untraced(search),
                Scratch.of(search).other);
    }

    /** Settles everything that is at most so far away. */
    void growTo(long radiusMm) {
        long limitMm = Math.min(radiusMm, FAR - 1);
        while (paths.leastKey() <= limitMm) {
            if (closedCount == closed.length) {
                closed = Arrays.copyOf(closed, 2 * closedCount);
            }
            closed[closedCount++] = paths.next();
        }
        while (nearestQueuedPoiMm() <= limitMm) {
            foundPois.add(poiQueue.pop());
        }
    }

    /** Grows until so many POIs are found, with all that tie with the last, or until none is left. */
    void growToPois(int count) {
        for (long nextMm = radiusMm(); foundPois.size() < count && nextMm < FAR; nextMm = radiusMm()) {
            growTo(nextMm);
        }
    }

    /** Grows until the distance to a place is final or is known to reach a limit, and returns it. */
    long growToPlace(Location place, long limitMm) {
        for (long nextMm = radiusMm(); nextMm < Math.min(distanceMm(place), limitMm); nextMm = radiusMm()) {
            growTo(nextMm);
        }
        return distanceMm(place);
    }

    /** Everything nearer than this is settled; {@link #FAR} once nothing is left. */
    long radiusMm() {
        return Math.min(paths.leastKey(), nearestQueuedPoiMm());
    }

    /** How many vertices have left the queue. */
    int closedCount() {
        return closedCount;
    }

    /** The POIs that have been found, nearest first. The list grows with the search. */
    List<Integer> foundPois() {
        return foundPois;
    }

    /** The least distance known to a vertex, or {@link #FAR}. */
    long vertexMm(int vertex) {
        return Math.min(FAR, paths.cost(vertex));
    }

    /** The least distance known to a POI, or {@link #FAR}. */
    long poiMm(int poi) {
        return Math.min(FAR, poiDistances.get(poi));
    }

    /** The least distance known to any place; at least {@link #FAR} if there is none. */
    long distanceMm(Location place) {
        return place.isVertex()
                ? vertexMm(place.vertex())
                : halfMmTo(place.road(), IntervalSet.position(place.offsetMm())) / 2;
    }

    /** Names every road that the search has reached, some more than once. */
    void forEachRoad(IntConsumer action) {
        if (!source.isVertex()) {
            action.accept(source.road());
        }
        for (int i = 0; i < closedCount; i++) {
            for (int move = roads.moves.begin(closed[i]); move < roads.moves.end(closed[i]); move++) {
                action.accept(Adjacency.roadOf(roads.moves.arc(move)));
            }
        }
    }

    /** The points of a road within a radius of the source. They may include both ends and not the middle. */
    IntervalSet within(int road, long radiusMm) {
        IntervalSet byEnds = roads.within(road, vertexMm(network.from(road)), vertexMm(network.to(road)), radiusMm);
        return source.road() == road ? byEnds.union(roads.along(road, source.offsetMm(), radiusMm)) : byEnds;
    }

    /**
     * The paper's dist_max (lemma 4), for an interval of a road and rounded up. The distance peaks at an end of the
     * interval or where two ways into the road meet. On the source's own road the direct way is a third, which the
     * lemma as printed gets wrong if there is a shorter way round.
     */
    long maxDistanceMm(int road, long first, long last) {
        // At offset x the way by `from` is byFrom + x long, and the way by `to` is byTo - x. They meet at half their
        // difference, which as a position is the difference itself.
        long byFrom = vertexMm(network.from(road));
        long byTo = vertexMm(network.to(road)) + network.lengthMm(road);
        long most = halfMmTo(road, Math.max(first, Math.min(last, byTo - byFrom)));
        if (source.road() == road) {
            for (long peak : new long[] {first, last, source.offsetMm() - byFrom, source.offsetMm() + byTo}) {
                most = Math.max(most, halfMmTo(road, Math.max(first, Math.min(last, peak))));
            }
        }
        return (most + 1) / 2;
    }

    /** The shortest path to a place whose distance is final. */
    List<Leg> pathTo(Location given) {
        Location place = network.normalised(given);
        if (place.isVertex()) {
            return paths.pathTo(place.vertex());
        }
        int road = place.road();
        if (source.road() == road && Math.abs(source.offsetMm() - place.offsetMm()) == distanceMm(place)) {
            return List.of(new Leg(road, source.offsetMm(), place.offsetMm()));
        }
        boolean byFrom = vertexMm(network.from(road)) + place.offsetMm() == distanceMm(place);
        List<Leg> path = new ArrayList<>(paths.pathTo(byFrom ? network.from(road) : network.to(road)));
        path.add(new Leg(road, byFrom ? 0 : network.lengthMm(road), place.offsetMm()));
        return path;
    }

    @Override
    public int nodeCount() {
        return network.vertexCount();
    }

    @Override
    public void expand(int vertex, BestFirstSearch search) {
        search.relaxAll(vertex, roads.moves, vertex);
        if (findsPois) {
            Adjacency approaches = roads.approaches;
            for (int move = approaches.begin(vertex); move < approaches.end(vertex); move++) {
                offerPoi(approaches.neighbour(move), search.cost(vertex) + approaches.lengthMm(move));
            }
        }
    }

    @Override
    public Leg leg(int fromNode, int toNode, int arc) {
        if (arc == Adjacency.NO_ARC) {
            return Tracer.spot(source);
        }
        Leg whole = network.legOf(arc);
        return fromNode == BestFirstSearch.NONE ? new Leg(whole.road(), source.offsetMm(), whole.toMm()) : whole;
    }

    @Override
    public Leg leg(int fromNode, int toNode, int arc, int lengthMm) {
        return Leg.whole(arc, lengthMm);
    }

    /** Lemma 3: the distance to a position on a road, in half millimetres. */
    private long halfMmTo(int road, long position) {
        long byEnds = Math.min(
                2 * vertexMm(network.from(road)) + position,
                2 * vertexMm(network.to(road)) + roads.endPosition(road) - position);
        return source.road() == road
                ? Math.min(byEnds, Math.abs(position - IntervalSet.position(source.offsetMm())))
                : byEnds;
    }

    private void offerPoi(int poi, long distanceMm) {
        if (distanceMm < poiDistances.get(poi)) {
            poiDistances.set(poi, distanceMm);
            poiQueue.push(distanceMm, poi);
        }
    }

    /** Clears away the entries of POIs that have since been reached by a shorter way. */
    private long nearestQueuedPoiMm() {
        while (!poiQueue.isEmpty() && poiQueue.topKey() > poiDistances.get(poiQueue.top())) {
            poiQueue.pop();
        }
        return poiQueue.isEmpty() ? FAR : poiQueue.topKey();
    }
}
