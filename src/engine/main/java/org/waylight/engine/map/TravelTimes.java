package org.waylight.engine.map;

/** A road's times through the day for each direction. If {@code backward} is not known, it is the same as forward. */
public record TravelTimes(Profile forward, Profile backward) {
    public static final TravelTimes NONE = new TravelTimes(Profile.NONE, Profile.NONE);

    public Profile of(boolean isBackward) {
        return isBackward && backward.isKnown() ? backward : forward;
    }

    public boolean wasRepaired() {
        return forward.wasRepaired() || backward.wasRepaired();
    }
}
