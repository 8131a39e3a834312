package org.waylight.engine.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.TestMaps;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Limits;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.verify.SmallMaps;

class SafestNearbyTest {
    /*
     * The paper's figure 2, as three ways from s to p, with level,length on each road.
     *
     *   P1  s -4,1- a -4,3- b -5,3- c -5,2- p
     *   P2  s -1,1- d -2,1- e -4,1- f -5,2- p
     *   P3  s -1,1- g -2,2- h -2,2- i -5,4- p
     */
    private static final RoadMap FIGURE_2 = TestMaps.parse(
            5, "s-a 1 4", "a-b 3 4", "b-c 3 5", "c-p 2 5", "s-d 1 1", "d-e 1 2", "e-f 1 4", "f-p 2 5", "s-g 1 1",
            "g-h 2 2", "h-i 2 2", "i-p 4 5", "p1@p");

    static Stream<String> algorithms() {
        return SafestNearby.QUESTION.algorithms().stream().map(Algorithm::id);
    }

    @Test
    void figure2HasThePapersScores() {
        assertThat(Stream.of(new long[] {0, 0, 0, 4000, 5000}, new long[] {1000, 1000, 0, 1000, 2000}, new long[] {
                            1000, 4000, 0, 0, 4000
                        })
                        .map(exposure -> Math.round(1
                                / SafestNearby.score(exposure, 10).orElseThrow().doubleValue())))
                .containsExactly(45L, 11012L, 14004L);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void figure2TakesP1UntilItIsTooLong(String algorithm) {
        assertThat(exposure(ask(FIGURE_2, algorithm, "s", 10))).containsExactly(0, 0, 0, 4000, 5000);
        assertThat(exposure(ask(FIGURE_2, algorithm, "s", 9.0004))).containsExactly(0, 0, 0, 4000, 5000);
        assertThat(exposure(ask(FIGURE_2, algorithm, "s", 9))).containsExactly(1000, 1000, 0, 1000, 2000);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void aLessSafeButShorterPathSurvivesAtASharedJunction(String algorithm) {
        RoadMap map = TestMaps.parse(2, "s-a 4 2", "a-v 4 2", "s-v 2 1", "v-p 5 2", "p1@p");
        assertThat(exposure(ask(map, algorithm, "s", 10))).containsExactly(2000, 5000);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void aMillimetreOnTheLowestOfFifteenLevelsOutweighsKilometres(String algorithm) {
        RoadMap map = TestMaps.parse(15, "s-p 0.001 1", "s-a 900000 2", "a-p 900000 2", "p1@p");
        assertThat(ask(map, algorithm, "s", 1e12).results().get(0).lengthMm()).isEqualTo(1_800_000_000);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void aShortAnswerSaysWhatWouldHelp(String algorithm) {
        RoadMap map = TestMaps.parse(2, "s-a 940 1", "a-b 60 1", "x-y 5 1", "p@a", "q@b");
        assertThat(ask(map, algorithm, "s", 500).remark())
                .contains("The nearest place is 940 m away: raise the longest trip, d_c.");
        assertThat(ask(map, algorithm, "s", 950).remark())
                .contains("Only 1 place in reach. The next is 1,000 m away: raise the longest trip, d_c.");
        assertThat(ask(map, algorithm, "s", 5000).remark()).contains("The map has only 2 places.");
        assertThat(ask(map, algorithm, "x", 5000).remark().orElseThrow()).contains("island");
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void aSearchAtItsLimitSaysSo(String algorithm) {
        Query query = Query.of(Catalog.algorithm("safest-nearby", algorithm), TestMaps.at(FIGURE_2, "s"));
        Answer answer = new Solver(new Limits(2, Duration.ofHours(1))).answer(FIGURE_2, query);
        assertThat(answer.isComplete()).isFalse();
        assertThat(answer.remark().orElseThrow()).contains("limit of 2 paths");
    }

    @Test
    void aParameterOutOfRangeIsRefusedWithItsRange() {
        Query query = Query.of(SafestNearby.QUESTION.algorithms().get(0), Location.atVertex(0));
        assertThatThrownBy(() -> query.with("k", 2.5))
                .hasMessage("k must be a whole number from 1 to 1,000,000, not 2.5");
        assertThatThrownBy(() -> query.with("dc", 0)).hasMessageStartingWith("dc must be a number from 0.001 to");
        assertThatThrownBy(() -> query.with("measure", "best")).hasMessageContaining("exposure, minimum, product");
    }

    @Test
    void anInterruptedSearchStopsAndLeavesTheSolverUsable() {
        RoadMap map = SmallMaps.random(new Random(3), 120);
        Query query = Query.of(Catalog.algorithm("safest-nearby", "ine"), Location.atVertex(7260))
                .with("k", 60)
                .with("dc", 200);
        Solver solver = new Solver();
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> solver.answer(map, query)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(solver.answer(map, query).results())
                .isNotEmpty()
                .isEqualTo(new Solver().answer(map, query).results());
    }

    private static Answer ask(RoadMap map, String algorithm, String from, double limit) {
        return new Solver()
                .answer(
                        map,
                        Query.of(Catalog.algorithm("safest-nearby", algorithm), TestMaps.at(map, from))
                                .with("dc", limit));
    }

    private static long[] exposure(Answer answer) {
        return answer.map().safety().exposureMm(answer.results().get(0).path());
    }
}
