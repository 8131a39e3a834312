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
 * searches over the {@link Shortcuts}: one out to d_c, once, and one back from the POIs each time that it is aimed.
 */
final class Aim {
    /** Arrays that outlive the query. */
    private static final class Space {
        final NodeValues fromStart = new NodeValues();
        final NodeValues toTarget = new NodeValues();
        /** The newest of the moves into each node. */
        final NodeValues newestInto = new NodeValues();

        final BucketQueue queue = new BucketQueue();
        /** Three for each move: its tail, its length, and the move into the same node before it. */
        long[] moves = new long[768];
    }

    private final Walk walk;
    private final Space space;
    private final List<Integer> poisInReach = new ArrayList<>();
    private int moveCount;

    Aim(Walk walk, Shortcuts shortcuts) {
        this.walk = walk;
        SearchGraph graph = walk.graph;
        space = walk.search.scratch(Space.class, Space::new);
        space.fromStart.reset(graph.nodeCount());
        space.newestInto.reset(graph.nodeCount());
        resetQueue();
        space.fromStart.set(graph.startNode(), 0);
        space.queue.push(0, graph.startNode());
        while (!space.queue.isEmpty()) {
            int node = space.queue.pop();
            if (space.queue.poppedKey() > space.fromStart.get(node)) {
                continue;
            }
            if (graph.isVertex(node)) {
                Hops row = shortcuts.rowOf(node, walk.search);
                for (int hop = 0; hop < row.size(); hop++) {
                    follow(node, row.targets[hop], row.lengthsMm[hop]);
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
    int at(IntPredicate wanted, long limitMm) {
        NodeValues toTarget = space.toTarget;
        toTarget.reset(walk.graph.nodeCount());
        resetQueue();
        int targets = 0;
        for (int node : poisInReach) {
            if (wanted.test(node) && space.fromStart.get(node) < limitMm) {
                targets++;
                toTarget.set(node, 0);
                space.queue.push(0, node);
            }
        }
        while (!space.queue.isEmpty()) {
            int node = space.queue.pop();
            long leftMm = space.queue.poppedKey();
            for (long at = leftMm == toTarget.get(node) ? space.newestInto.get(node) : NodeValues.UNSET;
                    at != NodeValues.UNSET;
                    at = space.moves[(int) at + 2]) {
                int tail = (int) space.moves[(int) at];
                long totalMm = leftMm + space.moves[(int) at + 1];
                if (totalMm < toTarget.get(tail) && totalMm + space.fromStart.get(tail) < limitMm) {
                    toTarget.set(tail, totalMm);
                    space.queue.push(totalMm, tail);
                }
            }
        }
        return targets;
    }

    /** The shortest way on to a target; {@link NodeValues#UNSET} if there is none in time. */
    long toTargetMm(int node) {
        return space.toTarget.get(node);
    }

    private void followAll(int node, Adjacency moves, int row) {
        for (int move = moves.begin(row); move < moves.end(row); move++) {
            follow(node, moves.neighbour(move), moves.lengthMm(move));
        }
    }

    private void follow(int tail, int head, long lengthMm) {
        long totalMm = space.fromStart.get(tail) + lengthMm;
        if (totalMm >= walk.limitMm) {
            return;
        }
        if (3 * moveCount == space.moves.length) {
            space.moves = Arrays.copyOf(space.moves, 2 * space.moves.length);
        }
        int at = 3 * moveCount++;
        space.moves[at] = tail;
        space.moves[at + 1] = lengthMm;
        space.moves[at + 2] = space.newestInto.get(head);
        space.newestInto.set(head, at);
        if (totalMm < space.fromStart.get(head)) {
            space.fromStart.set(head, totalMm);
            space.queue.push(totalMm, head);
        }
    }

    private void resetQueue() {
        space.queue.reset(4 * walk.search.map().network().meanLengthMm());
    }
}
