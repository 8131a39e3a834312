package org.waylight.engine.map;

/** A road's times through the day for each direction. If {@code backward} is not known, it is the same as forward. */
public record TravelTimes(TravelTimeProfile forward, TravelTimeProfile backward) {
    public static final TravelTimes NONE = new TravelTimes(TravelTimeProfile.NONE, TravelTimeProfile.NONE);

    public TravelTimeProfile of(boolean isBackward) {
        return isBackward && backward.isKnown() ? backward : forward;
    }

    public boolean wasRepaired() {
        return forward.wasRepaired() || backward.wasRepaired();
    }
}
