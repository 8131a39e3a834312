package org.waylight.engine.zones;

import java.util.Arrays;
import org.waylight.engine.search.Weighting;

/**
 * Prices the pieces of {@link CutRoads}: a millimetre costs 1 outside the zones and alpha inside. Costs are whole
 * numbers, so that ties are exact.
 */
final class ZoneWeighting implements Weighting {
    /** The cost of a millimetre outside the zones. */
    private static final long OPEN_RATE = 1 << 24;

    private final CutRoads roads;

    /** The cost of a millimetre on each kind of ground. */
    private final long[] rates;

    private ZoneWeighting(CutRoads roads, long[] rates) {
        this.roads = roads;
        this.rates = rates;
    }

    /** For a query's alpha, which holds in each zone that has none of its own. */
    static ZoneWeighting of(CutRoads roads, double alpha) {
        return new ZoneWeighting(
                roads,
                roads.grounds.stream()
                        .mapToLong(ground -> Math.round(ground.weight(alpha) * OPEN_RATE))
                        .toArray());
    }

    /** Prices every road at its length, whatever the zones. */
    static ZoneWeighting ignoringZones(CutRoads roads) {
        return new ZoneWeighting(
                roads, roads.grounds.stream().mapToLong(ground -> OPEN_RATE).toArray());
    }

    /** Adds the least possible amount to every rate, so that of two routes that cost the same the shorter wins. */
    ZoneWeighting preferringShorter() {
        return new ZoneWeighting(
                roads, Arrays.stream(rates).map(rate -> rate + 1).toArray());
    }

    boolean isFree(int arc) {
        return rates[roads.groundOf(arc)] == 0;
    }

    long weight(CutRoads.Move move) {
        return move.leg().lengthMm() * rates[roads.grounds.indexOf(move.ground())];
    }

    @Override
    public long weight(int arc, int lengthMm, long costSoFar) {
        return lengthMm * rates[roads.groundOf(arc)];
    }

    @Override
    public long typicalWeight() {
        return roads.network.meanLengthMm() * OPEN_RATE;
    }

    @Override
    public long amount(long cost) {
        return (cost + OPEN_RATE / 2) / OPEN_RATE;
    }
}
