package org.waylight.engine.nearest;

import java.util.List;
import java.util.stream.IntStream;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;

/**
 * What the KNN-Index holds for one vertex.
 *
 * @param rank its place in the order of elimination, from 0
 * @param list its nearest POIs, with no paths
 */
public record KnnIndexEntry(int vertex, int rank, List<Result> list, List<Integer> bridgeNeighbours) {
    public static KnnIndexEntry of(Solver solver, RoadMap map, int vertex, int k) {
        int[] pois = new int[Math.min(k, map.pois().count())];
        long[] lengthsMm = new long[pois.length];
        int count = KnnIndex.of(solver, map, k).nearest(vertex, pois, lengthsMm);
        BnGraph graph = BnGraph.of(solver, map);
        return new KnnIndexEntry(
                vertex,
                graph.order.rankOf[vertex],
                IntStream.range(0, count)
                        .mapToObj(i -> new Result(pois[i], lengthsMm[i], List.of()))
                        .toList(),
                graph.bridgeNeighbours(vertex));
    }
}
