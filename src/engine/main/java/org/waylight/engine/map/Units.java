package org.waylight.engine.map;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/**
 * Converts lengths, and puts quantities into words. Lengths are whole millimetres inside the engine, so that ties and
 * {@code <} are exact, and metres outside it.
 */
public final class Units {
    /** A format is slow to make, and not safe to share between threads. */
    private static final ThreadLocal<DecimalFormat> NUMBERS = ThreadLocal.withInitial(
            () -> new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.ROOT)));

    private Units() {}

    public static long millimetres(double metres) {
        return Math.round(metres * 1000);
    }

    public static double metres(long millimetres) {
        return millimetres / 1000.0;
    }

    /** A length as people say it: "3.5 m", "940 m", "12.4 km". */
    public static String distance(double metres) {
        if (metres >= 10_000) {
            return number(Math.round(metres / 100) / 10.0) + " km";
        }
        return number(metres < 10 ? Math.round(metres * 10) / 10.0 : Math.rint(metres)) + " m";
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
}
