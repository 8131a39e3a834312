package org.waylight.engine.traffic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Tracer;

/**
 * The time-dependent search from a query's start, one node at a time: Dijkstra's, or A* if it is given bounds. Times
 * are whole microseconds since the departure, so that ties fall the same way on every run.
 */
final class TimeDependentSearch {
    static final double MICROS = 1e6;
    static final int EXHAUSTED = -1;

    private static final long SETTLED = -1;

    /** The pseudo-code lines that its events point at. */
    record Lines(int start, int take, int slower, int bounded, int queue) {}

    /** Arrays that outlive the query. */
    private static final class Space {
        final NodeValues elapsed = new NodeValues();
        /** The node before each, and the arc from there. */
        final NodeValues trail = new NodeValues();

        /** The key under which each node is queued; {@link #SETTLED} once it has left. */
        final NodeValues keys = new NodeValues();

        final NodeValues steps = new NodeValues();
        final MinHeap queue = new MinHeap();
    }

    final SearchGraph graph;

    private final Search search;
    private final Network network;
    private final ArcTimes times;
    private final double depart;
    private final @Nullable TimeBounds bounds;
    private final @Nullable UpperBoundQueue upper;
    private final Space space;
    private final Tracer tracer;
    private final Lines lines;
    private final BitSet found = new BitSet();

    /** A search with no bounds that leaves no trace. */
    TimeDependentSearch(Search search, ArcTimes times, double depart) {
        this(search.aside(), times, depart, null, new Lines(0, 0, 0, 0, 0));
    }

    TimeDependentSearch(Search search, ArcTimes times, double depart, @Nullable TimeBounds bounds, Lines lines) {
        this.search = search;
        this.times = times;
        this.depart = depart;
        this.bounds = bounds;
        this.lines = lines;
        network = search.map().network();
        graph = new SearchGraph(search.map(), search.query().from());
        tracer = search.tracer();
        upper = bounds != null && search.query().uses(Fastest.BOUNDED)
                ? search.scratch(UpperBoundQueue.class, UpperBoundQueue::new)
                        .reset(Math.max(1, search.wanted()), search.map().pois().slots())
                : null;
        space = search.scratch(Space.class, Space::new);
        space.elapsed.reset(graph.nodeCount());
        space.trail.reset(graph.nodeCount());
        space.steps.reset(graph.nodeCount());
        space.keys.reset(graph.nodeCount());
        space.queue.clear();
        int start = graph.startNode();
        space.elapsed.set(start, 0);
        push(start, estimate(start));
        space.steps.set(
                start,
                tracer.isOn()
                        ? tracer.path(
                                EventKind.QUEUE,
                                lines.start,
                                Tracer.NONE,
                                Tracer.NONE,
                                Tracer.spot(graph.location(start)),
                                0)
                        : Tracer.NONE);
    }

    /** Settles nodes until one is a POI, and returns that POI, or {@link #EXHAUSTED}. */
    int nextPoi() {
        int node = next();
        while (node != EXHAUSTED && !graph.isPoi(node)) {
            node = next();
        }
        return node == EXHAUSTED ? EXHAUSTED : graph.poiOf(node);
    }

    int next() {
        while (!space.queue.isEmpty()) {
            long key = space.queue.topKey();
            int node = space.queue.pop();
            if (key != space.keys.get(node)) {
                continue;
            }
            // The estimate rises when the POI that it was for has been found.
            long estimate = estimate(node);
            if (estimate > key - space.elapsed.get(node)) {
                push(node, estimate);
                continue;
            }
            space.keys.set(node, SETTLED);
            if (graph.isPoi(node)) {
                found.set(graph.poiOf(node));
            }
            search.countSettled();
            if (tracer.isOn()) {
                tracer.dequeue(EventKind.SETTLE, lines.take, Tracer.NONE, (int) space.steps.get(node));
            }
            if (graph.isVertex(node)) {
                relax(node, graph.roads(), node);
                relax(node, graph.approaches(), node);
            } else if (node == graph.startNode()) {
                relax(node, graph.departures(), 0);
            }
            return node;
        }
        return EXHAUSTED;
    }

