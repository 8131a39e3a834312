package org.waylight.formats.io;

/** Hears how long work is going. */
public interface Progress {
    Progress SILENT = (stage, share) -> {};

    double UNKNOWN = -1;

    /** @param share from 0 to 1, or {@link #UNKNOWN} */
    void update(String stage, double share);
}
