package org.waylight.engine.map;

/** The units in which people read lengths and speeds. {@link Units#use} chooses one for the whole process. */
public enum UnitSystem {
    METRIC(new Unit("m", "metres", 1), new Unit("km", "kilometres", 1000), new Unit("km/h", "kilometres an hour", 1)),
    IMPERIAL(
            new Unit("ft", "feet", 0.3048),
            new Unit("mi", "miles", 1609.344),
            new Unit("mph", "miles an hour", 1.609344));

    /**
     * A unit of length or of speed.
     *
     * @param size in metres for a length, and in km/h for a speed
     */
    public record Unit(String symbol, String plural, double size) {
        /** So many of this unit, as in "1,200 ft". */
        public String format(double count) {
            return Units.number(count) + " " + symbol;
        }
    }

    private final Unit shortLength;
    private final Unit longLength;
    private final Unit speed;

    UnitSystem(Unit shortLength, Unit longLength, Unit speed) {
        this.shortLength = shortLength;
        this.longLength = longLength;
        this.speed = speed;
    }

    /** The metre or the foot. */
    public Unit shortLength() {
        return shortLength;
    }

    /** The kilometre or the mile. */
    public Unit longLength() {
        return longLength;
    }

    public Unit speed() {
        return speed;
    }
}
