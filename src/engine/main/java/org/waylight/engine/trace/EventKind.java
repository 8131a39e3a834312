package org.waylight.engine.trace;

/** What happened in one step. */
public enum EventKind {
    /** A path joined the queue. */
    QUEUE,
    /** A path left the queue and was accepted. */
    SETTLE,
    /** A path was refused before it joined the queue. */
    PRUNE,
    /** A path left the queue and was refused. */
    DROP,
    /** A step in building an index, which goes from one vertex to another or stays on one. */
    LINK,
    /** A result is final. */
    REPORT,
    /** The algorithm says something of its own; see {@link Note}. */
    NOTE;

    private static final EventKind[] ALL = values();

    @SuppressWarnings("EnumOrdinal") // codes stay in memory; files name the kinds
    int code() {
        return ordinal();
    }

    static EventKind fromCode(int code) {
        return ALL[code];
    }
}
