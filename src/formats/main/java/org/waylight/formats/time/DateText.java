package org.waylight.formats.time;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waylight.formats.io.Ids;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.TimeOptions;

/** Reads a column of dates in text. Whether 03/04 is in March or April is decided once, from the whole column. */
public final class DateText {
    private static final Pattern YEAR_FIRST = Pattern.compile(
            "^(\\d{4})(?:[-/.年년] ?(\\d{1,2})(?:[-/.月월] ?(\\d{1,2}))?(?!\\d)|(\\d\\d)(?:(\\d\\d)(?:\\d{4}"
                    + "|\\d{6})?)?(?![\\d.,]))");
    private static final Pattern YEAR_LAST =
            Pattern.compile("^(\\d{1,2})([-/.]) ?(\\d{1,2})[-/.] ?(\\d{4}|\\d\\d)(?![\\d.])");
    private static final Pattern MONTH_AND_YEAR = Pattern.compile("^(\\d{1,2})[-/](\\d{4})$");
    private static final Pattern WEEKDAY = Pattern.compile("^\\p{L}[\\p{L}-]+\\.?,? (?=\\d{1,4}[-/.]\\d)");
    /**
     * Its groups are the day, the month and the year, or the month, the day and the year, or the month and the year.
     */
    private static final Pattern NAMED = Pattern.compile(
            "(?<![\\d:])(?<day>\\d{1,2})(?:st|nd|rd|th|er|\\.)?[ /-]?(?:de |of )?(?<month>\\p{L}{3,})\\.?,?[ "
                    + "/-]?(?:de )?(?<year>\\d{4}|\\d\\d(?!:))(?!\\d)"
                    + "|(?<month2>\\p{L}{3,})\\.?[ -](?:(?<day2>\\d{1,2})(?:st|nd|rd|th)?,? (?:[\\d:]{8} "
                    + "(?:[a-z]{3,4} )?)?)?(?:de )?(?<year2>\\d{4})(?![\\d:])");

    private static final int FIRST_YEAR = 1800;
    private static final int LAST_YEAR = 2100;

    private final Optional<TimeOptions.DateOrder> order;
    private final MonthNames months;

    /**
     * A number over 12 settles which part is the day, and then the user's word does. Failing both, dots suggest that
     * the day comes first, and AM or PM that the month does.
     */
    public DateText(List<String> column, Optional<TimeOptions.DateOrder> given) {
        boolean day = false;
        boolean month = false;
        boolean dotted = false;
        boolean twelveHours = false;
        Set<String> words = new HashSet<>();
        for (String cell : column) {
            String text = prepared(cell);
            if (YEAR_FIRST.matcher(text).find()) {
                continue;
            }
            Matcher date = YEAR_LAST.matcher(text);
            if (date.find()) {
                day |= Integer.parseInt(date.group(1)) > 12;
                month |= Integer.parseInt(date.group(3)) > 12;
                dotted |= date.group(2).equals(".");
                twelveHours |= text.endsWith("M");
            } else {
                named(text).ifPresent(found -> words.add(found.get(1)));
            }
        }
        months = MonthNames.explaining(words);
        if (day != month) {
            order = Optional.of(day ? TimeOptions.DateOrder.DMY : TimeOptions.DateOrder.MDY);
        } else {
            boolean isHinted = !day && (dotted || twelveHours);
            Optional<TimeOptions.DateOrder> hinted =
                    Optional.of(dotted ? TimeOptions.DateOrder.DMY : TimeOptions.DateOrder.MDY);
            order = given.or(() -> hinted.filter(any -> isHinted));
        }
    }

    /** The date in a text; null if there is none or it is ambiguous. A month without a day stands for its first day. */
    public @Nullable LocalDate date(String cell) {
        String text = prepared(cell);
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.find()) {
            int monthGroup = date.group(2) != null ? 2 : 4;
            return date(
                    date.group(1),
                    Integer.parseInt(date.group(monthGroup)),
                    Objects.toString(date.group(monthGroup + 1), "1"));
        }
        if (date.usePattern(YEAR_LAST).find(0)) {
            int first = Integer.parseInt(date.group(1));
            int second = Integer.parseInt(date.group(3));
            if (order.isEmpty() && first != second && first <= 12 && second <= 12) {
                return null;
            }
            boolean isDayFirst = order.map(TimeOptions.DateOrder.DMY::equals).orElse(first > 12);
            return date(date.group(4), isDayFirst ? second : first, date.group(isDayFirst ? 1 : 3));
        }
        if (date.usePattern(MONTH_AND_YEAR).find(0)) {
            return date(date.group(2), Integer.parseInt(date.group(1)), "1");
        }
        return named(text)
                .map(parts -> date(parts.get(2), months.monthOf(parts.get(1)), parts.get(0)))
                .orElse(null);
    }

    /** All that a text says: its date, its time of day, and that time's offset. */
    public Moment moment(String cell) {
        LocalTime time = ClockText.time(cell);
        return new Moment(
                date(cell), time, time == null ? null : ClockText.offset(cell).orElse(null));
    }

    /** Whether a text is a date, even one whose day and month cannot be told apart. */
    boolean isDate(String cell) {
        return date(cell) != null || YEAR_LAST.matcher(prepared(cell)).find();
    }

    /** The day, the name of the month, and the year. */
    private static Optional<List<String>> named(String text) {
        Matcher date = NAMED.matcher(text.length() > 60 ? "" : Text.folded(text));
        if (!date.find()) {
            return Optional.empty();
        }
        return Optional.of(
                date.group("month") != null
                        ? List.of(date.group("day"), date.group("month"), date.group("year"))
                        : List.of(
                                Objects.toString(date.group("day2"), "1"), date.group("month2"), date.group("year2")));
    }

    private static String prepared(String cell) {
        String text = Ids.plain(Text.narrowed(cell));
        return text.isEmpty() || Character.isDigit(text.charAt(0))
                ? text
                : WEEKDAY.matcher(text).replaceFirst("");
    }

    private static @Nullable LocalDate date(String yearText, int month, String dayText) {
        int written = Integer.parseInt(yearText);
        int year = yearText.length() > 2 ? written : written + (written < 70 ? 2000 : 1900);
        return date(year, month, Integer.parseInt(dayText));
    }

    /** Null if there is no such day, or the year is not one in which incidents were recorded. */
    static @Nullable LocalDate date(int year, int month, int day) {
        boolean exists = year >= FIRST_YEAR
                && year <= LAST_YEAR
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year));
        return exists ? LocalDate.of(year, month, day) : null;
    }
}
