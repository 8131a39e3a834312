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
 * For each node, the length from which a path that ends there can reach no wanted POI in time. It comes from two plain
 * searches over the {@link ContractedGraph}: one out to d_c, once, and one back from the POIs each time that it is aimed.
 */
final class TargetDistances {
    /** Arrays that outlive the query. */
    private static final class Scratch {
        final NodeValues fromStart = new NodeValues();
        final NodeValues toTarget = new NodeValues();
        /** The newest of the moves into each node. */
        final NodeValues newestInto = new NodeValues();

        final BucketQueue queue = new BucketQueue();
        /** Three for each move: its tail, its length, and the move into the same node before it. */
        long[] moves = new long[768];
    }

    private final QueryContext context;
    private final Scratch scratch;
    private final List<Integer> poisInReach = new ArrayList<>();
    private int moveCount;

    TargetDistances(QueryContext context, ContractedGraph contracted) {
        this.context = context;
        SearchGraph graph = context.graph;
        scratch = context.search.scratch(Scratch.class, Scratch::new);
        scratch.fromStart.reset(graph.nodeCount());
        scratch.newestInto.reset(graph.nodeCount());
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

    /** Aims at the wanted POI nodes that a path shorter than the limit can reach, and returns how many there are. */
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
            for (long at = leftMm == toTarget.get(node) ? scratch.newestInto.get(node) : NodeValues.UNSET;
                    at != NodeValues.UNSET;
                    at = scratch.moves[(int) at + 2]) {
                int tail = (int) scratch.moves[(int) at];
                long totalMm = leftMm + scratch.moves[(int) at + 1];
                if (totalMm < toTarget.get(tail) && totalMm + scratch.fromStart.get(tail) < limitMm) {
                    toTarget.set(tail, totalMm);
                    scratch.queue.push(totalMm, tail);
                }
            }
        }
        return targets;
    }

    /** The shortest way on to a target; {@link NodeValues#UNSET} if there is none in time. */
    long toTargetMm(int node) {
        return scratch.toTarget.get(node);
    }

    private void followAll(int node, Adjacency moves, int row) {
        for (int move = moves.begin(row); move < moves.end(row); move++) {
            follow(node, moves.neighbour(move), moves.lengthMm(move));
        }
    }

    private void follow(int tail, int head, long lengthMm) {
        long totalMm = scratch.fromStart.get(tail) + lengthMm;
        if (totalMm >= context.limitMm) {
            return;
        }
        if (3 * moveCount == scratch.moves.length) {
            scratch.moves = Arrays.copyOf(scratch.moves, 2 * scratch.moves.length);
        }
        int at = 3 * moveCount++;
        scratch.moves[at] = tail;
        scratch.moves[at + 1] = lengthMm;
        scratch.moves[at + 2] = scratch.newestInto.get(head);
        scratch.newestInto.set(head, at);
        if (totalMm < scratch.fromStart.get(head)) {
            scratch.fromStart.set(head, totalMm);
            scratch.queue.push(totalMm, head);
        }
    }

    private void resetQueue() {
        scratch.queue.reset(4 * context.search.map().network().meanLengthMm());
    }
}
