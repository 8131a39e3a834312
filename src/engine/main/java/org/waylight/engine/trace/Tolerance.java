package org.waylight.engine.trace;

/**
 * How far two amounts of a trace may differ and still be the same. A trace holds floats, so that is a few millionths of
 * their size.
 *
 * @param absolute is allowed on top of that
 */
public record Tolerance(double absolute) {
    /** For amounts that were rounded to whole millimetres or milliseconds before they were recorded. */
    public static final Tolerance OF_THOUSANDTHS = new Tolerance(0.0025);

    /** For numbers in no known unit. */
    public static final Tolerance OF_NUMBERS = new Tolerance(0);

    private static final double RELATIVE = 2e-6;

    /** Whether one amount is greater than another by more than rounding can explain. */
    public boolean exceeds(double one, double other) {
        return one - other > absolute + RELATIVE * Math.max(Math.abs(one), Math.abs(other));
    }

    public boolean differ(double one, double other) {
        return exceeds(one, other) || exceeds(other, one);
    }
}
