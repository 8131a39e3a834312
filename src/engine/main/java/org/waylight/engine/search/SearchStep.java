package org.waylight.engine.search;

/** Names for the lines of {@link PseudoCode} that most searches have. {@link SearchEvents} requires the first three. */
public enum SearchStep implements PseudoCode.Name {
    /** A path with no parent joins the queue. */
    START,
    /** The best path leaves the queue and is accepted. */
    SETTLE,
    /** A path that extends a settled one joins the queue. */
    QUEUE,
    /**
     * A path is given up for one to the same node that is as good. If no line has this name, {@link #QUEUE} stands in.
     */
    DISCARD,
    /** A path is refused because its node is settled. If no line has this name, {@link #DISCARD} stands in. */
    CLOSED,
    /** A queued path makes way for a better one to its node. If no line has this name, {@link #DISCARD} stands in. */
    REPLACE,
    /** A path goes back into the queue because its estimate has risen. Only a search with such a heuristic needs it. */
    REQUEUE,
    /** A result is final. */
    REPORT;

    @Override
    public String reason() {
        return switch (this) {
            case CLOSED -> "this point is settled already";
            case REQUEUE -> "its bound has risen since it was queued";
            default -> "";
        };
    }
}
