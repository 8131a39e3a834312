package org.waylight.engine.map;

import java.util.Collections;
import java.util.List;

/**
 * A sequence of {@link Adjacency arcs} that no path may follow, in whole or in part. Two arcs forbid a turn at one
 * junction. More forbid a manoeuvre over several, such as a U-turn across a dual carriageway.
 */
public record TurnRestriction(List<Integer> arcs) {
    public TurnRestriction {
        if (arcs.size() < 2) {
            throw new InputException("a turn restriction needs at least two roads");
        }
        arcs = List.copyOf(arcs);
    }

    public static TurnRestriction of(int fromArc, int toArc) {
        return new TurnRestriction(List.of(fromArc, toArc));
    }

    /** Whether some run of a path's legs follows these arcs. */
    boolean isBrokenBy(List<Leg> path) {
        return Collections.indexOfSubList(path.stream().map(Leg::arc).toList(), arcs) >= 0;
    }
}
