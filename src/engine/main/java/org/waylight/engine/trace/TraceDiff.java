package org.waylight.engine.trace;

import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.waylight.engine.map.Network;

/**
 * How two runs on one map differ.
 *
 * @param firstPosition the first position at which their newest steps differ; empty if the traces are the same
 * @param onlyFirst the roads on which only the first run settled a path
 * @param onlySecond those on which only the second did
 * @param both those on which both did
 */
public record TraceDiff(OptionalInt firstPosition, BitSet onlyFirst, BitSet onlySecond, BitSet both) {
    public static TraceDiff of(Network network, Trace first, Trace second) {
        int shared = Math.min(first.size(), second.size());
        OptionalInt position = IntStream.rangeClosed(0, shared)
                .filter(step -> step == shared ? first.size() != second.size() : !first.isSame(step, second))
                .map(step -> step + 1)
                .findFirst();
        BitSet one = settledRoads(network, first);
        BitSet other = settledRoads(network, second);
        BitSet both = (BitSet) one.clone();
        both.and(other);
        one.andNot(both);
        other.andNot(both);
        return new TraceDiff(position, one, other, both);
    }

    private static BitSet settledRoads(Network network, Trace trace) {
        BitSet roads = new BitSet();
        IntStream.range(0, trace.size())
                .filter(step -> trace.kind(step) == EventKind.SETTLE)
                .forEach(step -> trace.legs(step, network).forEach(leg -> roads.set(leg.road())));
        return roads;
    }
}
