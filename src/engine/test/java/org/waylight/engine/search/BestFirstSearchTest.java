package org.waylight.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.waylight.engine.search.SearchStep.DISCARD;
import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.waylight.engine.Catalog;
import org.waylight.engine.TestMaps;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;

/** The seams and the events, on one small map. {@link RouteGraphTest} holds the answers against brute force. */
class BestFirstSearchTest {
    private static final RoadMap MAP = TestMaps.parse(1, "a-b 1 1", "a-c 4 1", "b-c 1 1", "c-d 5 1", "p@b");
    private static final int A = 0;
    private static final int B = 1;
    private static final int C = 2;
    private static final int D = 3;

    private static final PruningRule RULE = new PruningRule(2, "unwelcome", "this junction is closed");
    private static final PseudoCode CODE = PseudoCode.begin()
            .line("start", START)
            .line("settle", SETTLE)
            .line("discard", DISCARD)
            .line("rule", RULE)
            .line("queue", QUEUE);

    private final Tracer tracer = Tracer.recording();
    private final Search search = searchWith(tracer);

    @Test
    void eachEventHasItsLineAndTheCostSoFar() {
        fromAToD(toD().heuristic(node -> node == D ? 0 : 5000)).settleAll();

        assertThat(events())
                .containsExactly(
                        "QUEUE a 0 start",
                        "SETTLE a 0 settle",
                        "QUEUE b 1 queue",
                        "QUEUE c 4 queue",
                        "SETTLE b 1 settle",
                        "DROP c 4 discard",
                        "QUEUE c 2 queue",
                        "SETTLE c 2 settle",
                        "PRUNE a 6 discard",
                        "QUEUE d 7 queue",
                        "SETTLE d 7 settle");
        assertThat(search.settledCount()).isEqualTo(4);
    }

    @Test
    void aRuleCanRefuseAPathOrDropIt() {
        BestFirstSearch paths = fromAToD(toD().pruning(new Pruning() {
            @Override
            public @Nullable PruningRule beforeQueueing(int node, int arc, long cost) {
                return node == B ? RULE : null;
            }

            @Override
            public @Nullable PruningRule beforeSettling(int node, long cost) {
                return node == C ? RULE : null;
            }
        }));

        assertThat(paths.settle(D)).isFalse();
        assertThat(events()).endsWith("PRUNE b 1 rule", "QUEUE c 4 queue", "DROP c 4 rule");
        assertThat(search.prunedCounts()[RULE.number()]).isEqualTo(2);
        assertThat(search.settledCount()).isEqualTo(1);
    }

    @Test
    void anInconsistentHeuristicSettlesNoNodeTwice() {
        BestFirstSearch paths = fromAToD(toD().heuristic(node -> node == B ? 6000 : 0));

        assertThat(settledNodes(paths)).containsExactly(A, C, B, D);
        assertThat(paths.nodesTo(D)).containsExactly(A, C, D);
        assertThat(paths.cost(D)).isEqualTo(9000);
    }

    @Test
    void aQueuedNodeWaitsIfItsEstimateHasRisen() {
        long[] estimates = new long[4];
        BestFirstSearch paths = fromAToD(toD().heuristic(node -> estimates[node]));
        paths.next();
        estimates[B] = 100_000;

        assertThat(settledNodes(paths)).containsExactly(C, D, B);
    }

    @Test
    void aNodeThatLeadsToNoGoalIsNotQueued() {
        BestFirstSearch paths = fromAToD(toD().heuristic(node -> node == B ? Heuristic.UNREACHABLE : 0));

        assertThat(settledNodes(paths)).containsExactly(A, C, D);
        assertThatIllegalArgumentException().isThrownBy(() -> paths.pathTo(B));
    }

    @Test
    void aWeightMayDependOnTheCostSoFar() {
        Weighting tiring = new Weighting() {
            @Override
            public long weight(int arc, int lengthMm, long costSoFar) {
                return lengthMm + 3 * costSoFar;
            }

            @Override
            public long typicalWeight() {
                return 1000;
            }
        };
        BestFirstSearch paths = fromAToD(BestFirstSearch.on(graph(), tiring));

        assertThat(paths.settle(D)).isTrue();
        assertThat(paths.nodesTo(D)).containsExactly(A, C, D);
        assertThat(paths.cost(D)).isEqualTo(4000 + 5000 + 3 * 4000);
    }

    @Test
    void aListingThatLacksALineFailsEvenWithNoTrace() {
        PseudoCode noQueue = PseudoCode.begin().line("start", START).line("settle", SETTLE);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> SearchEvents.of(searchWith(Tracer.OFF), noQueue))
                .withMessageContaining("QUEUE");
    }

    private static Search searchWith(Tracer tracer) {
        Query query = Query.of(Catalog.algorithm("nearest", "ine"), Location.atVertex(A));
        return new Search(new Solver(), MAP, query, tracer, Limits.DEFAULT);
    }

    private static RouteGraph graph() {
        return new RouteGraph(MAP.network(), Location.atVertex(A), Location.atVertex(D));
    }

    private BestFirstSearch.Builder toD() {
        return BestFirstSearch.on(graph(), Weighting.length(MAP.network())).events(SearchEvents.of(search, CODE));
    }

    private static BestFirstSearch fromAToD(BestFirstSearch.Builder builder) {
        BestFirstSearch paths = builder.build(new SearchTree());
        paths.addSource(A);
        return paths;
    }

    private static List<Integer> settledNodes(BestFirstSearch paths) {
        List<Integer> nodes = new ArrayList<>();
        for (int node = paths.next(); node != BestFirstSearch.NONE; node = paths.next()) {
            nodes.add(node);
        }
        return nodes;
    }

    /** Each as its kind, its junction, its metres and the text of its line. */
    private List<String> events() {
        Trace trace = tracer.finish();
        return IntStream.range(0, trace.size())
                .mapToObj(step -> String.join(
                        " ",
                        trace.kind(step).name(),
                        MAP.network().junctions().id(MAP.network().nearerEnd(trace.place(step))),
                        String.valueOf(Math.round(trace.amount(step))),
                        CODE.lines().get(trace.line(step) - 1)))
                .toList();
    }
}
