package org.waylight.engine.traffic;

/** Where a search reads the time to drive a whole road. */
interface ArcTimes {
    /** The moment of entering may be on any day. */
    double seconds(int arc, double clock);
}
