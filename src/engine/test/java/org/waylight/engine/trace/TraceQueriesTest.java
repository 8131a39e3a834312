package org.waylight.engine.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.verify.SmallMaps;

/** What the debugger reads off a trace, held against reading the trace from its start. */
class TraceQueriesTest {
    private static final RoadMap MAP = SmallMaps.random(SmallMaps.seeded(5), 40);

    private static Trace traceOf(String question, String algorithm, int to) {
        Tracer tracer = Tracer.recording();
        Query query =
                Query.between(Catalog.algorithm(question, algorithm), Location.atVertex(820), Location.atVertex(to));
        new Solver().answer(MAP, query.withAll(Map.of("dc", 90), List.of()), tracer);
        return tracer.finish();
    }

    @ParameterizedTest
    @CsvSource({"route, astar", "route, bidirectional", "safest-nearby, rtree"})
    void theSortedQueueHoldsWhatIsQueuedAndBeginsWithWhatLeavesNext(String question, String algorithm) {
        Trace trace = traceOf(question, algorithm, 3);
        QueueSorting byKey = new QueueSorting(trace, trace::key);
        QueueSorting byLength = new QueueSorting(trace, trace::amount);

        assertThat(trace.size()).isGreaterThan(Tracer.PAGE_ROWS);
        for (int position = 0; position < trace.size(); position += 1 + trace.size() / 300) {
            assertThat(byKey.queueAt(position)).containsExactlyInAnyOrder(trace.queueAt(position));
            assertThat(Arrays.stream(byLength.queueAt(position))
                            .mapToDouble(trace::amount)
                            .toArray())
                    .isSorted();
            if (trace.kind(position) == EventKind.SETTLE) {
                assertThat(trace.key(byKey.queueAt(position)[0])).isCloseTo(trace.key(position), within(0.001));
            }
        }
    }

    @Test
    void aWatchGivesEachValueFromItsOwnStep() {
        Tracer tracer = Tracer.recording();
        for (int step = 0; step < 20; step++) {
            if (step >= 3) {
                tracer.watch("half", "overwritten before any event");
                tracer.watch("half", step / 2);
            }
            tracer.link(1, 0, 1, 0);
        }
        Watch half = tracer.finish().watches().get("half");

        assertThat(half.valueAt(2)).isEmpty();
        assertThat(IntStream.range(3, 20))
                .allMatch(step -> half.valueAt(step).equals(Optional.of((double) (step / 2))));
    }

    @Test
    void oneClockTakesBothRunsFromTheirFirstStepToTheirLast() {
        Trace quick = traceOf("route", "alt", 3);
        Trace slow = traceOf("route", "dijkstra", 3);
        for (List<Trace> pair : List.of(List.of(quick, slow), List.of(slow, quick), List.of(slow, slow))) {
            Trace first = pair.get(0);
            Trace second = pair.get(1);
            SettledOrder order = new SettledOrder(MAP.network(), first, second);
            int[] positions = IntStream.rangeClosed(0, first.size() + order.overtime())
                    .map(clock ->
                            order.secondPositionAt(Math.min(clock, first.size()), Math.max(0, clock - first.size())))
                    .toArray();

            assertThat(positions).startsWith(0).endsWith(second.size()).isSorted();
            assertThat(second.countAt(positions[200], EventKind.SETTLE))
                    .isEqualTo(first.countAt(200, EventKind.SETTLE));
            assertThat(order.firstDifference().isEmpty()).isEqualTo(first == second);
        }
    }

    @Test
    void tiesMayFallEitherWayButALongerRunDiffersWhereTheShorterEnds() {
        Trace first = settling(0, 5, 5, 7);
        SettledOrder longer = new SettledOrder(MAP.network(), first, settling(0, 5, 5, 7, 9));

        assertThat(new SettledOrder(MAP.network(), first, settling(0, -5, -5, 7)).firstDifference())
                .isEmpty();
        assertThat(new SettledOrder(MAP.network(), first, settling(0, 5, 6, 7)).firstDifference())
                .contains(new SettledOrder.Difference(2, 5, 5));
        assertThat(longer.firstDifference()).contains(new SettledOrder.Difference(4, Tracer.NONE, 9));
        assertThat(longer.clockAt(longer.firstDifference().orElseThrow())).isEqualTo(10);
    }

    /** Settles the vertices 0, 1, 2 and so on at these costs. Those with a minus sign swap the vertices 1 and 2. */
    private static Trace settling(int... metres) {
        Tracer tracer = Tracer.recording();
        for (int turn = 0; turn < metres.length; turn++) {
            Leg spot = Tracer.spot(Location.atVertex(metres[turn] < 0 ? 3 - turn : turn));
            tracer.dequeue(
                    EventKind.SETTLE,
                    1,
                    Tracer.NONE,
                    tracer.path(EventKind.QUEUE, 1, Tracer.NONE, Tracer.NONE, spot, 1000L * Math.abs(metres[turn])));
        }
        return tracer.finish();
    }
}
