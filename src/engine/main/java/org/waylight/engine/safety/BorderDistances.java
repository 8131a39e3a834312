package org.waylight.engine.safety;

import java.util.function.Function;
import java.util.function.IntPredicate;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.RoadMap;

/**
 * The minimum border distance and the minimum POI distance (sections 5.1 and 6.2), for a map that is divided into
 * parts: the components of one tier of the Ct-tree, or the cells of the SNVD. Rules 3 to 6 compare them with what is
 * left of d_c.
 *
 * <p>A border vertex is one with an outgoing road that is inside no part. Both distances are those of shortest paths
 * over the roads inside. They take two multi-source searches for all the parts together, O(m log m).
 */
final class BorderDistances {
    /** The roads inside the parts, with every border vertex as a source. */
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

    /** It keeps two sources for each vertex, since the border vertex nearest to a border vertex is itself. */
    private final BestSources borders;

    private final BestSources pois;

    /** The sources of one of the two searches. */
    enum Sources {
        BORDERS,
        POIS
    }

    BorderDistances(RoadMap map, IntPredicate inside) {
        this(map, inside, sources -> BestSources.Observer.SILENT);
    }

    /** The function is asked for each search's observer just before that search runs. */
    BorderDistances(RoadMap map, IntPredicate inside, Function<Sources, BestSources.Observer> observers) {
        borders = new BestSources(
                map,
                Measure.DISTANCE,
                2,
                new BorderSubgraph(map.network().outgoing(), inside),
                observers.apply(Sources.BORDERS));
        pois = new BestSources(map, Measure.DISTANCE, 1, new PoiSubgraph(map, inside), observers.apply(Sources.POIS));
    }

    /** Updates both distances after an edit that changed roads or POIs only at the dirty vertices. */
    void repair(RoadMap map, IntPredicate inside, int[] dirty) {
        borders.repair(map, new BorderSubgraph(map.network().outgoing(), inside), dirty, vertex -> {});
        pois.repair(map, new PoiSubgraph(map, inside), dirty, vertex -> {});
    }

    boolean isBorder(int vertex) {
        return borders.source(vertex) == vertex;
    }

    /** The paper's d_B^min; {@link BestSources#FAR} if no other border vertex can be reached. */
    long toOtherBorderMm(int vertex) {
        return borders.lengthMm(vertex, vertex);
    }

    /** The paper's d_p^min; {@link BestSources#FAR} if no POI can be reached. */
    long toPoiMm(int vertex) {
        return pois.lengthMm(vertex, BestSources.NONE);
    }

    long bytes() {
        return borders.bytes() + pois.bytes();
    }
}
