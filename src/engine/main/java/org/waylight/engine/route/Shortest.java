package org.waylight.engine.route;

import java.util.Optional;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;

/** The shortest route, which a run that need not find it keeps beside its own to show by how much it missed. */
public record Shortest(Route route) {
    /** Present if a run found a route by an algorithm or a setting that is not exact. */
    public static Optional<Shortest> of(Answer answer) {
        return answer.finding(Shortest.class);
    }

    /** How much longer another route is. */
    public long excessMm(Route found) {
        return found.lengthMm() - route.lengthMm();
    }

    /** One sentence on how another route compares. */
    String verdictOn(Route found) {
        long excessMm = excessMm(found);
        if (excessMm == 0) {
            return "This search is not exact, though here it found a shortest route.";
        }
        double percent = 100.0 * excessMm / route.lengthMm();
        return "This search is not exact: its route is " + Units.distance(Units.metres(excessMm)) + " ("
                + (percent < 0.1 ? "under 0.1" : Units.number(Math.round(10 * percent) / 10.0))
                + "%) longer than the shortest.";
    }
}
