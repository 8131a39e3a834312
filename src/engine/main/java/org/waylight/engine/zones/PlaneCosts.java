package org.waylight.engine.zones;

import org.waylight.engine.map.Units;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Weighting;

/**
 * Costs on open ground, as the whole numbers that a {@link BestFirstSearch} and its queues need. A cost counts parts
 * of 2^-30 of a unit of the map's plane, which is about a nanometre.
 */
final class PlaneCosts {
    private static final double PARTS_PER_UNIT = 1 << 30;

    /** Costs are capped here, over four million kilometres, so that a cost plus an estimate cannot overflow. */
    private static final long GREATEST = Long.MAX_VALUE / 2;

    /** The graphs of open ground price their own moves, so a search uses this mainly to put its costs in the trace. */
    static final Weighting WEIGHTING = new Weighting() {
        @Override
        public long weight(int arc, int lengthMm, long costSoFar) {
            return of(Units.metres(lengthMm));
        }

        @Override
        public long typicalWeight() {
            return 0;
        }

        @Override
        public long amount(long cost) {
            return Units.millimetres(toUnits(cost));
        }
    };

    private PlaneCosts() {}

    /** Rounds up, so that no path seems cheaper than it is. */
    static long of(double units) {
        return Math.min(GREATEST, (long) Math.ceil(units * PARTS_PER_UNIT));
    }

    static double toUnits(long cost) {
        return cost == BestFirstSearch.INFINITE ? Double.POSITIVE_INFINITY : cost / PARTS_PER_UNIT;
    }
}
