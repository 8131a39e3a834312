package org.waylight.engine.safety;

import java.util.function.IntPredicate;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.RoadMap;

/** The roads that pass a test, with the POIs on them and on any junction as the sources. */
record PoiSubgraph(RoadMap map, IntPredicate open) implements BestSources.Subgraph {
    @Override
    public boolean isOpen(int road) {
        return open.test(road);
    }

    @Override
    public void listSeeds(int vertex, Adjacency.Sink seeds) {
        Adjacency approaches = map.pois().approaches();
        for (int move = approaches.begin(vertex); move < approaches.end(vertex); move++) {
            int arc = approaches.arc(move);
            if (arc == Adjacency.NO_ARC || open.test(Adjacency.roadOf(arc))) {
                seeds.add(
                        vertex,
                        approaches.neighbour(move) - map.network().vertexCount(),
                        approaches.lengthMm(move),
                        arc);
            }
        }
    }
}
