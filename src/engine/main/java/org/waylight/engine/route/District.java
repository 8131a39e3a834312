package org.waylight.engine.route;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.AdjacencyGraph;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.Solver;
import org.waylight.engine.search.Weighting;

/**
 * The junctions that are nearest by road to a place, with the roads between them: a part of a map that is small enough
 * to watch being contracted.
 *
 * @param vertices with the copies of junctions that have turn restrictions
 */
public record District(BitSet vertices, List<Integer> roads, Bounds bounds) {
    public static final Parameter.Amount SIZE =
            new Parameter.Amount("contract", "Junctions", "", "", 2, 2000, 400, 60.0);

    public static District around(Solver solver, RoadMap map, Query query, int size) {
        Network network = map.network();
        BestFirstSearch paths = BestFirstSearch.on(
                        new AdjacencyGraph(network.vertexCount(), network.outgoing()), Weighting.length(network))
                .build(SearchTree.first(solver.aside(map, query)));
        paths.addSource(network.nearerEnd(query.from()));
        BitSet vertices = new BitSet();
        IntStream.generate(paths::next)
                .limit(size)
                .takeWhile(vertex -> vertex != BestFirstSearch.NONE)
                .flatMap(vertex ->
                        network.junctions().verticesAt(network.junctions().junctionOf(vertex)))
                .forEach(vertices::set);
        List<Integer> roads = vertices.stream()
                .flatMap(vertex -> network.roadsAt(network.junctions().junctionOf(vertex)))
                .distinct()
                .filter(road -> vertices.get(network.from(road)) && vertices.get(network.to(road)))
                .boxed()
                .toList();
        return new District(
                vertices,
                roads,
                Bounds.of(vertices.stream().mapToObj(network.junctions()::point).toList()));
    }
}
