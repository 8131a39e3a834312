package org.waylight.engine.trace;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;

/**
 * Two runs on one map, side by side by the paths that they settle. Programs differ in which other events they record
 * and in the order in which they try a junction's roads, so this is what any two can be compared by.
 */
public final class SettledOrder {
    /** How far apart, in the map's plane, a position from a file and a junction may be and still be the same. */
    private static final double SAME_SPOT = 1;

    private final Network network;
    private final Run first;
    private final Run second;

    /**
     * The first turn at which the two runs settle different paths.
     *
     * @param turn how many each had settled before
     * @param firstStep the first run's step; {@link Tracer#NONE} if it has ended
     * @param secondStep the same for the second run
     */
    public record Difference(int turn, int firstStep, int secondStep) {}

    private static final class Run {
        final Trace trace;

        /** The steps that settle a path. */
        final int[] steps;

        Run(Trace trace) {
            this.trace = trace;
            steps = IntStream.range(0, trace.size())
                    .filter(step -> trace.kind(step) == EventKind.SETTLE)
                    .toArray();
        }

        int stepAt(int turn) {
            return turn < steps.length ? steps[turn] : Tracer.NONE;
        }

        /** The position at which so many paths have just been settled. */
        int positionAfter(int turns) {
            return turns == 0 ? 0 : steps[turns - 1] + 1;
        }

        /** One past the last turn whose key ties with that of a turn. */
        int endOfTie(int turn) {
            int end = turn + 1;
            while (end < steps.length
                    && !Tolerance.OF_THOUSANDTHS.differ(trace.key(steps[turn]), trace.key(steps[end]))) {
                end++;
            }
            return end;
        }
    }

    public SettledOrder(Network network, Trace first, Trace second) {
        this.network = network;
        this.first = new Run(first);
        this.second = new Run(second);
    }

    /** Paths of equal key may be settled in any order, so that is no difference. */
    public Optional<Difference> firstDifference() {
        int shared = Math.min(first.steps.length, second.steps.length);
        int turn = 0;
        while (turn < shared) {
            if (isSame(first.steps[turn], second.steps[turn])) {
                turn++;
                continue;
            }
            int end = first.endOfTie(turn);
            int otherEnd = second.endOfTie(turn);
            if (end == first.steps.length
                    && otherEnd == second.steps.length
                    && isSame(first.steps[end - 1], second.steps[otherEnd - 1])) {
                // Both stop at the same goal, which each may reach sooner or later within the tie.
                return Optional.empty();
            }
            if (end != otherEnd || !areSameInAnyOrder(turn, end)) {
                break;
            }
            turn = end;
        }
        return turn == first.steps.length && turn == second.steps.length
                ? Optional.empty()
                : Optional.of(new Difference(turn, first.stepAt(turn), second.stepAt(turn)));
    }

    /** The steps that the second run has left when the first ends. The clock that covers both is so much longer. */
    public int overtime() {
        return second.steps.length <= first.steps.length
                ? 0
                : second.trace.size() - secondPositionAt(first.trace.size(), 0);
    }

    /** Where the second run stands when the first is at a position: as many paths settled, and as many steps after. */
    public int secondPositionAt(int position, int overtime) {
        int found = Arrays.binarySearch(first.steps, position);
        int turns = found >= 0 ? found : -found - 1;
        boolean endsWithFirst = position == first.trace.size() && turns == second.steps.length;
        if (turns > second.steps.length || endsWithFirst) {
            return second.trace.size();
        }
        int limit = turns < second.steps.length ? second.steps[turns] : second.trace.size();
        return Math.min(limit, second.positionAfter(turns) + position - first.positionAfter(turns)) + overtime;
    }

    /** The time, on the clock that covers both runs, at which a difference has just happened. */
    public int clockAt(Difference difference) {
        int end = first.trace.size();
        return difference.firstStep != Tracer.NONE
                ? difference.firstStep + 1
                : end + difference.secondStep + 1 - secondPositionAt(end, 0);
    }

    private boolean areSameInAnyOrder(int from, int to) {
        List<Integer> ones = byPlace(first, from, to);
        List<Integer> others = byPlace(second, from, to);
        return IntStream.range(0, to - from).allMatch(i -> isSame(ones.get(i), others.get(i)));
    }

    private List<Integer> byPlace(Run run, int from, int to) {
        return Arrays.stream(run.steps, from, to)
                .boxed()
                .sorted(Comparator.comparing(
                        step -> run.trace.point(step, network),
                        Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y)))
                .toList();
    }

    private boolean isSame(int step, int otherStep) {
        Trace one = first.trace;
        Trace other = second.trace;
        boolean areOnRoads =
                one.offRoad(step).isEmpty() && other.offRoad(otherStep).isEmpty();
        boolean isSamePlace = areOnRoads
                ? other.endsAt(otherStep, network, network.normalised(one.place(step)))
                : one.point(step, network).distanceTo(other.point(otherStep, network)) <= SAME_SPOT;
        return isSamePlace && !Tolerance.OF_THOUSANDTHS.differ(one.amount(step), other.amount(otherStep));
    }
}
