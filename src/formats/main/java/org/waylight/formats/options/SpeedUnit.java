package org.waylight.formats.options;

/** The unit of a speed limit that is written as a bare number. */
public enum SpeedUnit {
    KMH,
    MPH;

    public static final double KMH_IN_A_MPH = 1.609344;
}
