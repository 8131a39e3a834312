package org.waylight.formats.roads;

/** How one travels, which decides the ways that are open and their direction. */
public enum Mode {
    WALK,
    BIKE,
    CAR
}
