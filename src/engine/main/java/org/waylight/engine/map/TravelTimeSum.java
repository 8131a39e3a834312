package org.waylight.engine.map;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Adds up the travel times of the parts of one road, for each direction and each moment of the day. */
final class TravelTimeSum {
    private final List<Term> terms = new ArrayList<>();

    private record Term(TravelTimes times, double share, boolean isReversed) {
        TravelTimeProfile of(boolean isBackward) {
            return times.of(isBackward != isReversed);
        }
    }

    /** Adds a share of another road's times. That road may be drawn in the opposite direction. */
    void add(TravelTimes times, double share, boolean isReversed) {
        terms.add(new Term(times, share, isReversed));
    }

    /** The sum, multiplied by a factor. */
    TravelTimes times(double factor) {
        Term first = terms.get(0);
        if (terms.size() == 1 && first.share * factor == 1 && !first.isReversed) {
            return first.times;
        }
        TravelTimeProfile forward = profile(false, factor);
        TravelTimeProfile backward = profile(true, factor);
        return new TravelTimes(forward, backward.equals(forward) ? TravelTimeProfile.NONE : backward);
    }

    private TravelTimeProfile profile(boolean isBackward, double factor) {
        if (!terms.stream().allMatch(term -> term.of(isBackward).isKnown())) {
            return TravelTimeProfile.NONE;
        }
        SortedMap<Double, Double> points = new TreeMap<>();
        terms.forEach(term -> points.putAll(term.of(isBackward).points()));
        points.replaceAll((clock, ofOneTerm) -> Math.min(
                TravelTimeProfile.MOST_SECONDS,
                factor
                        * terms.stream()
                                .mapToDouble(
                                        term -> term.share * term.of(isBackward).at(clock))
                                .sum()));
        return TravelTimeProfile.of(points);
    }
}
