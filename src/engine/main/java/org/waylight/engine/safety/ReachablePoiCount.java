package org.waylight.engine.safety;

import org.waylight.engine.search.ShortestPaths;

/**
 * Tells a label search when it has found every POI that it can. With fewer than k POIs within d_c, the search would go
 * on to try every valid path in vain. So once it has grown large, one Dijkstra search, which costs little beside it,
 * counts the POIs in range.
 */
final class ReachablePoiCount {
    private static final int LABELS_BEFORE_COUNTING = 20_000;

    private final QueryContext context;
    private int wanted;
    private boolean counted;

    ReachablePoiCount(QueryContext context) {
        this.context = context;
        wanted = context.search.wanted();
    }

    /** Whether another result may still come. */
    boolean hasUnreported() {
        if (!counted && context.labels.size() > LABELS_BEFORE_COUNTING) {
            counted = true;
            wanted = countInReach();
        }
        return context.search.found() < wanted;
    }

    private int countInReach() {
        ShortestPaths nearest = new ShortestPaths(context.search.aside(), context.graph);
        int inReach = 0;
        while (inReach < wanted && nearest.radiusMm() < context.limitMm) {
            int node = nearest.next();
            if (node != ShortestPaths.EXHAUSTED
                    && context.graph.isPoi(node)
                    && nearest.distanceMm(node) < context.limitMm) {
                inReach++;
            }
        }
        return inReach;
    }
}
