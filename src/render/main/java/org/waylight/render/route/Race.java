package org.waylight.render.route;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.FramePainter;
import org.waylight.render.trace.Replay;

/**
 * Several algorithms on one query, on one clock. At each tick every one takes one node from its queue, so the one that
 * needs the fewest ends first. Immutable.
 */
public final class Race {
    /** One algorithm's run. */
    public static final class Lane {
        private final Replay replay;

        /** The steps at which it took a node from its queue, to settle it or to prune it by a rule. */
        private final int[] ticks;

        private Lane(Replay replay) {
            this.replay = replay;
            Trace trace = replay.trace();
            ticks = IntStream.range(0, trace.size())
                    .filter(step -> trace.kind(step) == EventKind.SETTLE
                            || (trace.kind(step) == EventKind.DROP && trace.rule(step) != Tracer.NONE))
                    .toArray();
        }

        public Answer answer() {
            return replay.answer();
        }

        /** How many nodes it takes in all. */
        public long work() {
            return answer().settled()
                    + answer().query().algorithm().rules().stream()
                            .mapToLong(answer()::pruned)
                            .sum();
        }

        private int positionAt(long tick) {
            return tick >= ticks.length ? replay.trace().size() : ticks[(int) tick];
        }
    }

    private final List<Lane> lanes;
    private final Lane slowest;

    /** Runs at least one query. All must be between the same ends. */
    public Race(Solver solver, RoadMap map, List<Query> queries) {
        lanes = queries.stream()
                .map(query -> new Lane(Replay.record(solver, map, query).prepared()))
                .toList();
        slowest = Collections.max(lanes, Comparator.comparingLong(Lane::work));
    }

    public List<Lane> lanes() {
        return lanes;
    }

    /** The run that takes the most work. Positions in its trace are the race's clock. */
    public Replay clock() {
        return slowest.replay;
    }

    public long mostWork() {
        return Math.max(1, slowest.work());
    }

    /** Where a lane ends, from 1. Lanes with equal work share a place. */
    public int placeOf(Lane lane) {
        return 1
                + (int) lanes.stream()
                        .filter(other -> other.work() < lane.work())
                        .count();
    }

    /** How many nodes a lane has taken at a position of the {@link #clock}. */
    public long workAt(Lane lane, int position) {
        int found = Arrays.binarySearch(slowest.ticks, position);
        return position == clock().trace().size()
                ? lane.work()
                : Math.min(lane.work(), found >= 0 ? found : -found - 1);
    }

    /** The area that shows the ends, and as much of the searches as fits in a margin round them. */
    public Bounds bounds() {
        Bounds routes =
                lanes.stream().map(lane -> FramePainter.boundsOf(lane.replay)).reduce(Bounds.EMPTY, Bounds::with);
        return routes.grownBy(0.1 * Math.max(routes.width(), routes.height()));
    }

    /** One frame for each lane, at the position and on the backdrop of a frame of the {@link #clock}. */
    public List<Frame> framesBeside(Frame clock) {
        return lanes.stream()
                .map(lane -> {
                    long done = workAt(lane, clock.position());
                    LaneCaption caption = new LaneCaption(
                            lane.answer(),
                            done,
                            (double) done / mostWork(),
                            done == lane.work() ? placeOf(lane) : 0,
                            lane.equals(lanes.get(lanes.size() - 1))
                                    ? clock.backdrop().credit()
                                    : "");
                    int position = lane.equals(slowest) ? clock.position() : lane.positionAt(done);
                    return new Frame(clock.backdrop(), lane.replay, position, -1, null, List.of(caption));
                })
                .toList();
    }
}
