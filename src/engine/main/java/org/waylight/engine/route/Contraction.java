package org.waylight.engine.route;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Network;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.Search;

/**
 * Builds a contraction hierarchy (Geisberger, Sanders, Schultes and Delling, "Contraction Hierarchies: Faster and
 * Simpler Hierarchical Routing in Road Networks", 2008). It takes the vertices out one by one, the least important
 * first. Two neighbours of a vertex get a shortcut unless a {@link WitnessSearch} finds another way between them that
 * is as short, so the distances between the remaining vertices never change.
 *
 * <p>A vertex's priority adds its depth in the hierarchy to two quotients of what taking it out adds over what it
 * removes: that of the edges, and that of the roads in them (Dibbelt, Strasser and Wagner, "Customizable Contraction
 * Hierarchies", 2016). Priorities are updated lazily, when a vertex reaches the head of the queue. Any order gives
 * exact routes, and a good one gives small searches.
 */
final class Contraction {
    /** Hears of each step, for the timeline. */
    interface Observer {
        Observer NONE = new Observer() {};

        default void takesOut(int vertex) {}

        /** A witness search begins. */
        default void searches(int source, long radiusMm) {}

        default void settles(int vertex) {}

        default void reaches(int from, int to, int way, long lengthMm) {}

        /** The last search's source needs no shortcut to a neighbour, since another way of this length leads there. */
        default void witnesses(int to, long lengthMm) {}

        default void addsShortcut(int from, int to, long lengthMm) {}
    }

    /** The weights of the three terms of a priority. Others tried on Porto gave searches of the same size or larger. */
    private static final long DEPTH_WEIGHT = 1000;

    private static final long QUOTIENT_WEIGHT = 4000;
    /** A vertex with more edges waits until all others have fewer, since a plan takes the square of their number. */
    private static final int MOST_EDGES_TO_PLAN = 200;

    private static final long PRIORITY_OF_A_HUB = 1 << 30;
    private static final int VERTICES_BETWEEN_REPORTS = 4096;

    final RemainingGraph graph;
    final Ways ways = new Ways();

    /** Whether each edge is equally long both ways. One witness then serves both directions. */
    private final boolean isSymmetric;

    private final Observer observer;
    private final WitnessSearch witnesses;
    private final int[] members;

    /** One more than the greatest depth of a neighbour that has been taken out. */
    private final int[] depths;

    /** The shortcuts that the vertex which was planned last needs, each as the offsets of two of its edges. */
    private int[] planned = new int[64];

    private int plannedEnd;

    /** Takes the vertices that pass a test, and the roads between them. */
    Contraction(Network network, IntPredicate isMember, Observer observer) {
        this.observer = observer;
        isSymmetric = network.isSymmetric();
        graph = new RemainingGraph(network.vertexCount());
        witnesses = new WitnessSearch(graph, network.vertexCount(), observer);
        depths = new int[network.vertexCount()];
        members = IntStream.range(0, network.vertexCount()).filter(isMember).toArray();
        Adjacency roads = network.outgoing();
        for (int vertex : members) {
            for (int move = roads.begin(vertex); move < roads.end(vertex); move++) {
                if (roads.neighbour(move) != vertex && isMember.test(roads.neighbour(move))) {
                    graph.join(vertex, roads.neighbour(move), roads.lengthMm(move), roads.arc(move));
                }
            }
        }
    }

    /** Takes every vertex out, and returns them in that order. The listener hears what share is done. */
    int[] run(DoubleConsumer progress) {
        MinHeap queue = new MinHeap();
        for (int vertex : members) {
            queue.push(keyOf(vertex), vertex);
        }
        int[] order = new int[members.length];
        int done = 0;
        while (!queue.isEmpty()) {
            int vertex = queue.pop();
            long key = keyOf(vertex);
            if (!queue.isEmpty() && key > queue.topKey()) {
                queue.push(key, vertex);
                continue;
            }
            Search.stopIfCancelled();
            takeOut(vertex);
            order[done++] = vertex;
            if (done % VERTICES_BETWEEN_REPORTS == 0) {
                progress.accept((double) done / members.length);
            }
        }
        return order;
    }

