package org.waylight.engine.nearest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.RandomEdits;
import org.waylight.engine.TestMaps;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RandomPois;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Limits;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.engine.verify.SmallMaps;

class KnnIndexTest {
    /** The paper's figure 2 is not in its text, so these are the roads that its figure 3 implies. */
    private static final RoadMap PAPER = TestMaps.parse(
            1,
            Stream.concat(
                            Stream.of(
                                            "1-2 1", "1-6 2", "2-8 3", "6-7 2", "7-20 2", "8-20 2", "9-20 1", "9-19 2",
                                            "11-19 1", "11-12 1", "5-12 1", "4-12 2", "3-12 3", "5-17 2", "15-17 3",
                                            "15-16 2", "14-16 1", "10-14 1", "14-20 3", "11-18 2", "13-18 3", "13-19 3")
                                    .map(road -> road + " 1"),
                            IntStream.rangeClosed(1, 20).mapToObj(vertex -> "v" + vertex + "@" + vertex))
                    .toArray(String[]::new));

    private final Solver solver = new Solver();

    @ParameterizedTest
    @ValueSource(strings = {"knn-index", "ten-index", "glad", "ine"})
    void thePapersExamplesHold(String algorithm) {
        Function<String, Answer> from = vertex -> solver.answer(
                PAPER,
                Query.of(Catalog.algorithm("nearest", algorithm), TestMaps.at(PAPER, vertex))
                        .with("k", 5));
        assertThat(TestMaps.ids(from.apply("12"))).containsExactlyInAnyOrder("v12", "v5", "v11", "v4", "v19");
        assertThat(from.apply("17").results()).extracting(Result::amount).containsExactly(0.0, 2.0, 3.0, 3.0, 4.0);
        assertThat(TestMaps.ids(from.apply("17"))).containsExactlyInAnyOrder("v17", "v5", "v12", "v15", "v11");
    }

    @Test
    void theOrderTakesTheFewestNeighboursFirstAndEveryBridgeIsAShortestWay() {
        for (int seed = 0; seed < 40; seed++) {
            RoadMap map = SmallMaps.random(SmallMaps.seeded(seed), 6);
            BnGraph graph = new BnGraph(map, BuildObserver.SILENT);
            EliminationOrder order = graph.order;
            Network network = map.network();
            assertThat((long) order.first[1])
                    .isEqualTo(IntStream.range(0, network.vertexCount())
                            .mapToLong(vertex -> IntStream.concat(
                                            network.outgoing().neighbours(vertex),
                                            network.incoming().neighbours(vertex))
                                    .filter(other -> other != vertex)
                                    .distinct()
                                    .count())
                            .min()
                            .orElseThrow());
            for (int rank = 0; rank < network.vertexCount(); rank++) {
                long[] distances = distancesFrom(order.vertexAt[rank], network);
                for (int edge = order.first[rank]; edge < order.first[rank + 1]; edge++) {
                    assertThat(graph.upMm[edge]).isEqualTo(distances[order.vertexAt[order.heads[edge]]]);
                }
            }
        }
    }

    /** Bellman-Ford, to every vertex. A POI could not stand for a vertex here, since it is reached from all copies. */
    private static long[] distancesFrom(int source, Network network) {
        Adjacency moves = network.outgoing();
        long[] distances = new long[network.vertexCount()];
        Arrays.fill(distances, BnGraph.FAR);
        distances[source] = 0;
        for (int round = 0; round < distances.length; round++) {
            for (int vertex = 0; vertex < distances.length; vertex++) {
                for (int move = moves.begin(vertex); move < moves.end(vertex); move++) {
                    distances[moves.neighbour(move)] =
                            Math.min(distances[moves.neighbour(move)], distances[vertex] + moves.lengthMm(move));
                }
            }
        }
        return distances;
    }

    @Test
    void allFourConstructionsGiveTheSameLists() {
        for (int seed = 0; seed < 60; seed++) {
            RoadMap map = SmallMaps.random(SmallMaps.seeded(seed), 9);
            int k = 1 + seed % 6;
            long[] lists = build(map, k);
            Search search = solver.aside(map, Query.of(Nearest.byExpansion(), Location.atVertex(0)));
            assertThat(new KnnIndexBuilder(map, k).bottomUp(search, BnGraph.of(solver, map)))
                    .isEqualTo(lists);
            assertThat(new KnnIndexBuilder(map, k).dijkstra(search)).isEqualTo(lists);
            assertThat(new KnnIndexBuilder(map, k).tenIndex(search, H2hIndex.of(solver, map)))
                    .isEqualTo(lists);
        }
    }

