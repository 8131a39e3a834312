package org.waylight.engine.map;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What may be wrong with a map's data. The <i>main network</i> is the strongly connected component with the most road.
 *
 * @param islands the roads that no road joins to the main network
 * @param traps the roads that are joined to it, but that one-way roads keep one from entering or from leaving
 * @param nearMisses the dead ends that stop just short of another road, known in GIS as undershoots
 * @param farOff the positions of the incidents that have no road near them
 */
public record MapDiagnostics(BitSet islands, BitSet traps, List<Point> nearMisses, List<Point> farOff) {
    public static final double NEAR_MISS_METRES = 3;

    public static MapDiagnostics of(RoadMap map) {
        Network network = map.network();
        BitSet joined = joinedToMain(network);
        MapDiagnostics found = new MapDiagnostics(new BitSet(), new BitSet(), new ArrayList<>(), new ArrayList<>());
        int[] degrees = new int[network.vertexCount()];
        network.roads().forEach(road -> IntStream.of(network.from(road), network.to(road))
                .forEach(vertex -> degrees[vertex]++));
        network.roads().forEach(road -> {
            (joined.get(network.from(road)) ? found.traps : found.islands).set(road, !network.isInMainNetwork(road));
            IntStream.of(network.from(road), network.to(road))
                    .filter(vertex -> degrees[vertex] == 1)
                    .mapToObj(network.junctions()::point)
                    .filter(end -> network.shapes()
                                    .nearest(
                                            end,
                                            NEAR_MISS_METRES,
                                            other -> !meet(network, road, other)
                                                    && !stopsAt(network, other, end, degrees))
                            != null)
                    .forEach(found.nearMisses::add);
        });
        map.incidents().all().stream()
                .map(Incident::point)
                .distinct()
                .filter(at -> network.shapes().nearest(at, Snap.DEFAULT_LIMIT_METRES, road -> true) == null)
                .forEach(found.farOff::add);
        return found;
    }

    /** Two dead ends on one spot are a road that was cut at a barrier, and no fault in the data. */
    private static boolean stopsAt(Network network, int road, Point spot, int[] degrees) {
        return IntStream.of(network.from(road), network.to(road))
                .anyMatch(vertex -> degrees[vertex] == 1
                        && network.junctions().point(vertex).equals(spot));
    }

    /** Whether two roads share a vertex. */
    private static boolean meet(Network network, int one, int other) {
        return IntStream.of(network.from(one), network.to(one))
                .anyMatch(vertex -> vertex == network.from(other) || vertex == network.to(other));
    }

    /** The vertices that are connected to the main network if directions are ignored. */
    private static BitSet joinedToMain(Network network) {
        BitSet joined = new BitSet();
        Deque<Integer> open = network.roads()
                .filter(network::isInMainNetwork)
                .limit(1)
                .mapToObj(network::from)
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            int vertex = open.pop();
            if (!joined.get(vertex)) {
                joined.set(vertex);
                network.roadsAt(vertex)
                        .flatMap(network::verticesOf)
                        .map(network.junctions()::junctionOf)
                        .forEach(open::push);
            }
        }
        return joined;
    }
}
