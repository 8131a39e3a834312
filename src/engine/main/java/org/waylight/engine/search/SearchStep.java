package org.waylight.engine.search;

/** Names for the lines of {@link PseudoCode} that most searches have. {@link SearchEvents} requires the first three. */
public enum SearchStep implements PseudoCode.Name {
    /** A path with no parent joins the queue. */
    START,
    /** The best path leaves the queue and is accepted. */
    SETTLE,
    /** A path that extends a settled one joins the queue. */
    QUEUE,
    /** The worse of two paths to one node is given up. In a listing with no such line, {@link #QUEUE} stands in. */
    DISCARD,
    /** A result is final. */
    REPORT
}
