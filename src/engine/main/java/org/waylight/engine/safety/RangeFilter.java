package org.waylight.engine.safety;

import org.waylight.engine.search.ShortestPaths;

/**
 * Tests whether a node's shortest distance from the start is under d_c, for rule 8. Its one Dijkstra search advances
 * only as far as the tests require.
 */
final class RangeFilter {
    private final ShortestPaths paths;
    private final long limitMm;

    RangeFilter(QueryContext context) {
        paths = new ShortestPaths(context.search.aside(), context.graph);
        limitMm = context.limitMm;
    }

    boolean isInRange(int node) {
        while (paths.distanceMm(node) >= limitMm && paths.radiusMm() < limitMm) {
            paths.next();
        }
        return paths.distanceMm(node) < limitMm;
    }
}
