package org.waylight.engine.safety;

import java.util.function.IntConsumer;
import org.waylight.engine.map.MapDiff;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MapIndex;

/**
 * Assigns each vertex to its Voronoi cell: that of its unconstrained safest POI, which the paper calls the cell's
 * generator and the code its owner (section 6.2). It is one {@link BestSources} search from all POIs, O(m log m), and
 * is repaired locally after an edit.
 */
final class CellAssignment implements MapIndex {
    final BestSources bestPois;

    private RoadMap map;

    /** The measure must add up along a path, which {@link Measure#MINIMUM} does not. */
    CellAssignment(RoadMap map, Measure measure, BestSources.Observer observer) {
        this.map = map;
        bestPois = new BestSources(map, measure, 1, new PoiSubgraph(map, road -> true), observer);
    }

    @Override
    public boolean catchUp(RoadMap next) {
        MapDiff diff = new MapDiff(map, next);
        if (diff.isSmall()) {
            repair(next, diff.vertices(), vertex -> {});
        }
        return diff.isSmall();
    }

    /** Moves to another version of the map, and names every vertex whose owner may have changed. */
    void repair(RoadMap next, int[] dirty, IntConsumer touched) {
        map = next;
        bestPois.repair(next, new PoiSubgraph(next, road -> true), dirty, touched);
    }
}
