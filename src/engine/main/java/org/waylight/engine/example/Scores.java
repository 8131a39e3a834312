package org.waylight.engine.example;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.Result;

/**
 * Factors from {@value #LEAST} to 1, one for each thing that a candidate should show. Their product favours a candidate
 * that shows everything fairly well. None is 0, so the others still decide on a map where one thing cannot be shown.
 */
public final class Scores {
    /** The factor of something that is not shown at all. */
    public static final double LEAST = 0.03;

    private Scores() {}

    /** Rises evenly between a poor value and a good one, which may be the lower of the two. */
    public static double ramp(double value, double poor, double good) {
        double share = (value - poor) / (good - poor);
        return share > 0 ? LEAST + (1 - LEAST) * Math.min(1, share) : LEAST;
    }

    public static double of(boolean isShown) {
        return isShown ? 1 : LEAST;
    }

    /** Whether as many places were found as were wanted, and their markers stand clear of each other and the start. */
    public static double ofPlaces(Trials trials, Scene candidate, List<Result> results) {
        List<Point> markers = new ArrayList<>(List.of(candidate.pins().start()));
        results.stream()
                .limit(2L * Trials.USUAL_K)
                .forEach(result -> markers.add(trials.map().pois().point(result.poi())));
        double closest = Double.MAX_VALUE;
        for (int i = 1; i < markers.size(); i++) {
            for (int j = 0; j < i; j++) {
                closest = Math.min(closest, markers.get(i).distanceTo(markers.get(j)));
            }
        }
        double found = of(results.size() >= trials.k());
        return found * found * ramp(closest / Framing.widthFor(candidate.subject()), 0.03, 0.18);
    }

    /** The share of a path's length that lies off the roads of another. */
    public static double ownShare(List<Leg> path, List<Leg> other) {
        Set<Integer> roads = other.stream().map(Leg::road).collect(Collectors.toSet());
        long ownMm = path.stream()
                .filter(leg -> !roads.contains(leg.road()))
                .mapToLong(Leg::lengthMm)
                .sum();
        return (double) ownMm / Math.max(1, Paths.lengthMm(path));
    }
}
