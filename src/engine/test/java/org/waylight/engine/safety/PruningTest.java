package org.waylight.engine.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.RandomEdits;
import org.waylight.engine.TestMaps;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RandomPois;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.engine.verify.SmallMaps;

/** Each rule on a map made for it, and all of them on maps too large for brute force. */
class PruningTest {
    private final Solver solver = new Solver();

    @ParameterizedTest
    @ValueSource(strings = {"ct-tree", "snvd"})
    void aPathMayTouchAComponentAndLeaveFromTheSameVertex(String algorithm) {
        RoadMap map = TestMaps.parse(2, "q-v 1 1", "v-p 1 1", "v-w 1 2", "p1@p");
        assertThat(TestMaps.ids(ask(map, algorithm, "q", 1, 10))).containsExactly("p1");
    }

    /** As in the paper's figure 5: 10 m to the border vertex, then 11 m to another and 13 m to a POI, with d_c 20. */
    @Test
    void rule3PrunesAtTheBorderOfFigure5() {
        RoadMap map = TestMaps.parse(
                2, "v0-v5 10 1", "v5-m 5 2", "m-v1 6 2", "m-v3 8 2", "v1-x 1 1", "v0-y 19 1", "p3@v3", "near@y");
        assertThat(ask(map, "ct-tree", "v0", 2, 20).pruned(SafestNearby.COMPONENT_OUT_OF_RANGE))
                .isEqualTo(1);
        assertThat(ask(map, "ct-tree", "v0", 2, 21.5).pruned(SafestNearby.COMPONENT_OUT_OF_RANGE))
                .isZero();
    }

    @Test
    void rule4PrunesOnceAComponentsPlacesAreFound() {
        RoadMap map = TestMaps.parse(3, "s-a 8 2", "a-v 8 2", "s-v 6 1", "v-p 1 2", "s-far 18 1", "p1@p", "p2@far");
        assertThat(ask(map, "ct-tree", "s", 2, 20).pruned(SafestNearby.COMPONENT_EXHAUSTED))
                .isEqualTo(1);
    }

    @Test
    void ctTreeRefusesTheProductWithTheReason() {
        Query query = Query.of(Catalog.algorithm("safest-nearby", "ct-tree"), Location.atVertex(0))
                .with("measure", "product");
        assertThatThrownBy(() -> solver.answer(TestMaps.parse(2, "a-b 1 1"), query))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a long safe path can lose");
    }

    @Test
    void theTraceOfACtTreeSearchClimbsThroughGrowingComponents() {
        RoadMap map = TestMaps.parse(3, "s-a 50 3", "s-b 1 2", "b-c 1 1", "tooFar@a", "p@c");
        Tracer tracer = Tracer.recording();
        solver.answer(
                map,
                Query.of(Catalog.algorithm("safest-nearby", "ct-tree"), TestMaps.at(map, "s"))
                        .with("k", 1)
                        .with("dc", 10),
                tracer);
        Trace trace = tracer.finish();
        assertThat(IntStream.rangeClosed(1, trace.size())
                        .mapToObj(position ->
                                trace.noteAt(position).orElseThrow().focus().cardinality())
                        .distinct())
                .containsExactly(1, 2, 3);
    }

    @Test
    void allAgreeWithExpansionOnLargerMapsAndEveryRuleFires() {
        List<Algorithm> algorithms = Stream.concat(
                        SafestNearby.QUESTION.algorithms().stream(),
                        Stream.of(0, Integer.MAX_VALUE)
                                .map(labelsPerNode ->
                                        new GuidedSearch(30, new GoalDirectedSearch.Effort(1, labelsPerNode))))
                .toList();
        Set<Integer> fired = new TreeSet<>();
        for (int seed = 0; seed < 150; seed++) {
            Random random = SmallMaps.seeded(seed);
            List<RoadMap> history = new ArrayList<>(List.of(SmallMaps.random(random, 16)));
            for (int round = 0; round < 4; round++) {
                RoadMap map = RandomEdits.next(random, history);
                Location from = SmallMaps.somewhere(random, map);
                int k = 1 + random.nextInt(10);
                int limit = 10 + random.nextInt(60);
                int height = 1 + random.nextInt(14);
                Set<List<String>> answers = new HashSet<>();
                for (Algorithm algorithm : algorithms) {
                    Query query = Query.of(algorithm, from).with("k", k).with("dc", limit);
                    Answer answer =
                            solver.answer(map, algorithm.parameters().isEmpty() ? query : query.with("height", height));
                    answers.add(answer.results().stream()
                            .map(result -> Arrays.toString(map.safety().exposureMm(result.path())))
                            .toList());
                    algorithm.rules().stream()
                            .filter(rule -> answer.pruned(rule) > 0)
                            .forEach(rule -> fired.add(rule.number()));
                }
                assertThat(answers).as("seed %d", seed).hasSize(1);
            }
        }
        assertThat(fired).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"guided", "ine", "rtree", "ct-tree", "snvd"})
    void aHugeLimitWithTooFewPlacesCostsLittle(String algorithm) {
        RoadMap bare = IntStream.range(0, 99)
                .mapToObj(seed -> SmallMaps.random(SmallMaps.seeded(seed), 60))
                .filter(map -> map.safety().levels() == 15)
                .findFirst()
                .orElseThrow();
        RoadMap map = bare.withPois(RandomPois.scatter(bare.network(), 0.001, 1));
        Answer answer = ask(map, algorithm, "v1830", 50, 1e12);
        assertThat(answer.results()).hasSizeBetween(1, 4);
        assertThat(answer.settled()).isLessThan(5L * map.network().vertexCount());
    }

    @Test
    void guidedDoesNotFloodTheSafeRoadsFarBeyondTheLimit() {
        List<String> parts = new ArrayList<>(List.of("v0-p 1 1", "p1@p"));
        IntStream.range(0, 300).forEach(i -> parts.add("v" + i + "-v" + (i + 1) + " 10 2"));
        RoadMap map = TestMaps.parse(2, parts.toArray(String[]::new));
        Algorithm uncontracted = new GuidedSearch(1, GoalDirectedSearch.Effort.USUAL);
        Answer answer = solver.answer(
                map, Query.of(uncontracted, TestMaps.at(map, "v0")).with("dc", 20));
        assertThat(TestMaps.ids(answer)).containsExactly("p1");
        assertThat(answer.settled()).isLessThan(20);
    }

    private Answer ask(RoadMap map, String algorithm, String from, int k, double limit) {
        return solver.answer(
                map,
                Query.of(Catalog.algorithm("safest-nearby", algorithm), TestMaps.at(map, from))
                        .with("k", k)
                        .with("dc", limit));
    }
}
