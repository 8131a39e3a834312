package org.waylight.engine.zones;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.SearchTree;

/**
 * The network hyperbolas of Aljubayrin and others (section 6.1.1): the points past which a way through a zone is
 * cheaper than the direct one over open roads.
 *
 * <p>It knows, for each node, the nearest border node and the cost from there, by one search from all border nodes over
 * the open roads. A test then takes constant time.
 */
final class NetworkHyperbolas {
    /** {@link BestFirstSearch#NONE} where no open road leads from a border node. */
    private final int[] nearestBorder;

    private final long[] costFromBorder;

    /** The moves run in the direction of the searches that will be tested. */
    NetworkHyperbolas(CutRoads roads, Adjacency moves, BitSet borderNodes, ZoneWeighting weighting) {
        nearestBorder = new int[roads.nodeCount()];
        costFromBorder = new long[roads.nodeCount()];
        Arrays.fill(nearestBorder, BestFirstSearch.NONE);
        BestFirstSearch paths = BestFirstSearch.on(roads.subgraph(moves, roads::isOpen), weighting)
                .build(new SearchTree());
        borderNodes.stream().forEach(paths::addSource);
        for (int node = paths.next(); node != BestFirstSearch.NONE; node = paths.next()) {
            nearestBorder[node] = borderNodes.get(node) ? node : nearestBorder[paths.parent(node)];
            costFromBorder[node] = paths.cost(node);
        }
    }

    /**
     * For each border node, the cost of some way over open roads to each border node whose cell touches its own. A cell
     * is the nodes to which one border node is the nearest. The ways need not be the cheapest.
     *
     * @param backward the hyperbolas for searches against these moves
     */
    Map<Integer, Map<Integer, Long>> waysBetweenCells(
            NetworkHyperbolas backward, CutRoads roads, Adjacency moves, ZoneWeighting weighting) {
        Map<Integer, Map<Integer, Long>> ways = new HashMap<>();
        for (int node = 0; node < nearestBorder.length; node++) {
            for (int move = moves.begin(node); move < moves.end(node); move++) {
                int next = moves.neighbour(move);
                int from = nearestBorder[node];
                int to = backward.nearestBorder[next];
                if (from != to && Math.min(from, to) != BestFirstSearch.NONE && roads.isOpen(moves.arc(move))) {
                    long cost = costFromBorder[node]
                            + weighting.weight(moves.arc(move), moves.lengthMm(move), 0)
                            + backward.costFromBorder[next];
                    ways.computeIfAbsent(from, border -> new TreeMap<>()).merge(to, cost, Math::min);
                }
            }
        }
        return ways;
    }

    /** Whether a search already knows a way to a node, through the node's nearest border node, below some cost. */
    boolean isBeyond(BestFirstSearch search, int node, long cost) {
        int border = nearestBorder[node];
        return border != BestFirstSearch.NONE && border != node && search.cost(border) < cost - costFromBorder[node];
    }
}
