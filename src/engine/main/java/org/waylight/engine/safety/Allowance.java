package org.waylight.engine.safety;

import org.waylight.engine.map.Units;

/**
 * How long a safest route may be. A run keeps it as a finding whenever any road joins its ends.
 *
 * @param limitMm the least length that is too long
 */
public record Allowance(long shortestMm, long limitMm) {
    /** The least d_c in whole metres under which there is a route. */
    public double enoughMetres() {
        return Math.floor(Units.metres(shortestMm)) + 1;
    }
}
