package org.waylight.engine.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.waylight.engine.Catalog;
import org.waylight.engine.TestMaps;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Note;
import org.waylight.engine.trace.PathIndex;
import org.waylight.engine.trace.Tracer;

/** Each check finds the step at which a run that was written out by hand goes wrong. */
class TraceCheckerTest {
    private static final int NONE = Tracer.NONE;

    /** The way from a to c is 3 m through b, and 5 m directly. */
    private static final RoadMap MAP = TestMaps.parse(1, "a-b 1 1", "b-c 2 1", "a-c 5 1", "c-d 4 1");

    private final Tracer tracer = Tracer.recording();
    private final int start = tracer.path(EventKind.QUEUE, 1, NONE, NONE, Tracer.spot(TestMaps.at(MAP, "a")), 0);

    @Test
    void aRightRunBreaksNothing() {
        settle(start);
        int b = queue(start, "a-b", 1);
        int direct = queue(start, "a-c", 5);
        settle(b);
        tracer.dequeue(EventKind.DROP, 1, NONE, direct);
        int c = queue(b, "b-c", 3);
        tracer.estimate(c, 4000);
        settle(c);
        int d = queue(c, "c-d", 7);
        settle(d);

        assertThat(violations()).isEmpty();
    }

    @Test
    void aKeyFallsWhenTheQueueIsOutOfOrder() {
        settle(start);
        int b = queue(start, "a-b", 1);
        settle(queue(start, "a-c", 5));
        settle(b);

        assertThat(violations())
                .containsEntry(
                        Check.KEYS_NEVER_FALL, "5: The path to 5 has the key 1.0 m, but step 5 had settled 5.0 m.");
    }

    @Test
    void aPathIsExtendedBeforeItIsSettled() {
        queue(start, "a-b", 1);

        assertThat(violations())
                .containsOnlyKeys(Check.PARENT_SETTLED_FIRST)
                .containsValue("1: The path to 1 extends that of step 1, which has not been settled.");
    }

    @Test
    void aJunctionIsSettledTwiceButNotAfterANewSearchBegins() {
        settle(start);
        tracer.note(1, new Note("Again.", true, new BitSet()));
        int again = tracer.path(EventKind.QUEUE, 1, NONE, NONE, Tracer.spot(TestMaps.at(MAP, "a")), 0);
        settle(again);
        settle(again);

        assertThat(violations())
                .containsOnlyKeys(Check.SETTLED_ONCE)
                .containsValue("5: The path to 5 is settled, but step 5 had settled one there already.");
    }

    @Test
    void aLabelForgetsItsParentsCost() {
        settle(start);
        int b = queue(start, "a-b", 1);
        settle(b);
        queue(b, "b-c", 2);

        assertThat(violations())
                .containsOnlyKeys(Check.COST_MATCHES_PATH)
                .containsValue("4: The path to 4 is labelled 2.0 m, but its roads add up to 3.0 m.");
    }

    @Test
    void aBoundIsHeldAgainstTheMapEvenWhereTheSearchNeverWent() {
        settle(start);
        tracer.estimate(queue(start, "a-b", 1), 6010);

        assertThat(violations())
                .containsOnlyKeys(Check.BOUND_NEVER_OVERESTIMATES)
                .containsValue("2: The path to 2 gets h = 6.010 m, but only 6.000 m is left from there.");
    }

    @Test
    void aBetterPathIsRefused() {
        settle(start);
        int b = queue(start, "a-b", 1);
        queue(start, "a-c", 5);
        settle(b);
        tracer.path(EventKind.PRUNE, 1, NONE, b, along("b-c"), 3000);

        assertThat(violations())
                .containsOnlyKeys(Check.NO_BETTER_PATH_MISSED)
                .containsValue("5: The path to 5 is refused at 3.0 m, though the one that step 4 queued costs 5.0 m.");
    }

    @Test
    void aBetterPathIsPassedOverInSilence() {
        settle(start);
        int b = queue(start, "a-b", 1);
        int c = queue(start, "a-c", 5);
        settle(b);
        settle(c);

        assertThat(violations())
                .containsOnlyKeys(Check.NO_BETTER_PATH_MISSED)
                .containsValue("5: The path to 5 is settled at 5.0 m, but one of 3.0 m leads there.");
    }

    @Test
    void theGoalIsOnlyQueued() {
        settle(start);
        int b = queue(start, "a-b", 1);
        settle(b);
        int c = queue(b, "b-c", 3);
        settle(c);
        queue(c, "c-d", 7);

        assertThat(violations()).containsOnlyKeys(Check.RESULT_SETTLED_FIRST);
        assertThat(violations().get(Check.RESULT_SETTLED_FIRST)).startsWith("6: ");
    }

    @Test
    void aStepThatWasNeverRecordedIsRefusedAsAParent() {
        assertThatThrownBy(() -> queue(41, "a-b", 1)).hasMessageContaining("41 is not a step");
    }

    private int queue(int parent, String road, int metres) {
        return tracer.path(EventKind.QUEUE, 1, NONE, parent, along(road), 1000L * metres);
    }

    private static Leg along(String road) {
        return MAP.network().legOf(Adjacency.forwardArc(MAP.network().indexOf(road)));
    }

    private void settle(int path) {
        tracer.dequeue(EventKind.SETTLE, 1, NONE, path);
    }

    /**
     * The trace is checked as a run of A* from a to d. Each violation is given as its step, from 0, and its sentence.
     */
    private Map<Check, String> violations() {
        Query query = Query.between(Catalog.algorithm("route", "astar"), TestMaps.at(MAP, "a"), TestMaps.at(MAP, "d"));
        return new TraceChecker(
                        new Solver().answer(MAP, query),
                        new PathIndex(tracer.finish(), MAP.network()),
                        Integer::toString)
                .violations().stream()
                        .collect(Collectors.toMap(
                                TraceChecker.Violation::check, found -> found.step() + ": " + found.sentence()));
    }
}
