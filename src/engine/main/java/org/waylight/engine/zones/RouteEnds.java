package org.waylight.engine.zones;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.waylight.engine.search.Query;

/** How a query's start and end join the cut roads. */
final class RouteEnds {
    final List<CutRoads.Door> leaving;
    final List<CutRoads.Door> arriving;
    /** If they lie on one piece. */
    final Optional<CutRoads.Door> direct;

    private final CutRoads roads;
    private final Query query;
    private final long[] rates;

    RouteEnds(CutRoads roads, Query query, long[] rates) {
        this.roads = roads;
        this.query = query;
        this.rates = rates;
        leaving = roads.doors(query.from(), true);
        arriving = roads.doors(query.to(), false);
        direct = roads.onOnePiece(query.from(), query.to());
    }

    long cost(CutRoads.Door door) {
        return door.leg().lengthMm() * rates[roads.grounds.indexOf(door.ground())];
    }

    long directCost() {
        return direct.map(this::cost).orElse(Frontier.FAR);
    }

    CutRoads.Door cheapest(List<CutRoads.Door> doors, IntPredicate atNode) {
        return doors.stream()
                .filter(door -> atNode.test(door.node()))
                .min(Comparator.comparingLong(this::cost))
                .orElseThrow();
    }

    ZoneRoute route(List<CutRoads.Door> steps) {
        return roads.route(steps, query.amount(Zones.ALPHA), query.wantsPaths());
    }
}
