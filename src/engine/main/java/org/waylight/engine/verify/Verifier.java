package org.waylight.engine.verify;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.Catalog;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.Units;
import org.waylight.engine.map.Zone;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;
import org.waylight.engine.zones.ZoneRoute;
import org.waylight.engine.zones.Zones;

/** Runs an algorithm and its question's plainest one on random queries, the smallest maps first. */
public record Verifier(Algorithm algorithm) {
    public static final int USUAL_ROUNDS = 1000;
    private static final Map<String, String> REFERENCES = Map.of(
            "safest-nearby",
            "ine",
            "nearest",
            "ine",
            "fastest-nearby",
            "td-ne",
            "zone-route",
            "dijkstra",
            "zone-crossing",
            "naive",
            "safe-exits",
            "basic");
    private static final int SIZES = 4;

    /** A query on which the two disagree, and from whose map no road and no POI can be taken away. */
    public record Failure(RoadMap map, Query query, String expected, String found) {}

    public Algorithm reference() {
        return Catalog.algorithm(
                algorithm.question().id(),
                requireNonNull(REFERENCES.get(algorithm.question().id())));
    }

    public Optional<Failure> run(int rounds, int seed) {
        return IntStream.range(0, rounds)
                .boxed()
                .flatMap(round -> {
                    Search.stopIfCancelled();
                    Random random = SmallMaps.seeded(((long) seed << Integer.SIZE) + round);
                    int side = 2 + (int) ((long) SIZES * round / rounds);
                    Supplier<Point> anywhere = () -> new Point(random.nextInt(3 * side), random.nextInt(3 * side));
                    RoadMap map = SmallMaps.random(random, side)
                            .withZones(IntStream.range(0, algorithm.question().usesZones() ? side : 0)
                                    .<Zone>mapToObj(i ->
                                            new Zone.Circle("z" + i, anywhere.get(), 0.5 + 2 * random.nextDouble()))
                                    .toList());
                    Query query = algorithm.question().equals(Zones.CROSSING)
                            ? Query.between(algorithm, anywhere.get(), anywhere.get())
                            : Query.between(
                                    algorithm, SmallMaps.somewhere(random, map), SmallMaps.somewhere(random, map));
                    return check(map.withTitle("A failing case", ""), withSettings(query, random)).stream();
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

    /** Across open ground only alpha 0 has one right answer. */
    private Query withSettings(Query query, Random random) {
        Question question = algorithm.question();
        if (question.usesZones()) {
            return query.with("alpha", question.equals(Zones.ROUTE) ? random.nextInt(4) / 4.0 : 0);
        }
        Query counted = question.isMoving() && random.nextInt(3) > 0
                ? query.with("r", random.nextInt(8))
                : query.with("k", 1 + random.nextInt(4));
        return question.usesSafety()
                ? counted.with("dc", 1 + random.nextInt(30))
                : question.usesTime() ? counted.with("depart", random.nextInt(TimeOfDay.DAY)) : counted;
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
            double[] expected = valuesOf(right);
            double[] found = valuesOf(answer);
            boolean agrees = expected.length == found.length
                    && IntStream.range(0, found.length).allMatch(i -> Math.abs(expected[i] - found[i]) < 5e-4)
                    && right.finding(SafeRegion.class)
                            .map(SafeRegion::legs)
                            .equals(answer.finding(SafeRegion.class).map(SafeRegion::legs));
            return agrees ? Optional.empty() : Optional.of(new Failure(map, query, inWords(right), inWords(answer)));
        } catch (InputException fault) {
            return Optional.of(new Failure(map, query, inWords(right), "an error: " + fault.getMessage()));
        }
    }

    /** What must agree however ties fall. */
    private static double[] valuesOf(Answer answer) {
        boolean bySafety = answer.query().algorithm().question().usesSafety();
        return DoubleStream.concat(
                        answer.finding(ZoneRoute.class).stream().mapToDouble(ZoneRoute::cost),
                        answer.results().stream()
                                .flatMapToDouble(result -> bySafety
                                        ? Arrays.stream(answer.map().safety().exposureMm(result.path()))
                                                .asDoubleStream()
                                        : DoubleStream.of(result.amount())))
                .toArray();
    }

    private static String inWords(Answer answer) {
        Question.Cost cost = answer.query().algorithm().question().cost();
        String words = Stream.of(
                        answer.results().stream()
                                .map(result ->
                                        answer.map().pois().get(result.poi()).id() + " at "
                                                + cost.format(result.amount())),
                        answer.finding(ZoneRoute.class).stream()
                                .map(route -> "a cost of " + Units.number(route.cost())),
                        answer.finding(SafeRegion.class).stream()
                                .map(region -> "a region of "
                                        + cost.format(Units.metres(region.legs().stream()
                                                .mapToLong(Leg::lengthMm)
                                                .sum()))))
                .flatMap(part -> part)
                .collect(joining(", "));
        return words.isEmpty() ? "nothing" : words;
    }
}
