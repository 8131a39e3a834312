package org.waylight.engine.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.TestMaps;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;
import org.waylight.engine.zones.ZoneRoute;

/** Verify must catch wrong algorithms. {@code EveryAlgorithmTest} shows that it passes right ones. */
class VerifierTest {
    /** The way from s to p is s-a then a>b, and that to q is s-c. */
    private static final RoadMap MAP =
            TestMaps.parse(2, "s-a 1 1", "a>b 2 2", "b>a 2 2", "s-c 4 2", "c-d 1 2", "p@b", "q@c", "r@d");

    private static final Leg S_TO_A = new Leg(0, 0, 1000);
    private static final Leg A_TO_B = new Leg(1, 0, 2000);
    private static final Leg S_TO_C = new Leg(3, 0, 4000);
    private static final Result P = new Result(0, 3000, List.of(S_TO_A, A_TO_B));
    private static final Result Q = new Result(1, 4000, List.of(S_TO_C));

    /** An algorithm that does whatever a test tells it to. */
    private record Scripted(Question question, Consumer<Search> script) implements Algorithm {
        @Override
        public String id() {
            return "scripted";
        }

        @Override
        public String title() {
            return "Scripted";
        }

        @Override
        public List<String> pseudoCode() {
            return List.of("follow the script");
        }

        @Override
        public void run(Search search) {
            script.accept(search);
        }
    }

    static Stream<Named<Algorithm>> faultyAlgorithms() {
        return Catalog.faulty().stream().map(algorithm -> Named.of(algorithm.id(), algorithm));
    }

    @ParameterizedTest
    @MethodSource("faultyAlgorithms")
    void findsAndShrinksTheFaultsThatPapersPrint(Algorithm faulty) {
        Verifier verifier = new Verifier(faulty);
        Optional<Verifier.Failure> found = verifier.run(Verifier.USUAL_ROUNDS, 1);
        Verifier.Failure failure = found.orElseThrow();
        assertThat(failure.map().network().roadCount()).isLessThanOrEqualTo(4);
        assertThat(Reductions.survivesSaving(failure.map(), failure.query())).isTrue();
        assertThat(failure.found()).isNotEqualTo(failure.expected());
        assertThat(Verifier.check(new Solver().answer(failure.map(), failure.query())))
                .contains(failure);
        assertThat(verifier.verdict(found, Verifier.USUAL_ROUNDS))
                .contains(faulty.id() + " gives", "where brute-force gives");
    }

    static Stream<Arguments> wrongResults() {
        Leg againstOneWay = new Leg(2, 2000, 0);
        return Stream.of(
                Arguments.of(
                        List.of(new Result(0, 3000, List.of(S_TO_A, againstOneWay)), Q),
                        "against the one-way road b>a"),
                Arguments.of(List.of(new Result(0, 3000, List.of(A_TO_B, S_TO_A)), Q), "jumps to road a>b"),
                Arguments.of(List.of(new Result(0, 3000, List.of(S_TO_A)), Q), "does not end at its destination"),
                Arguments.of(List.of(new Result(0, 3000, List.of(new Leg(0, 0, 3000))), Q), "not on the map"),
                Arguments.of(List.of(new Result(0, 2999, P.path()), Q), "is 3 m long, not 2.999 m"),
                Arguments.of(List.of(new Result(0, 3000, List.of()), Q), "does not end at its destination"),
                Arguments.of(List.of(P, P), "p is listed twice"),
                Arguments.of(List.of(Q, P), "q at 4 m, p at 3 m"),
                Arguments.of(List.of(P), "p at 3 m"),
                Arguments.of(List.of(new Result(2, 3000, List.of()), new Result(1, 4000, List.of())), "r at 3 m"));
    }

    @ParameterizedTest
    @MethodSource("wrongResults")
    void saysWhatIsWrongWithAListOfPlaces(List<Result> results, String complaint) {
        assertThat(check("nearest", Map.of("k", 2), results).orElseThrow().found())
                .contains(complaint);
    }

    @Test
    void acceptsRightPlacesWithOrWithoutPaths() {
        assertThat(check("nearest", Map.of("k", 2), List.of(P, Q))).isEmpty();
        assertThat(check("nearest", Map.of("k", 1), List.of(new Result(0, 3000, List.of()))))
                .isEmpty();
    }

    @Test
    void aSafePathMustBeShorterThanTheLimit() {
        assertThat(check("safest-nearby", Map.of("k", 1, "dc", 4.001), List.of(Q)))
                .isEmpty();
        assertThat(check("safest-nearby", Map.of("k", 1, "dc", 4), List.of(Q))
                        .orElseThrow()
                        .found())
                .contains("not shorter than d_c");
    }

    @Test
    void aTravelTimeMustBeThatOfItsPath() {
        Algorithm right = Catalog.algorithm("fastest-nearby", "td-ne");
        Algorithm hasty = new Scripted(right.question(), search -> answerBy(right, search)
                .results()
                .forEach(result -> search.report(
                        1, new Result(result.poi(), result.lengthMm(), result.path(), result.seconds() * 0.99))));
        assertThat(new Verifier(hasty).run(50, 1).orElseThrow().found()).contains("the path takes");
    }

    @ParameterizedTest
    @CsvSource({"zone-route, dijkstra, the path costs", "zone-crossing, naive, the line costs"})
    void aZoneCostMustBeThatOfItsRoute(String question, String id, String complaint) {
        Algorithm right = Catalog.algorithm(question, id);
        Algorithm boastful = new Scripted(right.question(), search -> answerBy(right, search)
                .finding(ZoneRoute.class)
                .ifPresent(route -> search.conclude(new ZoneRoute(
                        route.path(),
                        route.line(),
                        route.cost() * 0.99,
                        route.length(),
                        route.exposed(),
                        route.stretches()))));
        assertThat(new Verifier(boastful).run(50, 1).orElseThrow().found()).contains(complaint);
    }

    @Test
    void anExitMustBeOfTheRightKind() {
        Algorithm right = Catalog.algorithm("safe-exits", "basic");
        Algorithm careless = new Scripted(right.question(), search -> {
            Answer answer = answerBy(right, search);
            SafeRegion region = answer.finding(SafeRegion.class).orElseThrow();
            answer.results().forEach(result -> search.report(1, result));
            search.conclude(new SafeRegion(
                    region.legs(),
                    region.exits().stream()
                            .map(exit -> new SafeRegion.Exit(exit.place(), true, exit.beyond()))
                            .toList(),
                    region.range()));
        });
        Verifier.Failure failure = new Verifier(careless).run(50, 1).orElseThrow();
        assertThat(failure.found()).isNotEqualTo(failure.expected());
    }

    @Test
    void anErrorIsAFailure() {
        Algorithm refusing = new Scripted(Catalog.question("nearest"), search -> {
            throw new InputException("not today");
        });
        assertThat(new Verifier(refusing).run(1, 1).orElseThrow().found()).isEqualTo("an error: not today");
    }

    private static Answer answerBy(Algorithm algorithm, Search search) {
        return new Solver().answer(search.map(), search.query().by(algorithm));
    }

    private static Optional<Verifier.Failure> check(String question, Map<String, ?> settings, List<Result> results) {
        Algorithm scripted =
                new Scripted(Catalog.question(question), search -> results.forEach(result -> search.report(1, result)));
        return Verifier.check(new Solver()
                .answer(MAP, Query.of(scripted, TestMaps.at(MAP, "s")).withAll(settings, List.of())));
    }
}