    @Test
    void repairedListsEqualRebuiltOnesAndOnlyThoseNamedHaveChanged() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = SmallMaps.random(random, 7);
            int k = 1 + random.nextInt(4);
            long[] lists = build(map, k);
            KnnIndex index = new KnnIndex(map, k, lists);
            for (int round = 0; round < 10; round++) {
                long[] before = lists.clone();
                int[] pois = map.pois().indices().toArray();
                map = pois.length == 0 || random.nextBoolean()
                        ? MapEdits.addPoi(map, new Poi("new" + round, "", "", SmallMaps.somewhere(random, map)))
                        : MapEdits.removePoi(map, pois[random.nextInt(pois.length)]);
                assertThat(index.catchUp(map)).isTrue();
                assertThat(lists).as("seed %d", seed).isEqualTo(build(map, k));
                assertThat(index.lastChanged())
                        .containsExactlyInAnyOrder(IntStream.range(0, lists.length)
                                .filter(i -> lists[i] != before[i])
                                .map(i -> i / k)
                                .distinct()
                                .toArray());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"knn-index", "ten-index", "glad"})
    void aLargerKGrowsTheIndexAndEditsKeepItRight(String algorithm) {
        Random random = SmallMaps.seeded(4);
        RoadMap bare = SmallMaps.random(random, 25);
        List<RoadMap> history = new ArrayList<>(List.of(bare.withPois(RandomPois.scatter(bare.network(), 0.3, 1))));
        for (int round = 0; round < 120; round++) {
            RoadMap map = RandomEdits.next(random, history);
            Location from = SmallMaps.somewhere(random, map);
            int k = 1 + round / 2;
            Function<Algorithm, List<Long>> lengths =
                    by -> solver.answer(map, Query.of(by, from).with("k", k)).results().stream()
                            .map(result -> result.path().stream()
                                    .mapToLong(Leg::lengthMm)
                                    .sum())
                            .toList();
            assertThat(lengths.apply(Catalog.algorithm("nearest", algorithm)))
                    .isEqualTo(lengths.apply(Nearest.byExpansion()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"knn-index", "ten-index", "glad"})
    void anAnswerWithoutPathsEqualsATracedOneAndOutlivesLaterEditsAndQueries(String algorithm) {
        Random random = SmallMaps.seeded(7);
        RoadMap bare = SmallMaps.random(random, 25);
        List<RoadMap> history = new ArrayList<>(List.of(bare.withPois(RandomPois.scatter(bare.network(), 0.3, 1))));
        List<Answer> answers = new ArrayList<>();
        for (int round = 0; round < 60; round++) {
            RoadMap map = RandomEdits.next(random, history);
            for (int k : new int[] {1 + random.nextInt(20), 1 + round, 3}) {
                Location from = random.nextBoolean() ? Location.atVertex(round) : SmallMaps.somewhere(random, map);
                Query query = Query.of(Catalog.algorithm("nearest", algorithm), from);
                Answer answer = solver.answer(map, query.with("k", k).withoutPaths());
                assertThat(answer.settled())
                        .isEqualTo(solver.answer(map, answer.query(), Tracer.recording())
                                .settled());
                answers.add(answer);
            }
        }
        for (Answer answer : answers) {
            Answer traced = new Solver().answer(answer.map(), answer.query(), Tracer.recording());
            assertThat(answer.results()).isEqualTo(traced.results());
            assertThat(answer.remark()).isEqualTo(traced.remark());
            assertThatThrownBy(() -> answer.results().add(new Result(0, 0, List.of())))
                    .isInstanceOf(UnsupportedOperationException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"knn-index", "ten-index", "glad", "ine", "ier"})
    void aListenerHearsEachResultInOrder(String algorithm) {
        Query query = Query.of(Catalog.algorithm("nearest", algorithm), Location.atVertex(3))
                .with("k", 12)
                .withoutPaths();
        List<Result> heard = new ArrayList<>();

        Answer answer = solver.answerProgressively(PAPER, query, heard::add);

        assertThat(heard)
                .hasSize(12)
                .isEqualTo(answer.results())
                .isEqualTo(solver.answer(PAPER, query).results());
    }

    @Test
    void anIndexThatWouldNotFitIsNotBuilt() {
        Solver small = new Solver(new Limits(1000, Duration.ofHours(1), 200));
        Answer answer = small.answer(
                PAPER,
                Query.of(Catalog.algorithm("nearest", "knn-index"), Location.atVertex(0))
                        .with("k", 10));
        assertThat(answer.results()).hasSize(10);
        assertThat(answer.remark().orElseThrow()).contains("network expansion", "would take 1.6 kB");
        assertThatThrownBy(
                        () -> small.answer(PAPER, Query.of(Catalog.algorithm("nearest", "glad"), Location.atVertex(0))))
                .hasMessageContaining("H2H index of this map would take");
    }

    @Test
    void theConstructionIsTracedPhaseByPhase() {
        Tracer tracer = Tracer.recording();
        solver.answer(PAPER, Query.of(Nearest.construction(), Location.atVertex(0)), tracer);
        Trace trace = tracer.finish();
        assertThat(IntStream.range(0, trace.size())
                        .filter(step -> trace.kind(step) == EventKind.LINK && trace.line(step) == 1))
                .hasSize(20);
        assertThat(IntStream.range(0, trace.size()).map(trace::line).distinct().toArray())
                .isSorted()
                .contains(1, 2, 4, 5);
    }

    private static long[] build(RoadMap map, int k) {
        return new KnnIndexBuilder(map, k).bidirectional(new BnGraph(map, BuildObserver.SILENT), BuildObserver.SILENT);
    }
}
