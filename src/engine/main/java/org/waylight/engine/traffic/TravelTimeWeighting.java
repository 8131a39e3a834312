package org.waylight.engine.traffic;

import static org.waylight.engine.search.SearchStep.DISCARD;

import java.util.List;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.search.Solver;
import org.waylight.engine.search.Weighting;

/**
 * Prices a move by its travel time at the moment of entering it. Part of a road takes that share of the whole road's
 * time. Costs are whole microseconds since the departure, so that ties fall the same way on every run.
 */
final class TravelTimeWeighting implements Weighting {
    static final double MICROS_PER_SECOND = 1e6;

    private final Traffic traffic;
    private final Network network;
    private final ArcTimes times;
    private final double departure;

    /**
     * @param times the traffic itself, or a reader of its pages on disk
     * @param departure in seconds after midnight
     */
    TravelTimeWeighting(Traffic traffic, ArcTimes times, double departure) {
        this.traffic = traffic;
        this.times = times;
        this.departure = departure;
        network = traffic.network();
    }

    /** The weighting of a query's departure, with traffic of its own so that any thread may use it. */
    static Weighting of(RoadMap map, Query query) {
        Traffic traffic = Traffic.of(new Solver(), map);
        return new TravelTimeWeighting(traffic, traffic, query.amount(Fastest.DEPART));
    }

    /** Adds the lines of a loop that relaxes the roads from u at the time of arrival there. */
    static PseudoCode relaxing(PseudoCode code) {
        return code.line("  for each road (u, v), entered at AT_u:")
                .line("    if v is settled: skip it", SearchStep.CLOSED)
                .line("    if TT_u + c(AT_u) ≥ TT_v: skip it", DISCARD);
    }

    @Override
    public long weight(int arc, int lengthMm, long costSoFar) {
        if (arc == Adjacency.NO_ARC) {
            return 0;
        }
        double wholeRoad = times.seconds(arc, departure + costSoFar / MICROS_PER_SECOND);
        return Math.round(wholeRoad * network.shareOf(arc, lengthMm) * MICROS_PER_SECOND);
    }

    /** The time that a whole path takes from the departure. */
    double seconds(List<Leg> path) {
        long micros = 0;
        for (Leg leg : path) {
            micros += weight(leg.arc(), leg.lengthMm(), micros);
        }
        return micros / MICROS_PER_SECOND;
    }

    @Override
    public long typicalWeight() {
        return Math.round(traffic.meanLeastSeconds() * MICROS_PER_SECOND);
    }

    @Override
    public long amount(long cost) {
        return cost / 1000;
    }
}
