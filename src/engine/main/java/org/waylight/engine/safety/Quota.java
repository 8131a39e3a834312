package org.waylight.engine.safety;

/**
 * Which ends of a {@link Corridor} a {@link LevelPass} must reach. The first few are certain to be results. The others
 * are equally safe on all earlier levels, and compete for the places that are left.
 *
 * @param certain how many of the first ends must all be reached
 * @param open how many of the other ends must be reached, the cheapest first
 */
record Quota(int certain, int open) {
    static final Quota ONE_END = new Quota(1, 0);
}
