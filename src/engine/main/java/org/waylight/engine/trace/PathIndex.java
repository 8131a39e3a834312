package org.waylight.engine.trace;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;

/**
 * The links between the paths of a trace that the trace itself does not store: which end at the same node, and which
 * extend which. It takes one pass over the events and 16 bytes for each. Immutable.
 *
 * <p>A <i>node</i> is a junction, a spot on a road, or a point or a name off the roads. All copies of a junction with
 * turn restrictions are one node here, and so is a POI that stands on it.
 */
public final class PathIndex {
    private static final int NONE = Tracer.NONE;

    private final Trace trace;
    private final Network network;

    /** The nodes that are not junctions. They are numbered after the junctions. */
    private final Map<Object, Integer> otherNodes = new HashMap<>();

    private final int[] nodes;
    private final int[] earlier;
    private final int[] firstChildren;
    private final int[] nextSiblings;

    public PathIndex(Trace trace, Network network) {
        this.trace = trace;
        this.network = network;
        nodes = new int[trace.size()];
        for (int step = 0; step < nodes.length; step++) {
            int path = trace.path(step);
            nodes[step] = trace.kind(step) == EventKind.NOTE ? NONE : path < step ? nodes[path] : numberNodeOf(step);
        }
        earlier = linkEarlierPaths();
        firstChildren = filledWithNone(nodes.length);
        nextSiblings = filledWithNone(nodes.length);
        for (int step = nodes.length - 1; step >= 0; step--) {
            if (trace.kind(step) == EventKind.QUEUE && trace.parent(step) != NONE) {
                nextSiblings[step] = firstChildren[trace.parent(step)];
                firstChildren[trace.parent(step)] = step;
            }
        }
    }

    public Trace trace() {
        return trace;
    }

    public int nodeCount() {
        return network.junctions().count() + otherNodes.size();
    }

    /** The node at which a step's path ends; {@link Tracer#NONE} for a note. */
    public int node(int step) {
        return nodes[step];
    }

    /** The node at a place; {@link Tracer#NONE} if it is no junction and no path ends there. */
    public int nodeAt(Location place) {
        Location normal = network.normalised(place);
        return normal.isVertex() ? normal.vertex() : otherNodes.getOrDefault(normal, NONE);
    }

    /** Whether two searches run side by side, one from each end. */
    public boolean hasTwoSides() {
        return trace.style().groups().size() == 2;
    }

    /** Which of two searches that run side by side a step belongs to: 0, or 1 for the one from the destination. */
    public int side(int step) {
        return hasTwoSides() && trace.group(step) == 1 ? 1 : 0;
    }

    /** The newest path that the same search had queued at the same node before a path; {@link Tracer#NONE} if none. */
    public int earlierAtNode(int path) {
        return earlier[path];
    }

    /** The first queued path that extends a path; {@link Tracer#NONE} if none does. */
    public int firstChild(int path) {
        return firstChildren[path];
    }

    /** The next queued path with the same parent; {@link Tracer#NONE} after the last. */
    public int nextSibling(int path) {
        return nextSiblings[path];
    }

    /** Whether a path had been settled before a position. */
    public boolean isSettledAt(int path, int position) {
        int left = trace.dequeuedAt(path);
        return left < position && trace.kind(left) == EventKind.SETTLE;
    }

    /** The roads of a whole path, from its last back to its first. */
    public List<Leg> legsOf(int path) {
        return trace.ancestry(path)
                .mapToObj(step -> trace.legs(step, network))
                .flatMap(List::stream)
                .toList();
    }

    private int numberNodeOf(int step) {
        Object end = trace.name(step)
                .map(Object.class::cast)
                .or(() -> trace.offRoad(step))
                .orElseGet(() -> network.normalised(trace.place(step)));
        if (end instanceof Location place && place.isVertex()) {
            return place.vertex();
        }
        return otherNodes.computeIfAbsent(end, unused -> nodeCount());
    }

    private int[] linkEarlierPaths() {
        int[] links = filledWithNone(nodes.length);
        int[] newest = filledWithNone(2 * nodeCount());
        int searchStart = 0;
        for (int step = 0; step < nodes.length; step++) {
            EventKind kind = trace.kind(step);
            searchStart = trace.startsOver(step) ? step : searchStart;
            if (kind == EventKind.QUEUE || kind == EventKind.PRUNE) {
                int slot = 2 * nodes[step] + side(step);
                links[step] = newest[slot] >= searchStart ? newest[slot] : NONE;
                newest[slot] = kind == EventKind.QUEUE ? step : newest[slot];
            }
        }
        return links;
    }

    private static int[] filledWithNone(int length) {
        int[] steps = new int[length];
        Arrays.fill(steps, NONE);
        return steps;
    }
}