    double seconds(int node) {
        return space.elapsed.get(node) / MICROS;
    }

    Result resultFor(int poi) {
        List<Leg> legs = new ArrayList<>();
        for (int node = graph.nodeOf(poi); node != graph.startNode(); node = before(node)) {
            if (arcInto(node) != Adjacency.NO_ARC) {
                legs.add(graph.leg(before(node), node, arcInto(node)));
            }
        }
        Collections.reverse(legs);
        return new Result(
                poi,
                legs.stream().mapToLong(Leg::lengthMm).sum(),
                Collections.unmodifiableList(legs),
                seconds(graph.nodeOf(poi)));
    }

    private void relax(int node, Adjacency moves, int row) {
        long elapsed = space.elapsed.get(node);
        for (int move = moves.begin(row), end = moves.end(row); move < end; move++) {
            int next = moves.neighbour(move);
            int arc = moves.arc(move);
            // Turning straight back is never of use, and neither is a vertex that leads to no new POI.
            if ((node != graph.startNode() && next == before(node)) || estimate(next) == TimeBounds.NEVER) {
                continue;
            }
            long arrival = elapsed
                    + (arc == Adjacency.NO_ARC
                            ? 0
                            : Math.round(times.seconds(arc, depart + elapsed / MICROS)
                                    * network.shareOf(arc, moves.lengthMm(move))
                                    * MICROS));
            if (arrival >= space.elapsed.get(next)) {
                trace(EventKind.PRUNE, lines.slower, Tracer.NONE, node, next, arc, arrival);
            } else if (upper != null && arrival + estimate(next) > upper.kthMicros()) {
                search.countPruned(Fastest.BOUNDED);
                trace(EventKind.PRUNE, lines.bounded, Fastest.BOUNDED.number(), node, next, arc, arrival);
            } else {
                queue(node, next, arc, arrival);
            }
        }
    }

    private void queue(int node, int next, int arc, long arrival) {
        if (tracer.isOn()) {
            if (space.elapsed.isSet(next)) {
                tracer.dequeue(EventKind.DROP, lines.slower, Tracer.NONE, (int) space.steps.get(next));
            }
            space.steps.set(next, trace(EventKind.QUEUE, lines.queue, Tracer.NONE, node, next, arc, arrival));
        }
        space.elapsed.set(next, arrival);
        space.trail.set(next, (long) node << Integer.SIZE | Integer.toUnsignedLong(arc));
        push(next, estimate(next));
        if (upper != null && bounds != null) {
            upper.offer(
                    graph.isVertex(next) ? bounds.upper.poi(next) : graph.poiOf(next),
                    arrival + (graph.isVertex(next) ? bounds.upper.micros(next) : 0));
        }
    }

    /** The trace holds thousandths: of a metre for other questions, of a second for this one. */
    private int trace(EventKind kind, int line, int rule, int node, int next, int arc, long arrival) {
        return tracer.isOn()
                ? tracer.path(kind, line, rule, (int) space.steps.get(node), graph.leg(node, next, arc), arrival / 1000)
                : Tracer.NONE;
    }

    private void push(int node, long estimate) {
        if (estimate != TimeBounds.NEVER) {
            space.keys.set(node, space.elapsed.get(node) + estimate);
            space.queue.push(space.keys.get(node), node);
        }
    }

    private long estimate(int node) {
        return bounds != null && graph.isVertex(node) ? bounds.lower.micros(node, found) : 0;
    }

    private int before(int node) {
        return (int) (space.trail.get(node) >> Integer.SIZE);
    }

    private int arcInto(int node) {
        return (int) space.trail.get(node);
    }
}
