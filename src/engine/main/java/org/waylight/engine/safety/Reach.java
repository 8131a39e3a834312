package org.waylight.engine.safety;

import org.waylight.engine.search.ShortestPaths;

/** Which nodes lie within d_c of the start by the shortest way, worked out only as far as it is asked. */
final class Reach {
    private final ShortestPaths paths;
    private final long limitMm;

    Reach(Walk walk) {
        paths = new ShortestPaths(walk.search.aside(), walk.graph);
        limitMm = walk.limitMm;
    }

    boolean holds(int node) {
        while (paths.distanceMm(node) >= limitMm && paths.radiusMm() < limitMm) {
            paths.next();
        }
        return paths.distanceMm(node) < limitMm;
    }
}
