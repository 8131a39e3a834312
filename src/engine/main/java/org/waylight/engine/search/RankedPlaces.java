package org.waylight.engine.search;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The kind of answer that is a list of places, best first, each with the way to it. An algorithm gives them one by one
 * through {@link Search#report}.
 *
 * @param rank the numbers that a place is ranked by
 */
public record RankedPlaces(BiFunction<Answer, Result, double[]> rank) implements AnswerKind<List<Result>> {
    /** Places that are ranked by one number, their {@link Result#amount}. */
    public static final RankedPlaces BY_AMOUNT = new RankedPlaces((answer, result) -> new double[] {result.amount()});

    @Override
    public Optional<List<Result>> read(Answer answer) {
        return Optional.of(answer.results()).filter(results -> !results.isEmpty());
    }

    @Override
    public double[] invariants(Answer answer, List<Result> found) {
        return found.stream()
                .flatMapToDouble(result -> Arrays.stream(rank.apply(answer, result)))
                .toArray();
    }

    @Override
    public String describe(Answer answer, List<Result> found) {
        return found.stream()
                .map(result -> answer.map().pois().get(result.poi()).id() + " at "
                        + answer.question().objective().format(result.amount()))
                .collect(joining(", "));
    }
}
