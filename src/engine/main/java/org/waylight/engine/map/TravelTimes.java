package org.waylight.engine.map;

import java.util.List;

/** A road's times through the day for each direction. An empty {@code backward} means the same as forward. */
public record TravelTimes(List<Sample> forward, List<Sample> backward) {
    public static final TravelTimes NONE = new TravelTimes(List.of(), List.of());

    public record Sample(double secondOfDay, double seconds) {}

    public TravelTimes {
        forward = List.copyOf(forward);
        backward = List.copyOf(backward);
    }
}
