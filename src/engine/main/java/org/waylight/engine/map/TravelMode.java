package org.waylight.engine.map;

/** How one travels, which decides the ways that are open their direction, and their modelled times. */
public enum TravelMode {
    WALK,
    BIKE,
    CAR
}
