package org.waylight.engine.zones;

import java.util.function.IntToDoubleFunction;
import org.waylight.engine.map.Leg;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Graph;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.trace.Tracer;

/**
 * The kept edges of a {@link ZoneGraph}, for the searches that build it. Each zone has one fixed price for being
 * crossed, which a path does not pay in the zone where it begins.
 */
final class GapGraph implements Graph {
    private final ZoneIndex zones;
    private final ZoneGraph.EdgeList[] edges;
    private final IntToDoubleFunction crossingCost;
    private final long limit;

    /** A path that would cost as much as the limit is not queued. */
    GapGraph(ZoneIndex zones, ZoneGraph.EdgeList[] edges, IntToDoubleFunction crossingCost, double limit) {
        this.zones = zones;
        this.edges = edges;
        this.crossingCost = crossingCost;
        this.limit = PlaneCosts.of(limit);
    }

    /** A search that has queued one zone and settled none. */
    BestFirstSearch searchFrom(int zone, SearchTree tree) {
        BestFirstSearch paths = BestFirstSearch.on(this, PlaneCosts.WEIGHTING).build(tree);
        paths.addSource(zone);
        return paths;
    }

    @Override
    public int nodeCount() {
        return edges.length;
    }

    @Override
    public void expand(int zone, BestFirstSearch search) {
        boolean isSource = search.parent(zone) == BestFirstSearch.NONE;
        double cost = isSource ? 0 : PlaneCosts.toUnits(search.cost(zone)) + crossingCost.applyAsDouble(zone);
        ZoneGraph.EdgeList own = edges[zone];
        for (int i = 0; i < own.kept; i++) {
            long total = PlaneCosts.of(cost + own.gaps[i]);
            if (total < search.cost(own.heads[i]) && total < limit) {
                search.offer(zone, own.heads[i], i, total);
            }
        }
    }

    @Override
    public Leg leg(int fromNode, int toNode, int arc) {
        return Tracer.spot(zones.shape(toNode).centre);
    }
}
