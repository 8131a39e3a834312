package org.waylight.engine.example;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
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

    private static final int SEPARATION_SAMPLES = 16;

    private Scores() {}

    /** Rises evenly between a poor value and a good one, which may be the lower of the two. */
    public static double ramp(double value, double poor, double good) {
        double share = (value - poor) / (good - poor);
        return share > 0 ? LEAST + (1 - LEAST) * Math.min(1, share) : LEAST;
    }

    public static double of(boolean isShown) {
        return isShown ? 1 : LEAST;
    }

    /**
     * Whether as many places were found as were wanted, their markers stand clear of each other and of the start, and
     * their paths fan out.
     */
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
        return found
                * found
                * ramp(closest / Framing.widthFor(candidate.subject()), 0.03, 0.18)
                * ramp(commonShare(results), 1.4, 0.1);
    }

    /**
     * How far the widest swing of a path lies from another, as a share of the width of a scene's view. Two ways along
     * opposite pavements share no road, but are one line to the eye, and this tells them from a real detour.
     */
    public static double separation(Trials trials, Scene scene, List<Leg> path, List<Leg> other) {
        Network network = trials.map().network();
        Set<Integer> roads = new HashSet<>();
        other.forEach(leg -> roads.add(leg.road()));
        double widest = 0;
        for (int i = 0; i < path.size(); i += 1 + path.size() / SEPARATION_SAMPLES) {
            if (!roads.contains(path.get(i).road()) && !other.isEmpty()) {
                Point point = network.shapes().pointAt(path.get(i).road(), 0.5);
                double least = Double.MAX_VALUE;
                for (Leg leg : other) {
                    least = Math.min(least, network.shapes().distanceSquared(leg.road(), point.x(), point.y()));
                }
                widest = Math.max(widest, least);
            }
        }
        return widest == 0 ? 0 : Math.sqrt(widest) / Framing.widthFor(scene.subject());
    }

    /** The share of the first result's path along which all results still go together, as out of a dead end. */
    private static double commonShare(List<Result> results) {
        if (results.size() < 2) {
            return 0;
        }
        List<Leg> first = results.get(0).path();
        int common = first.size();
        for (Result result : results) {
            int legs = 0;
            while (legs < Math.min(common, result.path().size())
                    && result.path().get(legs).equals(first.get(legs))) {
                legs++;
            }
            common = legs;
        }
        return (double) Paths.lengthMm(first.subList(0, common)) / Math.max(1, Paths.lengthMm(first));
    }
}
