package org.waylight.engine.safety;

import org.waylight.engine.search.BucketQueue;
import org.waylight.engine.search.NodeValues;

/**
 * The shortest distance from each node to the nearest target, which is a POI that is still wanted. Rule 9, which is not
 * in the paper, prunes a path whose length plus that distance is not under d_c.
 *
 * <p>One backward multi-source search over the {@link EdgesInRange} gives every node on a valid path to a target its
 * exact distance. O(e log e) for e edges.
 */
final class TargetDistances {
    /** Arrays that the solver keeps from one query to the next, so that a query does not allocate them. */
    private static final class Scratch {
        final NodeValues toTarget = new NodeValues();
        final BucketQueue queue = new BucketQueue();
    }

    private final NodeValues toTarget;

    /** All instances of a solver share their memory, so making a new one spoils the one before. */
    TargetDistances(QueryContext context, EdgesInRange edges, int[] targets) {
        Scratch scratch = context.search.scratch(Scratch.class, Scratch::new);
        BucketQueue queue = scratch.queue;
        toTarget = scratch.toTarget;
        toTarget.reset(context.graph.nodeCount());
        queue.reset(edges.bucketWidthMm());
        for (int node : targets) {
            toTarget.set(node, 0);
            queue.push(0, node);
        }
        while (!queue.isEmpty()) {
            int node = queue.pop();
            long leftMm = queue.poppedKey();
            if (leftMm > toTarget.get(node)) {
                continue;
            }
            context.search.countSettled();
            for (int edge = edges.firstInto(node); edge != EdgesInRange.NONE; edge = edges.nextAfter(edge)) {
                int tail = edges.tail(edge);
                long totalMm = leftMm + edges.lengthMm(edge);
                if (totalMm < toTarget.get(tail) && totalMm + edges.fromStartMm(tail) < context.limitMm) {
                    toTarget.set(tail, totalMm);
                    queue.push(totalMm, tail);
                }
            }
        }
    }

    /** The distance to the nearest target; {@link NodeValues#UNSET} if no path under the limit reaches one this way. */
    long toTargetMm(int node) {
        return toTarget.get(node);
    }
}
