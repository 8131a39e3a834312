package org.waylight.engine.safety;

import java.util.function.IntConsumer;
import org.waylight.engine.map.MapDiff;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MapIndex;

/** Each vertex's safest POI, however long the way there: the vertices of the Voronoi cells. */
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

    void repair(RoadMap next, int[] dirty, IntConsumer touched) {
        map = next;
        bestPois.repair(next, new PoiSubgraph(next, road -> true), dirty, touched);
    }
}
