package org.waylight.engine.traffic;

/** Where a search reads travel times: from {@link Traffic} in memory, or from {@link TrafficPages} on disk. */
interface ArcTimes {
    /** The time to drive the whole of an arc's road, entering at a second that may lie on a later day. */
    double seconds(int arc, double clock);
}
