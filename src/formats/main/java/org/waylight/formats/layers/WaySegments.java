package org.waylight.formats.layers;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Network;

/**
 * Places readings that are given from one OSM node of a way to another, as Uber Movement gives them, on the roads that
 * the way was cut into. The order of the two nodes gives the direction.
 *
 * <p>A map keeps the ids of its junctions alone, and the segments may also end at other nodes. So segments are chained
 * from one junction until they reach the next, and all of a chain's readings count for the roads in between.
 */
final class WaySegments {
    /** Some segments, and the arcs that they cover together. */
    record Chain(List<TrafficTable.Subject> segments, List<Integer> arcs) {}

    private WaySegments() {}

    /** The roads are those of one way, and the segments are all that the table has for it. */
    static List<Chain> chains(Network network, List<Integer> roads, List<TrafficTable.Subject> segments) {
        Map<String, List<Integer>> arcsFrom = roads.stream()
                .flatMap(road -> Stream.of(Adjacency.forwardArc(road), Adjacency.backwardArc(road)))
                .collect(groupingBy(arc -> nodeId(network, network.tail(arc))));
        Map<String, List<TrafficTable.Subject>> segmentsFrom =
                segments.stream().collect(groupingBy(TrafficTable.Subject::startNode));
        List<Chain> chains = new ArrayList<>();
        for (TrafficTable.Subject first : segments) {
            List<TrafficTable.Subject> chain = new ArrayList<>(List.of(first));
            TrafficTable.Subject last = first;
            while (arcsFrom.containsKey(first.startNode()) && !arcsFrom.containsKey(last.endNode())) {
                String behind = last.startNode();
                Optional<TrafficTable.Subject> next = segmentsFrom.getOrDefault(last.endNode(), List.of()).stream()
                        .filter(segment -> !segment.endNode().equals(behind) && !chain.contains(segment))
                        .findFirst();
                if (next.isEmpty()) {
                    break;
                }
                last = next.get();
                chain.add(last);
            }
            List<Integer> arcs = arcsBetween(network, arcsFrom, first.startNode(), last.endNode());
            if (!arcs.isEmpty()) {
                chains.add(new Chain(chain, arcs));
            }
        }
        return chains;
    }

    /**
     * The open arcs from one node to another. If only one of the two is a junction, and a single open arc leaves or
     * reaches it, that arc is meant.
     */
    private static List<Integer> arcsBetween(
            Network network, Map<String, List<Integer>> arcsFrom, String start, String end) {
        IntPredicate isOpen = arc -> !Adjacency.isBackward(arc) || !network.isOneWay(Adjacency.roadOf(arc));
        List<Integer> leaving = arcsFrom.getOrDefault(start, List.of()).stream()
                .filter(isOpen::test)
                .toList();
        if (!arcsFrom.containsKey(start) || !arcsFrom.containsKey(end)) {
            List<Integer> only = arcsFrom.containsKey(start)
                    ? leaving
                    : arcsFrom.getOrDefault(end, List.of()).stream()
                            .map(arc -> arc ^ 1)
                            .filter(isOpen::test)
                            .toList();
            return only.size() == 1 ? only : List.of();
        }
        List<Integer> shortest = List.of();
        for (int first : leaving) {
            List<Integer> path = new ArrayList<>(List.of(first));
            String at = nodeId(network, network.head(first));
            while (!at.equals(end)) {
                Optional<Integer> next = arcsFrom.getOrDefault(at, List.of()).stream()
                        .filter(arc -> Adjacency.isBackward(arc) == Adjacency.isBackward(first) && !path.contains(arc))
                        .findFirst();
                if (next.isEmpty()) {
                    break;
                }
                path.add(next.get());
                at = nodeId(network, network.head(next.get()));
            }
            shortest = at.equals(end) && (shortest.isEmpty() || path.size() < shortest.size()) ? path : shortest;
        }
        return shortest;
    }

    /** The dead ends at a barrier have the id of its node with a suffix. */
    private static String nodeId(Network network, int vertex) {
        return network.junctions().id(vertex).replaceFirst("(?<=\\d)-.*", "");
    }
}
