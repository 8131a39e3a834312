package org.waylight.engine.exits;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.RankedPlaces;
import org.waylight.engine.trace.Figure;

/** The kind of answer that is a set of places together with the {@link SafeRegion} in which that set stays the same. */
record SafeRegionKind() implements AnswerKind<SafeRegion> {
    @Override
    public Optional<SafeRegion> read(Answer answer) {
        return answer.finding(SafeRegion.class);
    }

    @Override
    public double[] invariants(Answer answer, SafeRegion found) {
        return DoubleStream.concat(
                        Arrays.stream(RankedPlaces.BY_AMOUNT.invariantsOf(answer)),
                        found.legs().stream()
                                .flatMapToDouble(leg -> DoubleStream.of(leg.road(), leg.fromMm(), leg.toMm())))
                .toArray();
    }

    @Override
    public String describe(Answer answer, SafeRegion found) {
        String region = "a region of "
                + Units.distance(Units.metres(
                        found.legs().stream().mapToLong(Leg::lengthMm).sum()));
        return answer.results().isEmpty() ? region : RankedPlaces.BY_AMOUNT.descriptionOf(answer) + ", " + region;
    }

    @Override
    public List<Figure> figures(Answer answer, SafeRegion found) {
        return found.figures(answer.map().network());
    }
}
