package org.waylight.engine.verify;

import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;

/** Runs an algorithm and its question's plainest one on random queries, the smallest maps first. */
public record Verifier(Algorithm algorithm) {
    public static final int USUAL_ROUNDS = 1000;

    private static final int SIZES = 4;

    /** A query on which the two disagree, and from whose map no road and no POI can be taken away. */
    public record Failure(RoadMap map, Query query, String expected, String found) {}

    public Algorithm reference() {
        return algorithm.question().reference();
    }

    public Optional<Failure> run(int rounds, int seed) {
        return IntStream.range(0, rounds)
                .boxed()
                .flatMap(round -> {
                    Search.stopIfCancelled();
                    Random random = SmallMaps.seeded(((long) seed << Integer.SIZE) + round);
                    int side = 2 + (int) ((long) SIZES * round / rounds);
                    Supplier<Point> anywhere = () -> new Point(random.nextInt(3 * side), random.nextInt(3 * side));
                    RoadMap map = SmallMaps.random(random, side).withTitle("A failing case", "");
                    Query query = algorithm.question().ends() == Question.Ends.TWO_ANYWHERE
                            ? Query.between(algorithm, anywhere.get(), anywhere.get())
                            : Query.between(
                                    algorithm, SmallMaps.somewhere(random, map), SmallMaps.somewhere(random, map));
                    Problem problem = algorithm.question().randomProblem(random, new Problem(map, query));
                    return check(problem.map(), problem.query()).stream();
                })
                .findFirst()
                .map(this::shrunk);
    }

    public String verdict(Optional<Failure> failure, int rounds) {
        return failure.map(found -> "On a map of "
                        + Units.count(found.map.network().roadCount(), "road") + ", " + algorithm.id() + " gives "
                        + found.found + ", where " + reference().id() + " gives " + found.expected + ".")
                .orElse(algorithm.id() + " agrees with " + reference().id() + " in "
                        + Units.count(rounds, "random case") + ".");
    }

    private Failure shrunk(Failure failure) {
        RoadMap map = failure.map;
        Predicate<RoadMap> keepsTheEnds = smaller -> Stream.of(failure.query.from(), failure.query.to())
                .allMatch(end -> smaller.network().contains(end)
                        && (!end.isVertex()
                                || smaller.network().outgoing().count(end.vertex())
                                                + smaller.network().incoming().count(end.vertex())
                                        > 0));
        return Stream.concat(
                        map.network().roads().mapToObj(road -> MapEdits.removeRoad(map, road)),
                        map.pois().indices().mapToObj(poi -> MapEdits.removePoi(map, poi)))
                .filter(keepsTheEnds)
                .flatMap(smaller -> check(smaller, failure.query).stream())
                .findFirst()
                .map(this::shrunk)
                .orElse(failure);
    }

    private Optional<Failure> check(RoadMap map, Query query) {
        Answer right = new Solver().answer(map, query.by(reference()));
        try {
            Answer answer = new Solver().answer(map, query);
            double[] expected = algorithm.question().answerKind().invariantsOf(right);
            double[] found = algorithm.question().answerKind().invariantsOf(answer);
            boolean agrees = expected.length == found.length
                    && IntStream.range(0, found.length).allMatch(i -> Math.abs(expected[i] - found[i]) < 5e-4);
            return agrees ? Optional.empty() : Optional.of(new Failure(map, query, inWords(right), inWords(answer)));
        } catch (InputException fault) {
            return Optional.of(new Failure(map, query, inWords(right), "an error: " + fault.getMessage()));
        }
    }

    private static String inWords(Answer answer) {
        return answer.question().answerKind().descriptionOf(answer);
    }
}
