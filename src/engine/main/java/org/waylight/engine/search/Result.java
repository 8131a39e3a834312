package org.waylight.engine.search;

import java.util.List;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Units;

/**
 * A POI that was found, and the way to it.
 *
 * @param poi its index in the map's POIs
 * @param path empty if the POI is at the start, or paths were not wanted
 * @param seconds the travel time; NaN if the question is not about time
 */
public record Result(int poi, long lengthMm, List<Leg> path, double seconds) {
    public Result(int poi, long lengthMm, List<Leg> path) {
        this(poi, lengthMm, path, Double.NaN);
    }

    /** What it is ranked by, where that is one number: seconds, or else metres. */
    public double amount() {
        return Double.isNaN(seconds) ? Units.metres(lengthMm) : seconds;
    }
}
