package org.waylight.engine.map;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What may be wrong with a map.
 *
 * @param islands the roads that nothing joins to the main network
 * @param traps those that are joined to it, but for one-way roads cannot be entered or left
 * @param nearMisses dead ends that stop just short of another road
 * @param farOff the incidents with no road near them
 */
public record MapDiagnostics(BitSet islands, BitSet traps, List<Point> nearMisses, List<Point> farOff) {
    public static final double NEAR_MISS_METRES = 3;

    public static MapDiagnostics of(RoadMap map) {
        Network network = map.network();
        BitSet joined = joinedToMain(network);
        MapDiagnostics health = new MapDiagnostics(new BitSet(), new BitSet(), new ArrayList<>(), new ArrayList<>());
        int[] degrees = new int[network.vertexCount()];
        network.roads().forEach(road -> IntStream.of(network.from(road), network.to(road))
                .forEach(vertex -> degrees[vertex]++));
        network.roads().forEach(road -> {
            (joined.get(network.from(road)) ? health.traps : health.islands).set(road, !network.isInMainNetwork(road));
            IntStream.of(network.from(road), network.to(road))
                    .filter(vertex -> degrees[vertex] == 1)
                    .mapToObj(network.junctions()::point)
                    .filter(end -> network.shapes().nearest(end, NEAR_MISS_METRES, other -> !meet(network, road, other))
                            != null)
                    .forEach(health.nearMisses::add);
        });
        map.incidents().all().stream()
                .map(Incident::point)
                .distinct()
                .filter(at -> network.shapes().nearest(at, Snap.DEFAULT_LIMIT_METRES, road -> true) == null)
                .forEach(health.farOff::add);
        return health;
    }

    private static boolean meet(Network network, int one, int other) {
        return IntStream.of(network.from(one), network.to(one))
                .anyMatch(vertex -> vertex == network.from(other) || vertex == network.to(other));
    }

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
                IntStream.concat(
                                network.outgoing().neighbours(vertex),
                                network.incoming().neighbours(vertex))
                        .forEach(open::push);
            }
        }
        return joined;
    }
}
