package org.waylight.engine.map;

import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes times of day, which are kept as seconds since midnight. */
public final class TimeOfDay {
    public static final int DAY = 86_400;
    public static final int HOUR = 3600;

    private static final Pattern CLOCK = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)(?::([0-5]\\d))?");
    private static final Pattern SECONDS = Pattern.compile("\\d+(\\.\\d*)?([eE][+-]?\\d+)?");

    private TimeOfDay() {}

    /** Reads "17:30", or a second of the day. An error begins with the given name of the setting. */
    public static double parse(String name, String text) {
        Matcher clock = CLOCK.matcher(text.strip());
        if (clock.matches()) {
            return Integer.parseInt(clock.group(1)) * HOUR
                    + Integer.parseInt(clock.group(2)) * 60
                    + (clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3)));
        }
        if (SECONDS.matcher(text.strip()).matches() && Double.parseDouble(text) <= DAY) {
            return Double.parseDouble(text) % DAY;
        }
        throw new InputException(name
                + " must be a time from 0:00 to 23:59, or a second of the day from 0 to 86,400, not \"" + text + "\"");
    }

    /** "08:05", with seconds only if there are any. */
    public static String format(double second) {
        return toLocalTime(second).toString();
    }

    public static LocalTime toLocalTime(double second) {
        return LocalTime.ofSecondOfDay(Math.floorMod((long) second, DAY));
    }
}
