package org.waylight.engine.exits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.RankedPlaces;
import org.waylight.engine.search.Result;
import org.waylight.engine.trace.Figure;

/** The kind of answer that is a set of places together with the {@link SafeRegion} in which that set stays the same. */
record SafeRegionKind() implements AnswerKind<SafeRegion> {
    @Override
    public Optional<SafeRegion> read(Answer answer) {
        return answer.finding(SafeRegion.class);
    }

    /** The results' distances, which places they are, the stretches of the region, and its exits with their kinds. */
    @Override
    public double[] invariants(Answer answer, SafeRegion found) {
        DoubleStream distances = answer.results().stream().mapToDouble(Result::amount);
        DoubleStream places = answer.results().stream().mapToDouble(Result::poi).sorted();
        DoubleStream stretches = merged(found.legs()).stream()
                .flatMapToDouble(leg -> DoubleStream.of(leg.road(), leg.fromMm(), leg.toMm()));
        DoubleStream exits = found.exits().stream()
                .map(exit -> new double[] {
                    exit.place().vertex(), exit.place().road(), exit.place().offsetMm(), exit.inclusive() ? 1 : 0
                })
                .sorted(Arrays::compare)
                .flatMapToDouble(Arrays::stream);
        return Stream.of(distances, places, stretches, exits)
                .flatMapToDouble(part -> part)
                .toArray();
    }

    @Override
    public String describe(Answer answer, SafeRegion found) {
        String region = "a region of " + Units.distance(Units.metres(Paths.lengthMm(found.legs()))) + " with "
                + Units.count(found.exits().size(), "exit");
        return answer.results().isEmpty() ? region : RankedPlaces.BY_AMOUNT.descriptionOf(answer) + ", " + region;
    }

    @Override
    public List<Figure> figures(Answer answer, SafeRegion found) {
        return found.figures(answer.map().network());
    }

    /** The same stretches of road in one form: in order, with legs that touch joined and single points left out. */
    private static List<Leg> merged(List<Leg> legs) {
        List<Leg> merged = new ArrayList<>();
        for (Leg leg : legs.stream()
                .sorted(Comparator.comparingInt(Leg::road).thenComparingInt(Leg::fromMm))
                .toList()) {
            int last = merged.size() - 1;
            if (last >= 0
                    && merged.get(last).road() == leg.road()
                    && merged.get(last).toMm() == leg.fromMm()) {
                merged.set(last, new Leg(leg.road(), merged.get(last).fromMm(), leg.toMm()));
            } else if (leg.lengthMm() > 0) {
                merged.add(leg);
            }
        }
        return merged;
    }
}
