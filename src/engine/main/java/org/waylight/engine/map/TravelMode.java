package org.waylight.engine.map;

/** How one travels. It decides which ways are open, in which directions, and how their times are modelled. */
public enum TravelMode {
    WALK,
    BIKE,
    CAR
}
