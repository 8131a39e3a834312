package org.waylight.engine.verify;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.waylight.engine.map.Lazy;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Graph;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.Weighting;

/**
 * The least costs on a run's map, from its start and to a goal, for the checks to hold its trace against. Each comes
 * from a plain Dijkstra search that is grown only as far as it is asked to. Amounts are in metres or seconds.
 */
final class TrueCosts {
    private static final double THOUSANDTHS = 1000;

    private final Network network;
    private final Weighting weighting;
    private final Location start;
    private final Lazy<BestFirstSearch> fromStart;

    TrueCosts(RoadMap map, Location start, Weighting weighting) {
        this.weighting = weighting;
        this.start = start;
        network = map.network();
        fromStart = new Lazy<>(() -> {
            SearchGraph graph = new SearchGraph(map, start);
            return searchFrom(graph, graph.startNode());
        });
    }

    /** The cost, in the weighting's own unit, of a path that goes on along some legs. */
    long extended(long cost, List<Leg> legs) {
        long total = cost;
        for (Leg leg : legs) {
            total += weighting.weight(leg.arc(), leg.lengthMm(), total);
        }
        return total;
    }

    double amountOf(long cost) {
        return weighting.amount(cost) / THOUSANDTHS;
    }

    long costOf(double amount) {
        long unit = 1_000_000;
        return Math.round(amount / amountOf(unit) * unit);
    }

    /**
     * The least amount from the start to a place. It is exact if it is below the limit, and else at least the limit.
     */
    double fromStart(Location place, double limit) {
        BestFirstSearch search = grown(fromStart.get(), limit);
        if (place.isVertex()) {
            return search.isReached(place.vertex()) ? amountOf(search.cost(place.vertex())) : limit;
        }
        RouteGraph ends = new RouteGraph(network, start, place);
        LongStream direct = ends.directLeg().stream().mapToLong(leg -> extended(0, List.of(leg)));
        LongStream byEnds = ends.arrivals().stream()
                .filter(move -> search.isReached(move.from()))
                .mapToLong(move -> search.cost(move.from())
                        + weighting.weight(move.arc(), move.lengthMm(), search.cost(move.from())));
        return LongStream.concat(direct, byEnds)
                .mapToDouble(this::amountOf)
                .min()
                .orElse(limit);
    }

    /** Gives the least amount from a place on to some goal, under the same terms as {@link #fromStart}. */
    interface ToGoal {
        double from(Location place, double limit);
    }

    /** The weighting must not depend on the cost so far, since the search runs backward. */
    ToGoal to(Location goal) {
        RouteGraph graph = new RouteGraph(network, start, goal);
        BestFirstSearch backward = searchFrom(graph.reversed(), graph.destinationNode());
        return (place, limit) -> {
            if (place.equals(graph.location(graph.destinationNode()))) {
                return 0;
            }
            // A trace does not say at which copy of a junction a path is, so the furthest counts.
            IntStream nodes = place.isVertex()
                    ? network.junctions().verticesAt(place.vertex())
                    : IntStream.of(graph.startNode())
                            .filter(node -> graph.location(node).equals(place));
            grown(backward, limit);
            return nodes.mapToDouble(node -> backward.isReached(node) ? amountOf(backward.cost(node)) : limit)
                    .max()
                    .orElse(limit);
        };
    }

    private BestFirstSearch searchFrom(Graph graph, int source) {
        BestFirstSearch search = BestFirstSearch.on(graph, weighting).build(new SearchTree());
        search.addSource(source);
        return search;
    }

    private BestFirstSearch grown(BestFirstSearch search, double limit) {
        while (search.leastKey() != BestFirstSearch.INFINITE && amountOf(search.leastKey()) < limit) {
            search.next();
        }
        return search;
    }
}
