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

    /** A step in building an index, which concerns one vertex or a pair of them. */
    LINK,
    /** A result is final. */
    REPORT,

    /** The algorithm explains what it is doing; see {@link Note}. */
    NOTE;

    private static final EventKind[] ALL = values();

    @SuppressWarnings("EnumOrdinal") // The codes are never saved, so their order may change.
    int code() {
        return ordinal();
    }

    static EventKind fromCode(int code) {
        return ALL[code];
    }
}
