package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.search.Search;

/**
 * Finds one gate's edges. A path is <i>direct</i> until it meets a gate. The paper's labelling prunes direct paths at
 * the hyperbolas, and ends when none is queued; the naive way searches the whole map.
 */
final class HyperbolaLabelling {
    static final int TAKE_LINE = 3;
    static final int PRUNE_LINE = 5;
    static final int QUEUE_LINE = 6;

    final List<Integer> hyperbolaPoints = new ArrayList<>();
    long settled;

    private final ContractedRoads hubs;
    private final boolean byLabels;
    private final Search search;
    private final Frontier labels;
    private final TracedFrontier frontier;
    private final TracedFrontier.Look look;
    private final BitSet direct = new BitSet();
    private int directQueued;

    HyperbolaLabelling(ContractedRoads hubs, boolean byLabels, Search search) {
        this.hubs = hubs;
        this.byLabels = byLabels;
        this.search = search;
        labels = Frontier.Pair.of(search).first().reset(hubs.roads.size());
        frontier = new TracedFrontier(labels, search, TAKE_LINE, QUEUE_LINE);
        look = TracedFrontier.onRoads(hubs.roads, false);
    }

    List<RoadZoneGraph.Edge> edgesFrom(int gate) {
        List<RoadZoneGraph.Edge> edges = new ArrayList<>();
        offer(gate, 0, Frontier.NONE, Frontier.NONE, true);
        while ((directQueued > 0 || !byLabels) && labels.least() != Frontier.FAR) {
            int node = frontier.settleNext();
            settled++;
            directQueued -= direct.get(node) ? 1 : 0;
            boolean arrived = node != gate && hubs.gates.get(node);
            if (arrived && direct.get(node)) {
                edges.add(new RoadZoneGraph.Edge(
                        node,
                        labels.cost(node),
                        labels.nodesTo(node).stream()
                                .skip(1)
                                .mapToInt(labels::way)
                                .toArray()));
            }
            expand(node, direct.get(node) && !arrived);
        }
        return edges;
    }

    private void expand(int node, boolean staysDirect) {
        Adjacency moves = hubs.outgoing;
        for (int move = moves.begin(node), end = moves.end(node); move < end; move++) {
            int next = moves.neighbour(move);
            int arc = moves.arc(move);
            boolean isOpen = hubs.roads.isOpen(arc);
            long cost = labels.cost(node) + moves.lengthMm(move) * hubs.rate(arc);
            if (cost >= labels.cost(next) || (byLabels && isOpen && !staysDirect)) {
                continue;
            }
            if (byLabels && isOpen && ContractedRoads.isBeyondHyperbola(hubs.fromNearestGate, labels, next, cost)) {
                hyperbolaPoints.add(next);
                frontier.prune(next, cost, node, arc, look, PRUNE_LINE);
            } else {
                offer(next, cost, node, arc, staysDirect && isOpen);
            }
        }
    }

    private void offer(int node, long cost, int before, int arc, boolean isDirect) {
        directQueued += (isDirect ? 1 : 0) - (direct.get(node) ? 1 : 0);
        direct.set(node, isDirect);
        frontier.offer(node, cost, before, arc, look);
        if (search.tracer().isOn()) {
            search.tracer().group(labels.mark(node), isDirect ? 1 : 0);
        }
    }
}
