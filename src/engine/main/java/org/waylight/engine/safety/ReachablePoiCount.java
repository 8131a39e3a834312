package org.waylight.engine.safety;

import org.waylight.engine.search.ShortestPaths;

/**
 * Says whether more results can come. With fewer than k POIs in reach a label search would try every path in vain, so
 * once it has grown large they are counted, by a plain search that costs little beside it.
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
