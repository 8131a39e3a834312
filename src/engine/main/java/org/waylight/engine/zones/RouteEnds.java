package org.waylight.engine.zones;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Query;

/** The moves that join a query's start and end, which may lie anywhere along a road, to the {@link CutRoads}. */
final class RouteEnds {
    final List<CutRoads.Move> leaving;
    final List<CutRoads.Move> arriving;

    /** The move straight from the start to the end, if they lie on one piece and it is legal. */
    private final Optional<CutRoads.Move> direct;

    private final CutRoads roads;
    private final Query query;
    private final ZoneWeighting weighting;

    RouteEnds(CutRoads roads, Query query, ZoneWeighting weighting) {
        this.roads = roads;
        this.query = query;
        this.weighting = weighting;
        leaving = roads.movesAt(query.from(), true);
        arriving = roads.movesAt(query.to(), false);
        direct = roads.onOnePiece(query.from(), query.to());
    }

    /** The cost of the route that passes no node, or {@link BestFirstSearch#INFINITE} if there is none. */
    long directCost() {
        return direct.map(weighting::weight).orElse(BestFirstSearch.INFINITE);
    }

    Optional<ZoneRoute> directRoute() {
        return direct.map(move -> route(List.of(move)));
    }

    /** The cheapest of those moves whose node passes a test. On a loop, both of an end's moves have one node. */
    CutRoads.Move cheapest(List<CutRoads.Move> moves, IntPredicate atNode) {
        return moves.stream()
                .filter(move -> atNode.test(move.node()))
                .min(Comparator.comparingLong(weighting::weight))
                .orElseThrow();
    }

    ZoneRoute route(List<CutRoads.Move> moves) {
        return roads.route(moves, query.amount(Zones.ALPHA), query.wantsPaths());
    }
}
