package org.waylight.engine.verify;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;

/**
 * Holds an algorithm against its question's {@link Question#reference reference} on random queries, the smallest maps
 * first, and shrinks the cases that fail. The command line, the window and the tests all judge an answer by
 * {@link #check}.
 */
public record Verifier(Algorithm algorithm) {
    public static final int USUAL_ROUNDS = 1000;

    /** The maps are grids, and these are the numbers of junctions along a side of the first and of the last. */
    private static final int SMALLEST_SIDE = 2;

    private static final int LARGEST_SIDE = SmallMaps.LARGEST_FOR_BRUTE_FORCE;

    /** Taking roads away can get stuck above the least case, so several are shrunk. */
    private static final int MOST_FAILURES_SHRUNK = 24;

    private static final double LOOP_SIZE = 2.5;
    private static final String AN_ERROR = "an error: ";

    /**
     * A query that the algorithm answers wrongly.
     *
     * @param expected the reference's answer, in words
     * @param found the algorithm's answer in words, with its flaw if it has one
     */
    public record Failure(RoadMap map, Query query, String expected, String found) {}

    /**
     * The smallest failure, of the first few that were found and then shrunk until no road, POI, zone or bare junction
     * could be taken away. One that a project can hold exactly goes before any other. The same seed gives the same
     * cases.
     */
    public Optional<Failure> run(int rounds, int seed) {
        List<Failure> failures = new ArrayList<>();
        for (int round = 0; round < rounds && failures.size() < MOST_FAILURES_SHRUNK; round++) {
            Random random = SmallMaps.seeded(((long) seed << Integer.SIZE) + round);
            int side = SMALLEST_SIDE + (int) ((LARGEST_SIDE - SMALLEST_SIDE + 1L) * round / rounds);
            RoadMap map = SmallMaps.random(random, side).withTitle("A failing case", "");
            Optional<Failure> failure =
                    tryOn(RandomProblems.on(map, algorithm, random)).map(Verifier::shrunk);
            failure.ifPresent(failures::add);
            // An error may be a plug-in that hangs, which would be waited for in every further case.
            if (failure.filter(found -> found.found.startsWith(AN_ERROR)).isPresent()) {
                break;
            }
        }
        return failures.stream()
                .min(Comparator.comparing((Failure found) -> !Reductions.survivesSaving(found.map, found.query))
                        .thenComparingDouble(found -> sizeOf(found.map.network())));
    }

    /** A loop is harder to follow than two plain roads, and so counts for a little more. */
    private static double sizeOf(Network network) {
        return network.roads()
                .mapToDouble(road -> network.from(road) == network.to(road) ? LOOP_SIZE : 1)
                .sum();
    }

    /** One sentence for users on the outcome of {@link #run}. */
    public String verdict(Optional<Failure> failure, int rounds) {
        String reference = algorithm.question().reference().id();
        return failure.map(found ->
                        "On a map of " + Units.count(found.map.network().roadCount(), "road") + ", "
                                + algorithm.id() + " gives " + found.found + ", where " + reference + " gives "
                                + found.expected + ".")
                .orElse(algorithm.id() + " agrees with " + reference + " in " + Units.count(rounds, "random case")
                        + ".");
    }

    /**
     * Checks an answer on a small map: it must be complete, have no {@link AnswerKind#flaw flaw}, and {@link
     * AnswerKind#agrees agree} with the reference's. Empty if it passes.
     */
    public static Optional<Failure> check(Answer answer) {
        AnswerKind<?> kind = answer.question().answerKind();
        Answer reference = referenceAnswer(answer.map(), answer.query());
        Optional<String> flaw = answer.isComplete() ? kind.flawOf(answer) : Optional.of("it stopped at a limit");
        if (flaw.isEmpty() && kind.agrees(answer, reference)) {
            return Optional.empty();
        }
        String expected = kind.descriptionOf(reference);
        String found = kind.descriptionOf(answer);
        if (flaw.isPresent()) {
            found += " (" + flaw.get() + ")";
        } else if (found.equals(expected)) {
            // The difference is too fine for the words, so the numbers that were compared have to show it.
            expected += numbersOf(reference);
            found += numbersOf(answer);
        }
        return Optional.of(new Failure(answer.map(), answer.query(), expected, found));
    }

    /** Uses a new solver each time, so that the map and the query are all that it takes to repeat a failure. */
    private static Optional<Failure> tryOn(Problem problem) {
        Search.stopIfCancelled();
        Answer answer;
        try {
            answer = new Solver().answer(problem.map(), problem.query());
        } catch (InputException error) {
            Answer reference = referenceAnswer(problem.map(), problem.query());
            return Optional.of(new Failure(
                    problem.map(),
                    problem.query(),
                    reference.question().answerKind().descriptionOf(reference),
                    AN_ERROR + error.getMessage()));
        }
        return check(answer);
    }

    private static Answer referenceAnswer(RoadMap map, Query query) {
        return new Solver().answer(map, query.by(query.question().reference()));
    }

    private static String numbersOf(Answer answer) {
        return Arrays.stream(answer.question().answerKind().invariantsOf(answer))
                .mapToObj(Units::number)
                .collect(joining("; ", " [", "]"));
    }

    /** Takes the first {@linkplain Reductions simpler problem} that still fails, for as long as there is one. */
    private static Failure shrunk(Failure failure) {
        return Reductions.of(failure.map, failure.query)
                .map(Verifier::tryOn)
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(smaller -> smaller.map(Verifier::shrunk))
                .orElse(failure);
    }
}
