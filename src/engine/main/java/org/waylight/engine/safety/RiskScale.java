package org.waylight.engine.safety;

import java.util.Arrays;
import java.util.List;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;

/**
 * One number for a route's risk, by which the routes between two ends are described and charted. Exposure has none of
 * its own, so it is the metres on a few of the riskiest levels. For the product it is minus the product's logarithm.
 *
 * @param riskyLevels how many levels, from 1 up, count as risky
 */
public record RiskScale(RoadMap map, Measure measure, int riskyLevels) {
    /** The least and the greatest share of the levels that counts as risky, rounded up. */
    private static final double LEAST_SHARE = 0.2;

    private static final double GREATEST_SHARE = 0.4;

    /**
     * A scale on which the safest route has less risk than the shortest, if it is safer at all. Within its bounds it
     * ends at the safest route's worst level, so that it tells good routes apart. That route may have more metres on
     * those levels together, since any number on one level are worth one on the level below. The scale then ends at the
     * first level on which the two differ.
     */
    static RiskScale between(Route shortest, Route safest, RoadMap map, Measure measure) {
        int levels = map.safety().levels();
        double bounded = Math.max(
                LEAST_SHARE * levels, Math.min(GREATEST_SHARE * levels, ParetoFront.worstLevel(map, safest.path())));
        RiskScale usual = new RiskScale(map, measure, Math.min(levels - 1, (int) Math.ceil(bounded)));
        int firstDifference = Arrays.mismatch(
                map.safety().exposureMm(shortest.path()), map.safety().exposureMm(safest.path()));
        return firstDifference < 0 || usual.of(safest) < usual.of(shortest)
                ? usual
                : new RiskScale(map, measure, firstDifference + 1);
    }

    public double of(Route route) {
        if (measure == Measure.PRODUCT) {
            return -ParetoFront.logOfProduct(map, route.path());
        }
        return Units.metres(Paths.lengthMm(riskyLegs(route)));
    }

    /** The stretches of a route that lie on the risky levels. */
    public List<Leg> riskyLegs(Route route) {
        return route.path().stream()
                .filter(leg -> map.safety().level(leg.road()) <= riskyLevels)
                .toList();
    }

    public String format(double amount) {
        return measure == Measure.PRODUCT ? Units.number(Math.rint(10 * amount) / 10) : Units.distance(amount);
    }

    /** What the number stands for, as in "79% less on the 2 riskiest levels". */
    public String phrase() {
        if (measure == Measure.PRODUCT) {
            return "risk, by the product of levels";
        }
        return riskyLevels == 1 ? "on the riskiest level" : "on the " + riskyLevels + " riskiest levels";
    }
}
