package org.waylight.formats.io;

/** Is told how far a long piece of work has got. */
public interface Progress {
    Progress SILENT = (stage, share) -> {};

    double UNKNOWN = -1;

    /** The stage names the work in hand. The share of it that is done runs from 0 to 1, or is {@link #UNKNOWN}. */
    void update(String stage, double share);
}
