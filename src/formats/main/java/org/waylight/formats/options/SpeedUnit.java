package org.waylight.formats.options;

/** The unit of a speed limit that is written as a bare number. */
public enum SpeedUnit {
    KMH,
    MPH
}