    /**
     * Returns a vertex's priority, for which it plans its shortcuts. Ties go by its number, which keeps memory access
     * local.
     */
    private long keyOf(int vertex) {
        if (isHub(vertex)) {
            return (PRIORITY_OF_A_HUB + graph.end(vertex)) << Integer.SIZE | vertex;
        }
        plan(vertex, false);
        long[] edges = graph.edgesOf(vertex);
        long removed = 1;
        long removedArcs = 1;
        for (int edge = 0; edge < graph.end(vertex); edge += RemainingGraph.STRIDE) {
            if (RemainingGraph.outMm(edges, edge) != RemainingGraph.BARRED) {
                removed++;
                removedArcs += ways.arcCount(RemainingGraph.outWay(edges, edge));
            }
            if (RemainingGraph.inMm(edges, edge) != RemainingGraph.BARRED) {
                removed++;
                removedArcs += ways.arcCount(RemainingGraph.inWay(edges, edge));
            }
        }
        long addedArcs = 0;
        for (int i = 0; i < plannedEnd; i += 2) {
            addedArcs += ways.arcCount(RemainingGraph.inWay(edges, planned[i]))
                    + ways.arcCount(RemainingGraph.outWay(edges, planned[i + 1]));
        }
        long priority = DEPTH_WEIGHT * depths[vertex]
                + QUOTIENT_WEIGHT * (plannedEnd / 2) / removed
                + QUOTIENT_WEIGHT * addedArcs / removedArcs;
        return priority << Integer.SIZE | vertex;
    }

    private boolean isHub(int vertex) {
        return graph.end(vertex) > MOST_EDGES_TO_PLAN * RemainingGraph.STRIDE;
    }

    private void plan(int vertex, boolean isWatched) {
        long[] edges = graph.edgesOf(vertex);
        int end = graph.end(vertex);
        plannedEnd = 0;
        for (int in = 0; in < end; in += RemainingGraph.STRIDE) {
            int firstOut = isSymmetric ? in + RemainingGraph.STRIDE : 0;
            witnesses.reset();
            for (int out = firstOut; out < end; out += RemainingGraph.STRIDE) {
                if (throughMm(edges, in, out) < RemainingGraph.BARRED) {
                    witnesses.addTarget(RemainingGraph.neighbour(edges, out), throughMm(edges, in, out));
                }
            }
            if (witnesses.targetCount() > 0) {
                witnesses.run(RemainingGraph.neighbour(edges, in), vertex, isWatched);
                for (int out = firstOut; out < end; out += RemainingGraph.STRIDE) {
                    decide(edges, in, out, isWatched);
                }
            }
        }
    }

    /** Plans a shortcut for a pair of edges if the last search found no witness for it. */
    private void decide(long[] edges, int in, int out, boolean isWatched) {
        long throughMm = throughMm(edges, in, out);
        if (throughMm >= RemainingGraph.BARRED) {
            return;
        }
        int from = RemainingGraph.neighbour(edges, in);
        int to = RemainingGraph.neighbour(edges, out);
        if (witnesses.distanceMm(to) > throughMm) {
            addToPlan(in, out);
            if (isSymmetric) {
                addToPlan(out, in);
            }
            if (isWatched) {
                observer.addsShortcut(from, to, throughMm);
            }
        } else if (isWatched) {
            observer.witnesses(to, witnesses.distanceMm(to));
        }
    }

    private void addToPlan(int first, int second) {
        if (plannedEnd == planned.length) {
            planned = Arrays.copyOf(planned, 2 * plannedEnd);
        }
        planned[plannedEnd++] = first;
        planned[plannedEnd++] = second;
    }

    /** The length of the way in by one edge and out by another; at least {@code BARRED} if there is none. */
    private static long throughMm(long[] edges, int in, int out) {
        return in == out ? RemainingGraph.BARRED : RemainingGraph.inMm(edges, in) + RemainingGraph.outMm(edges, out);
    }

    /** Carries out the last plan, which must be this vertex's unless that is a hub. */
    private void takeOut(int vertex) {
        if (!observer.equals(Observer.NONE)) {
            // Most plans only give a priority, so the one that is carried out is made again for the observer.
            observer.takesOut(vertex);
            plan(vertex, true);
        } else if (isHub(vertex)) {
            plan(vertex, false);
        }
        long[] edges = graph.edgesOf(vertex);
        graph.takeOut(vertex);
        for (int i = 0; i < plannedEnd; i += 2) {
            int in = planned[i];
            int out = planned[i + 1];
            graph.join(
                    RemainingGraph.neighbour(edges, in),
                    RemainingGraph.neighbour(edges, out),
                    throughMm(edges, in, out),
                    ways.join(RemainingGraph.inWay(edges, in), RemainingGraph.outWay(edges, out)));
        }
        for (int edge = 0; edge < graph.end(vertex); edge += RemainingGraph.STRIDE) {
            int neighbour = RemainingGraph.neighbour(edges, edge);
            depths[neighbour] = Math.max(depths[neighbour], depths[vertex] + 1);
        }
    }
}
