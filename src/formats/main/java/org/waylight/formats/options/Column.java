package org.waylight.formats.options;

/** A value that Waylight looks for in a file's rows. The user can name the column that holds it. */
public enum Column {
    X,
    Y,
    ID,
    NAME,
    KIND,
    DATE,
    TIME,
    WEIGHT,
    RADIUS,
    ALPHA,
    ONEWAY,
    HIGHWAY,
    MAXSPEED
}
