package org.waylight.engine.map;

/** The units in which people read lengths and speeds. {@link Units#use} chooses one for the whole process. */
public enum UnitSystem {
    METRIC,
    IMPERIAL;

    /**
     * A unit of length or of speed.
     *
     * @param size in metres for a length, and in km/h for a speed
     */
    public record Unit(String symbol, double size) {
        /** So many of this unit, as in "1,200 ft". */
        public String format(double count) {
            return Units.number(count) + " " + symbol;
        }
    }

    private static final Unit METRE = new Unit("m", 1);
    private static final Unit FOOT = new Unit("ft", 0.3048);
    private static final Unit KILOMETRE = new Unit("km", 1000);
    private static final Unit MILE = new Unit("mi", 1609.344);
    private static final Unit KMH = new Unit("km/h", 1);
    private static final Unit MPH = new Unit("mph", 1.609344);

    public Unit shortLength() {
        return this == METRIC ? METRE : FOOT;
    }

    public Unit longLength() {
        return this == METRIC ? KILOMETRE : MILE;
    }

    public Unit speed() {
        return this == METRIC ? KMH : MPH;
    }
}
