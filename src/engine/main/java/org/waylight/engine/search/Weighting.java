package org.waylight.engine.search;

import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Network;

/** What a move costs in a {@link BestFirstSearch}. Costs are whole numbers in a unit of the weighting's choice. */
public interface Weighting {
    /** Each move costs its length in millimetres. */
    static Weighting length(Network network) {
        return new LengthWeighting(network.meanLengthMm());
    }

    /**
     * The cost of a move, which must not be negative.
     *
     * @param arc the arc that it follows, or {@link Adjacency#NO_ARC} if it stays on its spot
     * @param lengthMm less than the road's length if it begins or ends inside the road
     * @param costSoFar of the path that it extends. The weight may depend on it, as a travel time does, provided that a
     *     path that enters a move dearer never leaves it cheaper (the FIFO property)
     */
    long weight(int arc, int lengthMm, long costSoFar);

    /**
     * About what an average move costs, or 0 if that is unknown. It sizes the queue's buckets, so a poor value costs
     * only time.
     */
    long typicalWeight();

    /** A cost as the trace shows it: in millimetres, or in milliseconds if the question is about time. */
    default long amount(long cost) {
        return cost;
    }
}
