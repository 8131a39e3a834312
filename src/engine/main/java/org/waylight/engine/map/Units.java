package org.waylight.engine.map;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Objects;

/**
 * Converts lengths, and puts quantities into words. Lengths are whole millimetres inside the engine, so that ties and
 * {@code <} are exact, and metres outside it. Only words follow the chosen {@link UnitSystem}.
 */
public final class Units {
    /** A format is slow to make, and not safe to share between threads. */
    private static final ThreadLocal<DecimalFormat> NUMBERS = ThreadLocal.withInitial(
            () -> new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.ROOT)));

    /** Imperial lengths are in miles from this many up, and in feet below. */
    private static final double LEAST_MILES = 0.2;

    private static volatile UnitSystem system = UnitSystem.METRIC;

    private Units() {}

    /** The units in which lengths and speeds are put into words. They are metric until others are chosen. */
    public static UnitSystem system() {
        return system;
    }

    /**
     * Chooses the units for the whole process, as one does the default locale. Words that have been made already, such
     * as the notes of a recorded search, keep theirs.
     */
    public static void use(UnitSystem chosen) {
        system = Objects.requireNonNull(chosen);
    }

    public static long millimetres(double metres) {
        return Math.round(metres * 1000);
    }

    public static double metres(long millimetres) {
        return millimetres / 1000.0;
    }

    /** A length as people say it: "3.5 m", "940 m" and "12.4 km", or "310 ft", "0.58 mi" and "12.4 mi". */
    public static String distance(double metres) {
        UnitSystem units = system;
        if (units == UnitSystem.METRIC && metres >= 10_000) {
            return number(Math.round(metres / 100) / 10.0) + " km";
        }
        double miles = metres / UnitSystem.IMPERIAL.longLength().size();
        if (units == UnitSystem.IMPERIAL && miles >= LEAST_MILES) {
            return miles < 9.995
                    ? String.format(Locale.ROOT, "%.2f mi", Math.rint(100 * miles) / 100)
                    : number(Math.rint(10 * miles) / 10) + " mi";
        }
        return shortDistance(metres);
    }

    /** A length in metres or feet however long it is, for sums that a reader should be able to follow. */
    public static String shortDistance(double metres) {
        UnitSystem.Unit unit = system.shortLength();
        return unit.format(rounded(metres / unit.size()));
    }

    /**
     * How much longer one length is than another. Unless that is tiny, it is the difference of the two after rounding,
     * so that a reader who subtracts them gets the same.
     */
    public static String difference(double longerMetres, double shorterMetres) {
        UnitSystem units = system;
        double metres = metres(millimetres(longerMetres - shorterMetres));
        double mile = UnitSystem.IMPERIAL.longLength().size();
        boolean isInMiles = units == UnitSystem.IMPERIAL && metres >= LEAST_MILES * mile;
        double step = isInMiles ? mile / 100 : units.shortLength().size();
        return distance(
                metres < 10 * step
                        ? metres
                        : step * (Math.rint(longerMetres / step) - Math.rint(shorterMetres / step)));
    }

    /** "4.8 km/h", "50 km/h", "30 mph". */
    public static String speed(double kmh) {
        UnitSystem.Unit unit = system.speed();
        return unit.format(rounded(kmh / unit.size()));
    }

    /** "4.5 s", "3 min 20 s", "1 h 5 min". */
    public static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 60) {
            return number(seconds < 10 ? Math.round(seconds * 10) / 10.0 : (double) whole) + " s";
        }
        long minutes = Math.round(seconds / 60);
        return whole < 3600
                ? whole / 60 + " min" + (whole % 60 == 0 ? "" : " " + whole % 60 + " s")
                : minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
    }

    public static String bytes(long count) {
        return count < 1_000_000
                ? number(Math.round(count / 100.0) / 10.0) + " kB"
                : number(Math.round(count / 100_000.0) / 10.0) + " MB";
    }

    /** A number with thousands marked and at most three decimals. */
    public static String number(double value) {
        return NUMBERS.get().format(value);
    }

    /** Escapes text for XML. A character that XML cannot hold becomes a space. */
    public static String markup(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** "1 road", "1,200 roads". */
    public static String count(long count, String noun) {
        return number((double) count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** To a tenth below 10, and to a whole number from there up. */
    private static double rounded(double count) {
        return count < 10 ? Math.round(count * 10) / 10.0 : Math.rint(count);
    }
}
