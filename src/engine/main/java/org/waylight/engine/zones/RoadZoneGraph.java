package org.waylight.engine.zones;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.MapIndex;
import org.waylight.engine.search.Search;

/**
 * The zone graph on roads: from each gate, the ways over open roads to other gates that nothing cheaper replaces. One
 * that is built for some alpha holds all that a lower alpha needs.
 */
final class RoadZoneGraph implements MapIndex {
    private static final double ALPHA_STEP = 0.25;

    /** A way over open roads from one gate to another. */
    static final class Edge {
        final int head;
        final long cost;
        final int[] arcs;

        Edge(int head, long cost, int[] arcs) {
            this.head = head;
            this.cost = cost;
            this.arcs = arcs;
        }
    }

    final ContractedRoads hubs;
    final Map<Integer, List<Edge>> edges = new LinkedHashMap<>();
    /** How many nodes its searches settled. */
    long settled;

    private RoadZoneGraph(ContractedRoads hubs, boolean byLabels, Search search) {
        this.hubs = hubs;
        long bytes = 0;
        for (int gate : hubs.gates.stream().toArray()) {
            search.solver().progress((double) edges.size() / hubs.gates.cardinality());
            HyperbolaLabelling labelling = new HyperbolaLabelling(hubs, byLabels, search.aside());
            edges.put(gate, labelling.edgesFrom(gate));
            settled += labelling.settled;
            bytes += edgesOf(gate).stream()
                    .mapToLong(edge -> 48 + 4L * edge.arcs.length)
                    .sum();
            if (bytes > search.solver().limits().indexBytes()) {
                throw new InputException(
                        "the zone graph for this alpha would take over " + Units.bytes(bytes) + "; use dijkstra");
            }
        }
    }

    static RoadZoneGraph of(Search search, boolean byLabels) {
        double alpha = builtFor(search.query().amount(Zones.ALPHA));
        return search.index(
                RoadZoneGraph.class,
                List.of(byLabels, alpha),
                () -> new RoadZoneGraph(
                        new ContractedRoads(CutRoads.of(search.solver(), search.map()), alpha), byLabels, search));
    }

    static double builtFor(double alpha) {
        return Math.ceil(alpha / ALPHA_STEP) * ALPHA_STEP;
    }

    @Override
    public boolean catchUp(RoadMap map) {
        return hubs.roads.catchUp(map);
    }

    List<Edge> edgesOf(int gate) {
        return edges.getOrDefault(gate, List.of());
    }
}
