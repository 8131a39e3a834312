package org.waylight.engine.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.TestMaps;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.verify.RandomProblems;
import org.waylight.engine.verify.SmallMaps;

/** Worked cases, and what brute force on small maps cannot show. */
class SafestRouteTest {
    /** Four ways from a to b, each longer and safer than the one before. */
    private static final RoadMap WAYS = TestMaps.parse(
            5, "a-b 100 1", "a-c 20 1", "c-b 84 5", "a-d 10 1", "d-b 120 4", "a-e 70 3", "e-b 70 5", "x-y 5 5");

    private final Solver solver = new Solver();

    private static Query trip(String algorithm, String from, String to) {
        return Query.between(
                Catalog.algorithm("safest-route", algorithm), TestMaps.at(WAYS, from), TestMaps.at(WAYS, to));
    }

    private Optional<Double> metres(Query query) {
        return Route.of(solver.answer(WAYS, query)).map(Route::metres);
    }

    @ParameterizedTest
    @ValueSource(strings = {"guided", "ine"})
    void aDetourIsInclusiveAndDcIsStrict(String algorithm) {
        Query query = trip(algorithm, "a", "b");

        assertThat(metres(query)).contains(130.0);
        assertThat(metres(query.with("dc", 130))).contains(104.0);
        assertThat(metres(query.with("dc", 140.001))).contains(140.0);
        assertThat(metres(query.with("detour", 0))).contains(100.0);
        assertThatThrownBy(() -> metres(query.with("dc", 130).with("detour", 5)))
                .hasMessageContaining("not both");
    }

    @ParameterizedTest
    @ValueSource(strings = {"guided", "ine"})
    void anAnswerWithNoRouteSaysWhatWouldHelp(String algorithm) {
        assertThat(solver.answer(WAYS, trip(algorithm, "a", "b").with("dc", 100))
                        .remark())
                .contains("No route is shorter than d_c, 100 m. The shortest is 100 m: raise d_c to 101 m or more.");
        assertThat(solver.answer(WAYS, trip(algorithm, "a", "x")).remark())
                .get()
                .asString()
                .contains("island");
        assertThat(solver.answer(WAYS, trip(algorithm, "a", "a")).remark())
                .get()
                .asString()
                .contains("one spot");
    }

    @Test
    void theBargainGetsMostOfTheGainForLittleOfTheDetour() {
        Answer answer = solver.answer(WAYS, trip("guided", "a", "b").with("detour", 50));
        RouteOptions options = RouteOptions.of(answer).orElseThrow();

        assertThat(options.routes()).map(Route::metres).containsExactly(100.0, 104.0, 140.0);
        assertThat(options.routes())
                .map(options::riskInWords)
                .containsExactly(
                        "100 m on the 2 riskiest levels",
                        "80% less on the 2 riskiest levels",
                        "100% less on the 2 riskiest levels");
        assertThat(RouteTradeOffs.of(solver, answer).routes())
                .map(Route::metres)
                .containsExactly(100.0, 104.0, 130.0, 140.0);
        assertThat(RouteOptions.of(solver.answer(WAYS, answer.query().withoutAlternatives())))
                .isEmpty();
    }

    /** One metre on level 1 is worse than any length on level 2, so both together would show the safest as riskier. */
    @Test
    void theScaleNeverShowsTheSafestAsRiskier() {
        RoadMap map = TestMaps.parse(10, "a-c 1 1", "c-b 99 10", "a-b 110 2");
        RouteOptions options = RouteOptions.of(solver.answer(
                        map, Query.between(new GuidedRouteSearch(), TestMaps.at(map, "a"), TestMaps.at(map, "b"))))
                .orElseThrow();

        assertThat(options.riskInWords(options.safest())).isEqualTo("100% less on the riskiest level");
    }

    @Test
    void onLargerMapsEveryRouteOnOfferIsTheSafestOfItsLength() {
        int bargains = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = SmallMaps.seeded(seed);
            Problem problem = RandomProblems.on(SmallMaps.random(random, 14), new GuidedRouteSearch(), random);
            Query query = problem.query().with("bound", "detour").with("detour", 60);
            Answer answer = solver.answer(problem.map(), query);
            Answer plain = solver.answer(problem.map(), query.by(new SafestRouteExpansion()));
            assertThat(query.question().answerKind().agrees(answer, plain))
                    .as("seed %d", seed)
                    .isTrue();
            for (RouteOptions options : RouteOptions.of(answer).stream().toList()) {
                assertThat(options.shortest().lengthMm())
                        .isEqualTo(answer.finding(Allowance.class).orElseThrow().shortestMm());
                assertThat(options.routes()).map(Route::lengthMm).isSorted().doesNotHaveDuplicates();
                RouteTradeOffs.of(solver, answer)
                        .including(options)
                        .forEach(route -> assertIsSafestOfItsLength(answer.with(route)));
                bargains += options.routes().size() / 3;
            }
        }
        assertThat(bargains).isGreaterThan(10);
    }

    private void assertIsSafestOfItsLength(Answer answer) {
        Query bounded = answer.query()
                .by(new SafestRouteExpansion())
                .with("bound", "length")
                .with("dc", Route.of(answer).orElseThrow().metres() + 0.001)
                .withoutAlternatives();
        AnswerKind<?> kind = answer.question().answerKind();

        assertThat(AnswerKind.areEqual(
                        kind.invariantsOf(answer), kind.invariantsOf(solver.answer(answer.map(), bounded))))
                .isTrue();
    }
}
