package org.waylight.formats.features;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a column of dates and times. Whether 03/04 is in March or April is decided once, from the whole column. */
public final class Timestamps {
    private static final Pattern YEAR_FIRST =
            Pattern.compile("^(\\d{4})(?:[-/.](\\d{1,2})(?:[-/.](\\d{1,2}))?|(\\d\\d)(\\d\\d))(?!\\d)");
    private static final Pattern YEAR_LAST =
            Pattern.compile("^(\\d{1,2})([-/.]) ?(\\d{1,2})[-/.] ?(\\d{4}|\\d\\d)(?!\\d)");
    private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec";
    private static final Pattern NAMED = Pattern.compile("(?i)(?:(\\d{1,2})(?:st|nd|rd|th|\\.)?[ -])?\\b("
            + MONTHS.replace(' ', '|') + ")[a-z]*\\.?[ -](?:(\\d{1,2})(?:st|nd|rd|th)?,? )?(\\d{4}|\\d\\d)(?![\\d:])");
    private static final Pattern TIME =
            Pattern.compile("(?i)(?<![\\d:+-])(\\d{1,2}):(\\d\\d)(?::\\d\\d(?:[.,]\\d+)?)?\\h*([ap]\\.?m)?");

    private final boolean dayFirst;
    private final boolean monthFirst;

    /**
     * A number over 12 settles which part is the day. Failing that, dots suggest that the day comes first, and AM or PM
     * that the month does.
     */
    public Timestamps(List<String> column) {
        boolean day = false;
        boolean month = false;
        boolean dotted = false;
        boolean twelveHours = false;
        Matcher date = YEAR_LAST.matcher("");
        for (String text : column) {
            if (!beginsWithYear(text) && date.reset(text).find()) {
                day |= Integer.parseInt(date.group(1)) > 12;
                month |= Integer.parseInt(date.group(3)) > 12;
                dotted |= date.group(2).equals(".");
                twelveHours |= text.endsWith("M");
            }
        }
        dayFirst = !month && (day || dotted);
        monthFirst = !day && (month || (twelveHours && !dotted));
    }

    /** The date in a text; null if there is none or it is ambiguous. A month without a day stands for its first day. */
    public @Nullable LocalDate date(String text) {
        Matcher yearFirst = YEAR_FIRST.matcher(text);
        try {
            if (yearFirst.find()) {
                int monthGroup = yearFirst.group(2) != null ? 2 : 4;
                return date(
                        yearFirst.group(1),
                        yearFirst.group(monthGroup),
                        Objects.requireNonNullElse(yearFirst.group(monthGroup + 1), "1"));
            }
            Matcher yearLast = YEAR_LAST.matcher(text);
            Matcher named = NAMED.matcher(text);
            if (yearLast.find() && (dayFirst || monthFirst)) {
                return date(yearLast.group(4), yearLast.group(dayFirst ? 3 : 1), yearLast.group(dayFirst ? 1 : 3));
            }
            if (named.find() && (named.group(1) != null || named.group(4).length() == 4)) {
                return date(
                        named.group(4),
                        Integer.toString(MONTHS.indexOf(named.group(2).toLowerCase(Locale.ROOT)) / 4 + 1),
                        Objects.toString(named.group(1), Objects.toString(named.group(3), "1")));
            }
            return null;
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    /** The time of day in a text, as it is written: any time zone after it is ignored. Null if there is none. */
    public static @Nullable LocalTime time(String text) {
        Matcher time = TIME.matcher(text);
        // A time begins at most two characters before the first colon.
        if (text.indexOf(':') < 0 || !time.find(Math.max(0, text.indexOf(':') - 2))) {
            return null;
        }
        int hour = Integer.parseInt(time.group(1));
        int minute = Integer.parseInt(time.group(2));
        if (time.group(3) != null) {
            hour = hour % 12 + (Character.toLowerCase(time.group(3).charAt(0)) == 'p' ? 12 : 0);
        }
        return hour < 24 && minute < 60 ? LocalTime.of(hour, minute) : null;
    }

    private static boolean beginsWithYear(String text) {
        return text.length() > 3 && Character.isDigit(text.charAt(1)) && Character.isDigit(text.charAt(2));
    }

    private static LocalDate date(String year, String month, String day) {
        int number = Integer.parseInt(year);
        return LocalDate.of(
                year.length() > 2 ? number : number + (number < 70 ? 2000 : 1900),
                Integer.parseInt(month),
                Integer.parseInt(day));
    }
}
