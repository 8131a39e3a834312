package org.waylight.engine.safety;

import org.waylight.engine.map.Units;

/**
 * How long a safest route may be. A run keeps it as a finding whenever any road joins its ends.
 *
 * @param limitMm the least length that is too long
 */
public record Allowance(long shortestMm, long limitMm) {
    /** A d_c under which there is a route: one metre more than the shortest as that is shown. */
    public double enoughMetres() {
        return Math.rint(Units.metres(shortestMm)) + 1;
    }
}
