package org.waylight.formats.options;

/** Where drawn lines are joined to form junctions. */
public enum Join {
    /** As {@link #CROSSINGS} if the lines cross more often than they meet, else as {@link #SHARED}. */
    AUTO,
    /** Where they share a point, or one stops just short of another. */
    SHARED,
    /** Also where they cross, unless one is a bridge or a tunnel or they lie on different layers. */
    CROSSINGS
}
