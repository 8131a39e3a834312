package org.waylight.engine.route;

import org.waylight.engine.search.BestFirstSearch;

/** The shortest way found so far through a node that both a forward and a backward search have reached. */
final class Meeting {
    /** The groups of the two searches in a trace. */
    static final int FORWARD = 0;

    static final int BACKWARD = 1;

    /** The literature's μ: the length of that way. */
    long lengthMm;

    /** {@link BestFirstSearch#NONE} until the searches have met on a way that is shorter than the first bound. */
    int node = BestFirstSearch.NONE;

    private final BestFirstSearch forward;
    private final BestFirstSearch backward;

    /** @param boundMm the length of a way that is known beforehand, or {@link BestFirstSearch#INFINITE} */
    Meeting(BestFirstSearch forward, BestFirstSearch backward, long boundMm) {
        this.forward = forward;
        this.backward = backward;
        lengthMm = boundMm;
    }

    /** Lets one of the two searches take its next node, and returns whether that gave a shorter way. */
    boolean advance(BestFirstSearch side) {
        int next = side.next();
        if (!forward.isReached(next) || !backward.isReached(next)) {
            return false;
        }
        long throughMm = forward.cost(next) + backward.cost(next);
        if (throughMm >= lengthMm) {
            return false;
        }
        lengthMm = throughMm;
        node = next;
        return true;
    }
}
