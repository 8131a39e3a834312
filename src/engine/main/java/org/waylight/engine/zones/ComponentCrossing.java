package org.waylight.engine.zones;

import java.util.List;
import java.util.function.IntToLongFunction;
import org.waylight.engine.map.Point;

/**
 * Crosses a hub, inside which every way is free. It heads for the far side, so its way is short but not the shortest.
 */
record ComponentCrossing(ContractedRoads hubs, Frontier labels) {
    /** On the straight line that is left. Above 1, A* gives up the shortest way for a far narrower search. */
    private static final double HASTE = 1.6;

    List<CutRoads.Door> between(int from, int to) {
        if (from == to) {
            return List.of();
        }
        CutRoads roads = hubs.roads;
        Point goal = roads.point(to);
        IntToLongFunction estimate =
                node -> (long) (HASTE * 1000 * roads.point(node).distanceTo(goal));
        // A key may fall along a way, so a node keeps the first that it is given once it is settled.
        labels.reset(roads.size()).offer(from, estimate.applyAsLong(from), Frontier.NONE, Frontier.NONE);
        while (!labels.has(to) && labels.least() != Frontier.FAR) {
            int node = labels.pop();
            labels.setMark(node, 1);
            long walkedMm = labels.cost(node) - estimate.applyAsLong(node);
            for (int move = roads.outgoing.begin(node), end = roads.outgoing.end(node); move < end; move++) {
                int next = roads.outgoing.neighbour(move);
                if (hubs.hubOf[next] == hubs.hubOf[to]
                        && hubs.rate(roads.outgoing.arc(move)) == 0
                        && !(labels.has(next) && labels.mark(next) == 1)) {
                    labels.offer(
                            next,
                            walkedMm + roads.outgoing.lengthMm(move) + estimate.applyAsLong(next),
                            node,
                            roads.outgoing.arc(move));
                    labels.setMark(next, 0);
                }
            }
        }
        return labels.nodesTo(to).stream()
                .skip(1)
                .map(node -> roads.whole(labels.way(node)))
                .toList();
    }
}
