package org.waylight.engine.safety;

import java.util.function.IntPredicate;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.RoadMap;

/**
 * The paper's minimum border and POI distances, for a map that is cut into parts: components or cells. A border vertex
 * is one from which a road leads that is not inside a part. Both distances keep to the roads inside.
 */
final class BorderDistances {
    private record BorderSubgraph(Adjacency outgoing, IntPredicate inside) implements BestSources.Subgraph {
        @Override
        public boolean isOpen(int road) {
            return inside.test(road);
        }

        @Override
        public void listSeeds(int vertex, Adjacency.Sink seeds) {
            for (int move = outgoing.begin(vertex); move < outgoing.end(vertex); move++) {
                if (!inside.test(Adjacency.roadOf(outgoing.arc(move)))) {
                    seeds.add(vertex, vertex, 0, Adjacency.NO_ARC);
                    return;
                }
            }
        }
    }

    /** Two for each vertex, since a border vertex's nearest is itself. */
    private final BestSources borders;

    private final BestSources pois;

    BorderDistances(RoadMap map, IntPredicate inside) {
        borders = new BestSources(
                map,
                Measure.DISTANCE,
                2,
                new BorderSubgraph(map.network().outgoing(), inside),
                BestSources.Observer.SILENT);
        pois = new BestSources(map, Measure.DISTANCE, 1, new PoiSubgraph(map, inside), BestSources.Observer.SILENT);
    }

    void repair(RoadMap map, IntPredicate inside, int[] dirty) {
        borders.repair(map, new BorderSubgraph(map.network().outgoing(), inside), dirty, vertex -> {});
        pois.repair(map, new PoiSubgraph(map, inside), dirty, vertex -> {});
    }

    boolean isBorder(int vertex) {
        return borders.source(vertex) == vertex;
    }

    long toOtherBorderMm(int vertex) {
        return borders.lengthMm(vertex, vertex);
    }

    long toPoiMm(int vertex) {
        return pois.lengthMm(vertex, BestSources.NONE);
    }
}
