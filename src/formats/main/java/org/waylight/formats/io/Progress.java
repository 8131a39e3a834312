package org.waylight.formats.io;

/** Hears how long work is going. */
public interface Progress {
    Progress SILENT = (stage, share) -> {};

    double UNKNOWN = -1;

    /** The share runs from 0 to 1, or is {@link #UNKNOWN}. */
    void update(String stage, double share);
}
