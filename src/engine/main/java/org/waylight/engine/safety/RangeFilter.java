package org.waylight.engine.safety;

import org.waylight.engine.search.ShortestPaths;

/** Which nodes lie within d_c of the start by the shortest way, worked out only as far as it is asked. */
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
