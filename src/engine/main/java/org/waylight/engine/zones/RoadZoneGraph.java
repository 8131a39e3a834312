package org.waylight.engine.zones;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.MapIndex;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;

/**
 * The precomputed graph G° of Aljubayrin and others (section 6), on roads. From each border node of the {@link
 * ContractedRoads} it has an edge for each way over open roads to another border node that nothing cheaper replaces.
 *
 * <p>With the roads inside the zones, its edges hold a cheapest route between any two border nodes. A graph for one
 * alpha also has every edge that a lower alpha needs (section 5.2.2), so only a few are built. Building takes one
 * {@link HyperbolaLabelling} for each border node.
 */
final class RoadZoneGraph implements MapIndex {
    private static final double ALPHA_STEP = 0.25;

    /** About what an edge takes besides its arcs. */
    private static final int BYTES_PER_EDGE = 48;

    /** A way over open roads from one border node to another. */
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

    final ContractedRoads contracted;
    final Map<Integer, List<Edge>> edges = new LinkedHashMap<>();

    private RoadZoneGraph(ContractedRoads contracted, boolean usesHyperbolas, Search search) {
        this.contracted = contracted;
        SearchEvents events = SearchEvents.untraced(search.aside());
        long bytes = 0;
        for (int border : contracted.borderNodes.stream().toArray()) {
            search.solver().progress((double) edges.size() / contracted.borderNodes.cardinality());
            edges.put(border, new HyperbolaLabelling(contracted, border, usesHyperbolas, search, events).findEdges());

            bytes += edgesOf(border).stream()
                    .mapToLong(edge -> BYTES_PER_EDGE + (long) Integer.BYTES * edge.arcs.length)
                    .sum();
            if (bytes > search.solver().limits().indexBytes()) {
                throw new InputException(
                        "the zone graph for this alpha would take over " + Units.bytes(bytes) + "; use dijkstra");
            }
        }
    }

    static RoadZoneGraph of(Search search, boolean usesHyperbolas) {
        double alpha = builtFor(search.query().amount(Zones.ALPHA));
        return search.index(
                RoadZoneGraph.class,
                List.of(usesHyperbolas, alpha),
                () -> new RoadZoneGraph(
                        new ContractedRoads(CutRoads.of(search.solver(), search.map()), alpha),
                        usesHyperbolas,
                        search));
    }

    /** The alpha of the graph that serves a query's alpha: the next step at or above it. */
    static double builtFor(double alpha) {
        return Math.ceil(alpha / ALPHA_STEP) * ALPHA_STEP;
    }

    @Override
    public boolean catchUp(RoadMap map) {
        return contracted.roads.catchUp(map);
    }

    List<Edge> edgesOf(int border) {
        return edges.getOrDefault(border, List.of());
    }
}
