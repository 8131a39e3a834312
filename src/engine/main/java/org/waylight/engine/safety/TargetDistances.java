package org.waylight.engine.safety;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.search.BucketQueue;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.SearchGraph;

/**
 * The shortest distance from each node to the nearest target, which is a POI that is still wanted. Rule 9, which is not
 * in the paper, prunes a path whose length plus that distance is not under d_c.
 *
 * <p>One Dijkstra search over the {@link ContractedGraph} runs from the start out to d_c, and records the edges that it
 * crosses. Each call of {@link #setTargets} then runs one backward multi-source search over those edges. Afterwards
 * every node on a valid path to a target has its exact distance. Each search takes O(e log e) for the e edges in range.
 */
final class TargetDistances {
    /** Arrays that the solver keeps from one query to the next, so that a query does not allocate them. */
    private static final class Scratch {
        final NodeValues fromStart = new NodeValues();
        final NodeValues toTarget = new NodeValues();

        /** For each node, where in {@link #edges} the last recorded edge into it begins. */
        final NodeValues lastEdgeInto = new NodeValues();

        final BucketQueue queue = new BucketQueue();

        /**
         * The recorded edges, three longs each: the tail, the length, and where the edge recorded before it into the
         * same head begins. So each node's incoming edges form a linked list.
         */
        long[] edges = new long[256 * LONGS_PER_EDGE];
    }

    private static final int LONGS_PER_EDGE = 3;

    private final QueryContext context;
    private final Scratch scratch;
    private final List<Integer> poisInReach = new ArrayList<>();
    private int edgeCount;

    TargetDistances(QueryContext context, ContractedGraph contracted) {
        this.context = context;
        SearchGraph graph = context.graph;
        scratch = context.search.scratch(Scratch.class, Scratch::new);
        scratch.fromStart.reset(graph.nodeCount());
        scratch.lastEdgeInto.reset(graph.nodeCount());
        resetQueue();
        scratch.fromStart.set(graph.startNode(), 0);
        scratch.queue.push(0, graph.startNode());
        while (!scratch.queue.isEmpty()) {
            int node = scratch.queue.pop();
            if (scratch.queue.poppedKey() > scratch.fromStart.get(node)) {
                continue;
            }
            if (graph.isVertex(node)) {
                ShortcutList row = contracted.shortcutsFrom(node, context.search);
                for (int shortcut = 0; shortcut < row.size(); shortcut++) {
                    follow(node, row.targets[shortcut], row.lengthsMm[shortcut]);
                }
                followAll(node, graph.approaches(), node);
            } else if (graph.isPoi(node)) {
                poisInReach.add(node);
            } else {
                followAll(node, graph.departures(), 0);
            }
        }
    }

    /** Makes targets of the wanted POI nodes that are nearer than the limit, and returns how many there are. */
    int setTargets(IntPredicate wanted, long limitMm) {
        NodeValues toTarget = scratch.toTarget;
        toTarget.reset(context.graph.nodeCount());
        resetQueue();
        int targets = 0;
        for (int node : poisInReach) {
            if (wanted.test(node) && scratch.fromStart.get(node) < limitMm) {
                targets++;
                toTarget.set(node, 0);
                scratch.queue.push(0, node);
            }
        }
        while (!scratch.queue.isEmpty()) {
            int node = scratch.queue.pop();
            long leftMm = scratch.queue.poppedKey();
            for (long at = leftMm == toTarget.get(node) ? scratch.lastEdgeInto.get(node) : NodeValues.UNSET;
                    at != NodeValues.UNSET;
                    at = scratch.edges[(int) at + 2]) {
                int tail = (int) scratch.edges[(int) at];
                long totalMm = leftMm + scratch.edges[(int) at + 1];
                if (totalMm < toTarget.get(tail) && totalMm + scratch.fromStart.get(tail) < limitMm) {
                    toTarget.set(tail, totalMm);
                    scratch.queue.push(totalMm, tail);
                }
            }
        }
        return targets;
    }

    /** The distance to the nearest target; {@link NodeValues#UNSET} if no path under the limit reaches one this way. */
    long toTargetMm(int node) {
        return scratch.toTarget.get(node);
    }

    private void followAll(int node, Adjacency moves, int row) {
        for (int move = moves.begin(row); move < moves.end(row); move++) {
            follow(node, moves.neighbour(move), moves.lengthMm(move));
        }
    }

    /** Records an edge that can be crossed within d_c, and relaxes it. */
    private void follow(int tail, int head, long lengthMm) {
        long totalMm = scratch.fromStart.get(tail) + lengthMm;
        if (totalMm >= context.limitMm) {
            return;
        }
        if (LONGS_PER_EDGE * edgeCount == scratch.edges.length) {
            scratch.edges = Arrays.copyOf(scratch.edges, 2 * scratch.edges.length);
        }
        int at = LONGS_PER_EDGE * edgeCount++;
        scratch.edges[at] = tail;
        scratch.edges[at + 1] = lengthMm;
        scratch.edges[at + 2] = scratch.lastEdgeInto.get(head);
        scratch.lastEdgeInto.set(head, at);
        if (totalMm < scratch.fromStart.get(head)) {
            scratch.fromStart.set(head, totalMm);
            scratch.queue.push(totalMm, head);
        }
    }

    private void resetQueue() {
        scratch.queue.reset(4 * context.search.map().network().meanLengthMm());
    }
}
