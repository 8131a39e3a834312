package org.waylight.engine.map;

import java.util.List;

/**
 * One road as a value, for building and editing. Searches read the {@link Network}'s arrays instead.
 *
 * @param bends the shape points between its two ends
 */
public record Road(
        String id,
        int from,
        int to,
        int lengthMm,
        boolean oneWay,
        List<Point> bends,
        RoadInfo info,
        TravelTimes travel) {
    /** Stands for the length of the road as drawn. */
    public static final int DRAWN_LENGTH = 0;

    public static final double MAX_METRES = 2_000_000;

    /** A straight two-way road of its drawn length. */
    public static Road between(String id, int from, int to) {
        return new Road(id, from, to, DRAWN_LENGTH, false, List.of(), RoadInfo.UNKNOWN, TravelTimes.NONE);
    }

    public Road withLength(double metres) {
        if (!(metres > 0 && metres <= MAX_METRES)) {
            throw new InputException("a road's length must be above 0 and at most " + Units.distance(MAX_METRES)
                    + ", not " + Units.number(metres) + " m");
        }
        return new Road(id, from, to, (int) Math.max(1, Units.millimetres(metres)), oneWay, bends, info, travel);
    }

    public Road withTravel(TravelTimes times) {
        return new Road(id, from, to, lengthMm, oneWay, bends, info, times);
    }

    public Road withOneWay(boolean onlyForward) {
        return new Road(id, from, to, lengthMm, onlyForward, bends, info, travel);
    }
}
