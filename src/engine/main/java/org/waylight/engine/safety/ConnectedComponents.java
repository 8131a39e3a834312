package org.waylight.engine.safety;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Junctions;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;

/**
 * The connected components of the roads above a level, ignoring directions and turns: one tier of the {@link CtTree}.
 * They are updated in place as roads come and go (section 5.3).
 *
 * <p>Two vertices have the same label exactly if they are connected. Building is one breadth-first search, O(n + m).
 * Adding a road relabels the smaller of the two components that it joins. Removing one searches from both of its ends
 * by turns, and so costs about twice the smaller side if the component splits.
 */
final class ConnectedComponents {
    private static final int UNLABELLED = -1;

    private final int floor;
    private final Junctions junctions;
    private final int[] labels;
    private int[] sizes = new int[16];
    private int labelCount;

    /** Is told each step of the first labelling, so that {@link CtTreeBuild} can trace it. */
    interface Observer {
        Observer SILENT = new Observer() {};

        /** A junction joins a component by an arc, which is {@link Adjacency#NO_ARC} for the first. */
        default void onReached(int junction, int arc, int label) {}

        default void onExpanded(int junction) {}

        default void onFinished(int components) {}
    }

    /** Takes the roads whose level is above the floor. */
    ConnectedComponents(RoadMap map, int floor) {
        this(map, floor, Observer.SILENT);
    }

    ConnectedComponents(RoadMap map, int floor, Observer observer) {
        this.floor = floor;
        junctions = map.network().junctions();
        labels = new int[junctions.count()];
        Arrays.fill(labels, UNLABELLED);
        IntPredicate kept = keptIn(map);
        for (int vertex = 0; vertex < labels.length; vertex++) {
            if (labels[vertex] == UNLABELLED) {
                new Relabelling(map.network(), kept, vertex, newLabel(), observer).finish();
            }
        }
        observer.onFinished(labelCount);
    }

    long bytes() {
        return (long) Integer.BYTES * (labels.length + sizes.length);
    }

    int labelOf(int vertex) {
        return labels[junctions.junctionOf(vertex)];
    }

    /** Applies all the removals to the old network, then all the additions to the new one. */
    void repair(RoadMap before, RoadMap after, int[] changedRoads) {
        Network old = before.network();
        Network now = after.network();
        IntPredicate wasKept = keptIn(before);
        IntPredicate isKept = keptIn(after);
        int[] changed = Arrays.stream(changedRoads)
                .filter(road -> !wasKept.test(road)
                        || !isKept.test(road)
                        || old.from(road) != now.from(road)
                        || old.to(road) != now.to(road))
                .toArray();
        BitSet gone = new BitSet();
        for (int road : changed) {
            if (wasKept.test(road)) {
                gone.set(road);
                splitIfApart(old, other -> wasKept.test(other) && !gone.get(other), old.from(road), old.to(road));
            }
        }
        for (int road : changed) {
            if (isKept.test(road) && labels[now.from(road)] != labels[now.to(road)]) {
                boolean fromIsSmaller = sizes[labels[now.from(road)]] < sizes[labels[now.to(road)]];
                new Relabelling(
                                now,
                                isKept,
                                fromIsSmaller ? now.from(road) : now.to(road),
                                labels[fromIsSmaller ? now.to(road) : now.from(road)])
                        .finish();
            }
        }
    }

    /**
     * Searches from both ends of a removed road by turns. If one side runs out before they meet, it has split off, and
     * keeps its new label.
     */
    private void splitIfApart(Network network, IntPredicate kept, int one, int other) {
        if (one == other) {
            return;
        }
        int shared = labels[one];
        Relabelling first = new Relabelling(network, kept, one, newLabel());
        Relabelling second = new Relabelling(network, kept, other, newLabel());
        boolean met = false;
        while (!met && !first.isDone() && !second.isDone()) {
            met = first.step(second.label) || second.step(first.label);
        }
        if (met || !first.isDone()) {
            first.relabel(shared);
        }
        if (met || first.isDone()) {
            second.relabel(shared);
        }
    }

    private IntPredicate keptIn(RoadMap map) {
        return road -> map.network().exists(road) && map.safety().level(road) > floor;
    }

    private int newLabel() {
        if (labelCount == sizes.length) {
            sizes = Arrays.copyOf(sizes, 2 * labelCount);
        }
        return labelCount++;
    }

    private void move(int vertex, int label) {
        if (labels[vertex] != UNLABELLED) {
            sizes[labels[vertex]]--;
        }
        labels[vertex] = label;
        sizes[label]++;
    }

    /** A breadth-first search that moves the vertices of one component to another label, a step at a time. */
    private final class Relabelling {
        private final Network network;
        private final IntPredicate kept;
        private final Observer observer;
        private final int oldLabel;
        private final int label;
        private int[] reached = new int[4];
        private int count;
        private int expanded;

        Relabelling(Network network, IntPredicate kept, int first, int label) {
            this(network, kept, first, label, Observer.SILENT);
        }

        Relabelling(Network network, IntPredicate kept, int first, int label, Observer observer) {
            this.observer = observer;
            this.network = network;
            this.kept = kept;
            this.label = label;
            oldLabel = labels[first];
            reach(first, Adjacency.NO_ARC);
        }

        boolean isDone() {
            return expanded == count;
        }

        void finish() {
            while (!isDone()) {
                step(UNLABELLED);
            }
        }

        /** Expands one vertex, and says whether it has a neighbour with the other label. */
        boolean step(int otherLabel) {
            int vertex = reached[expanded++];
            observer.onExpanded(vertex);
            boolean metAhead = follow(network.outgoing(), vertex, otherLabel);
            if (!junctions.isSplit(vertex)) {
                return follow(network.incoming(), vertex, otherLabel) || metAhead;
            }
            for (int copy : junctions.verticesAt(vertex).toArray()) {
                metAhead |= follow(network.incoming(), copy, otherLabel);
            }
            return metAhead;
        }

        void relabel(int to) {
            for (int i = 0; i < count; i++) {
                move(reached[i], to);
            }
        }

        private boolean follow(Adjacency moves, int vertex, int otherLabel) {
            boolean met = false;
            for (int move = moves.begin(vertex); move < moves.end(vertex); move++) {
                int neighbour = junctions.junctionOf(moves.neighbour(move));
                int found = labels[neighbour];
                if (found != label && kept.test(Adjacency.roadOf(moves.arc(move)))) {
                    met |= found == otherLabel;
                    if (found == oldLabel) {
                        reach(neighbour, moves.arc(move));
                    }
                }
            }
            return met;
        }

        private void reach(int vertex, int arc) {
            observer.onReached(vertex, arc, label);
            if (count == reached.length) {
                reached = Arrays.copyOf(reached, 2 * count);
            }
            reached[count++] = vertex;
            move(vertex, label);
        }
    }
}
