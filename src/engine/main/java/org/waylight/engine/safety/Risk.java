package org.waylight.engine.safety;

import java.util.List;
import org.waylight.engine.example.Scores;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.RoadMap;

/** One number for the risk of a path, by which examples from different starts can be compared. No search uses it. */
final class Risk {
    private Risk() {}

    /** The share of one path's risk that another avoids; 0 if the first has none. */
    static double avoidedShare(RoadMap map, List<Leg> safer, List<Leg> shortest) {
        double whole = of(map, shortest);
        return whole == 0 ? 0 : 1 - of(map, safer) / whole;
    }

    /**
     * A factor for a scene's score that falls as more of a path lies on roads with no data, which only count as safe.
     */
    static double scoreOfCoverage(RoadMap map, List<Leg> path) {
        return Scores.ramp((double) map.safety().noDataMm(path) / Math.max(1, Paths.lengthMm(path)), 0.15, 0);
    }

    /** The mean risk along a path; 0 for the empty path. */
    static double perMillimetre(RoadMap map, List<Leg> path) {
        return of(map, path) / Math.max(1, Paths.lengthMm(path));
    }

    /** Each millimetre counts by the cube of how far its level is below the safest, so the worst roads dominate. */
    private static double of(RoadMap map, List<Leg> path) {
        double risk = 0;
        for (Leg leg : path) {
            double below = map.safety().levels() - map.safety().level(leg.road());
            risk += below * below * below * leg.lengthMm();
        }
        return risk;
    }
}
