package org.waylight.engine.safety;

import org.waylight.engine.search.ShortestPaths;

/**
 * Says whether more results can come. With fewer than k POIs in reach a label search would try every path in vain, so
 * once it has grown large they are counted, by a plain search that costs little beside it.
 */
final class Quota {
    private static final int LABELS_BEFORE_COUNTING = 20_000;

    private final Walk walk;
    private int wanted;
    private boolean counted;

    Quota(Walk walk) {
        this.walk = walk;
        wanted = walk.search.wanted();
    }

    boolean isOpen() {
        if (!counted && walk.labels.size() > LABELS_BEFORE_COUNTING) {
            counted = true;
            wanted = countInReach();
        }
        return walk.search.found() < wanted;
    }

    private int countInReach() {
        ShortestPaths nearest = new ShortestPaths(walk.search.aside(), walk.graph);
        int inReach = 0;
        while (inReach < wanted && nearest.radiusMm() < walk.limitMm) {
            int node = nearest.next();
            if (node != ShortestPaths.EXHAUSTED && walk.graph.isPoi(node) && nearest.distanceMm(node) < walk.limitMm) {
                inReach++;
            }
        }
        return inReach;
    }
}
