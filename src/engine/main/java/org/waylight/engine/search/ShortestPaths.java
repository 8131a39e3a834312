package org.waylight.engine.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Tracer;

/** Dijkstra's search from a query's start, one node at a time. It can be paused, asked and resumed. */
public final class ShortestPaths {
    public static final int EXHAUSTED = -1;

    /** The pseudo-code lines that its events point at. */
    public record Lines(int start, int take, int prune, int queue) {}

    /** Arrays that outlive the query. */
    private static final class Space {
        final NodeValues distances = new NodeValues();
        final BucketQueue queue = new BucketQueue();

        /** Two ints for each node: the node before it, and the arc from there. */
        int[] trail = new int[0];

        int[] steps = new int[0];
    }

    private final Search search;
    private final SearchGraph graph;
    private final Adjacency roads;
    private final Adjacency approaches;
    private final NodeValues distances;
    private final BucketQueue queue;
    private final int[] trail;
    private final int[] steps;
    private final Tracer tracer;
    private final boolean tracing;
    private final Lines lines;

    /** A search that leaves no trace. */
    public ShortestPaths(Search search, SearchGraph graph) {
        this(search, graph, Tracer.OFF, new Lines(0, 0, 0, 0));
    }

    public ShortestPaths(Search search, SearchGraph graph, Tracer tracer, Lines lines) {
        this.search = search;
        this.graph = graph;
        this.tracer = tracer;
        this.lines = lines;
        tracing = tracer.isOn();
        roads = graph.roads();
        approaches = graph.approaches();
        Space space = search.scratch(Space.class, Space::new);
        if (space.steps.length < graph.nodeCount()) {
            space.steps = new int[graph.nodeCount() + graph.nodeCount() / 16];
            space.trail = new int[2 * space.steps.length];
        }
        distances = space.distances;
        queue = space.queue;
        trail = space.trail;
        steps = space.steps;
        distances.reset(graph.nodeCount());
        queue.reset(search.map().network().meanLengthMm());
        int start = graph.startNode();
        distances.set(start, 0);
        queue.push(0, start);
        if (tracing) {
            steps[start] = tracer.path(
                    EventKind.QUEUE, lines.start, Tracer.NONE, Tracer.NONE, Tracer.spot(graph.location(start)), 0);
        }
    }

    /** Settles nodes until one is a POI, and returns that POI's node, or {@link #EXHAUSTED}. */
    public int nextPoi() {
        int node = next();
        while (node != EXHAUSTED && !graph.isPoi(node)) {
            node = next();
        }
        return node;
    }

    /** Settles the next nearest node and returns it, or {@link #EXHAUSTED}. */
    public int next() {
        while (!queue.isEmpty()) {
            int node = queue.pop();
            long distanceMm = queue.poppedKey();
            if (distanceMm > distances.get(node)) {
                continue;
            }
            search.countSettled();
            if (tracing) {
                tracer.dequeue(EventKind.SETTLE, lines.take, Tracer.NONE, steps[node]);
            }
            if (graph.isVertex(node)) {
                relax(node, distanceMm, roads, node);
                relax(node, distanceMm, approaches, node);
            } else if (node == graph.startNode()) {
                relax(node, 0, graph.departures(), 0);
            }
            return node;
        }
        return EXHAUSTED;
    }

    /** Every node nearer than this is settled. */
    public long radiusMm() {
        return queue.topKey();
    }

    /** The shortest way known so far; final if it is at most {@link #radiusMm}. */
    public long distanceMm(int node) {
        return distances.get(node);
    }

    public List<Leg> pathTo(int end) {
        List<Leg> legs = new ArrayList<>();
        for (int node = end; node != graph.startNode(); node = trail[2 * node]) {
            if (trail[2 * node + 1] != Adjacency.NO_ARC) {
                legs.add(graph.leg(trail[2 * node], node, trail[2 * node + 1]));
            }
        }
        Collections.reverse(legs);
        return Collections.unmodifiableList(legs);
    }

    private void relax(int node, long distanceMm, Adjacency moves, int row) {
        for (int move = moves.begin(row), end = moves.end(row); move < end; move++) {
            int next = moves.neighbour(move);
            long totalMm = distanceMm + moves.lengthMm(move);
            if (tracing) {
                trace(node, next, moves.arc(move), totalMm);
            }
            if (totalMm < distances.get(next)) {
                distances.set(next, totalMm);
                trail[2 * next] = node;
                trail[2 * next + 1] = moves.arc(move);
                queue.push(totalMm, next);
            }
        }
    }

    private void trace(int node, int next, int arc, long totalMm) {
        Leg leg = graph.leg(node, next, arc);
        if (totalMm < distances.get(next)) {
            if (distances.isSet(next)) {
                tracer.dequeue(EventKind.DROP, lines.prune, Tracer.NONE, steps[next]);
            }
            steps[next] = tracer.path(EventKind.QUEUE, lines.queue, Tracer.NONE, steps[node], leg, totalMm);
        } else if (node == graph.startNode() || arc != (trail[2 * node + 1] ^ 1)) {
            // Turning straight back is left out: it is always longer, and would double the steps.
            tracer.path(EventKind.PRUNE, lines.prune, Tracer.NONE, steps[node], leg, totalMm);
        }
    }
}
