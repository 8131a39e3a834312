package org.waylight.render.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;

/** The stretches of road that a search has covered, each from the first step at which it did. Immutable. */
final class Marks {
    /** @param isJump whether it follows no road */
    record Mark(List<Point> line, Bounds bounds, boolean isJump, int group) {
        static Mark of(List<Point> line, boolean isJump, int group) {
            return new Mark(line, Bounds.of(line), isJump, group);
        }
    }

    final List<Mark> all = new ArrayList<>();

    /** The first mark of each search in the trace, and one past the last of all. */
    private final NavigableSet<Integer> searchStarts = new TreeSet<>(List.of(0));

    /** The marks that an earlier search in the trace has left too. */
    final BitSet repeats = new BitSet();

    final Bounds bounds;

    private final int[] steps;

    /** @param lineOfJump gives the line of a step that follows no road */
    Marks(Network network, Trace trace, IntFunction<List<Point>> lineOfJump) {
        IntStream.Builder marking = IntStream.builder();
        Set<Leg> covered = new HashSet<>();
        Map<Leg, Mark> ofLeg = new HashMap<>();
        for (int step = 0; step < trace.size(); step++) {
            if (trace.startsOver(step)) {
                covered = new HashSet<>();
                searchStarts.add(all.size());
            } else if (trace.kind(step) == EventKind.LINK || trace.kind(step) == EventKind.SETTLE) {
                List<Leg> legs = trace.legs(step, network);
                int group = trace.group(step);
                if (legs.isEmpty()) {
                    all.add(Mark.of(lineOfJump.apply(step), true, group));
                    marking.add(step);
                }
                for (Leg leg : legs) {
                    Leg stretch = leg.fromMm() > leg.toMm() ? leg.reversed() : leg;
                    if (covered.add(stretch)) {
                        repeats.set(all.size(), ofLeg.containsKey(stretch));
                        all.add(ofLeg.computeIfAbsent(stretch, key -> Mark.of(network.lineOf(key), false, group)));
                        marking.add(step);
                    }
                }
            }
        }
        searchStarts.add(all.size());
        steps = marking.build().toArray();
        bounds = all.stream().map(Mark::bounds).reduce(Bounds.EMPTY, Bounds::with);
    }

    /** How far its search had come when it left a mark, from 0 to below 1. */
    double shareOfSearchAt(int mark) {
        int first = requireNonNull(searchStarts.floor(mark));
        return (double) (mark - first) / (requireNonNull(searchStarts.higher(mark)) - first);
    }

    /** How many there are at a position. */
    int countAt(int position) {
        int found = Arrays.binarySearch(steps, position);
        return found >= 0 ? found : -found - 1;
    }
}
