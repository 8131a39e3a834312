package org.waylight.formats.time;

import static java.util.stream.Collectors.toSet;

import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waylight.formats.features.Field;
import org.waylight.formats.features.Table;
import org.waylight.formats.io.Ids;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.Column;

/**
 * Finds the columns that say when the rows of a table happened. Dates and times in text are known by their values under
 * any header. Bare numbers could be anything, so they also need a name that hints at a date or a time, or a pattern
 * that ids do not have.
 *
 * @param date the whole date, or else the year
 * @param month only beside a year
 * @param day only beside a month
 */
record TimeColumns(Field date, Field month, Field day, Field time) {
    private static final String[] USUAL_DATES = {
        "incidentdatetime", "datetime", "timestamp", "date", "incidentdate", "occurred", "crashdate", "dispatchdate"
    };
    private static final String[] USUAL_TIMES = {"time", "incidenttime", "crashtime", "dispatchtime"};

    private static final Pattern DATE_WORD = Pattern.compile(
            "dat[eauo]|fecha|^dag|day|^dia|jour|time|zeit|when|occur|epoch|pvm|paiva|tarih|дата|日|dt$|^dt|^ts$");
    private static final Pattern TIME_WORD = Pattern.compile(
            "(?<!vic|mari|life)time|hour|hora|heure|zeit|stunde|uhr|^ora($|rio|inc)|^uur|uur$|^tid|tijd|^klo"
                    + "|kello|tunti|godz|^cas$|saat|час|врем|時|时|hrmn|hhmm|(?<![aeu])hr$|^hr|(?<!u)tm$");
    private static final Pattern YEAR_WORD =
            Pattern.compile("year|^yr|yr$|jahr|jaar|^an$|^ano|anno|annee|anyo|^ar$|vuosi|^rok|год|年");
    private static final Pattern MONTH_WORD =
            Pattern.compile("month|monat|maand|mois|^mes|manad|kuu|^kk$|^mm$|месяц|月");
    private static final Pattern DAY_WORD =
            Pattern.compile("^(\\w*day(ofmonth)?|u?tag|dag|jour|dia\\w*|giorno|dd|день|日)$");
    /** Of several dates, the one on which it happened is wanted, and not the day of the report or of the last edit. */
    private static final Pattern OCCURRENCE =
            Pattern.compile("occ|incident|crash|accid|offen|event|start|begin|from|tat");

    private static final Pattern AFTERMATH = Pattern.compile(
            "report|rptd?|updat|creat|modif|edit|load|entry|enter|clos|clear|arriv|birth|^end|end$|to(dt|tm|date"
                    + "|time)|durat|respon|sun|week");

    static TimeColumns of(Table table) {
        Field whole = table.pick(
                Column.DATE,
                () -> Table.firstOf(
                        () -> new Field(table.named(USUAL_DATES).columns().stream()
                                .filter(name -> isDate(name, table))
                                .toList()),
                        () -> likeliest(table.unused().filter(name -> isDate(name, table)))));
        boolean isYear = whole.isPresent()
                ? DateForm.of(table.sample(whole.columns().get(0))).equals(Optional.of(DateForm.YEAR))
                : !table.isChosen(Column.DATE);
        Field date = whole.isPresent() || !isYear
                ? whole
                : table.pick(
                        Column.DATE,
                        () -> Table.firstOf(
                                () -> table.first(YEAR_WORD, TimeColumns::areYears),
                                () -> table.first(values -> values.size() >= 20
                                        && areYears(values)
                                        && values.stream().allMatch(TimeColumns::isRecentYear)),
                                // Its values cannot be read, and taking it leads to a warning that says so.
                                () -> table.named(USUAL_DATES)));
        Field month = isYear && date.isPresent() ? table.first(MONTH_WORD, between(1, 12)) : Field.NONE;
        Field day = month.isPresent()
                ? table.first(
                        DAY_WORD,
                        values -> between(1, 31).test(values)
                                && (values.size() < 20 || !between(1, 7).test(values)))
                : Field.NONE;
        boolean hasTimes = date.isPresent()
                && table.sample(date.columns().get(0)).stream()
                                .map(ClockText::time)
                                .filter(Objects::nonNull)
                                .distinct()
                                .count()
                        > 2;
        Field time = table.pick(
                Column.TIME,
                () -> Table.firstOf(
                        () -> new Field(table.named(USUAL_TIMES).columns().stream()
                                .filter(name -> !date.columns().contains(name))
                                .toList()),
                        () -> hasTimes
                                ? Field.NONE
                                : likeliest(table.unused()
                                        .filter(name -> !Table.hints(name, AFTERMATH) && isTime(name, table)))));
        return new TimeColumns(date, month, day, time);
    }

    private static boolean isDate(String name, Table table) {
        List<String> sample = table.sample(name);
        boolean isHinted = Table.hints(name, DATE_WORD);
        return DateForm.of(sample)
                .filter(form -> switch (form) {
                    // 202403 may be a month, or an id.
                    case TEXT ->
                        isHinted
                                || Table.hints(name, MONTH_WORD)
                                || !Table.mostly(value -> Ids.plain(value).matches("\\d{6}|\\d{4}[.,]\\d+"))
                                        .test(sample);
                    case YEAR -> false;
                    case MILLISECONDS_SINCE_1970 ->
                        isHinted || sample.stream().allMatch(value -> Text.number(value) % 1000 == 0);
                    default -> isHinted;
                })
                .isPresent();
    }

    private static boolean isTime(String name, Table table) {
        List<String> sample = table.sample(name);
        return ClockForm.of(sample)
                .filter(form -> (Table.hints(name, TIME_WORD) && !areSmallCounts(sample))
                        || switch (form) {
                            case TEXT ->
                                sample.stream()
                                        .allMatch(value -> value.length() <= 14
                                                && DateForm.of(List.of(value)).isEmpty());
                            case HOURS, HHMM -> goesRoundTheClock(form, sample);
                            default -> false;
                        })
                .isPresent();
    }

    /** Many numbers that never pass 12 count something, such as hours of delay, and are no times of day. */
    private static boolean areSmallCounts(List<String> sample) {
        return sample.size() >= 50 && sample.stream().allMatch(value -> value.matches("\\d|1[012]"));
    }

    /** Whether some numbers are all times, and fall into nearly every hour from 0 to 23, as counts and codes do not. */
    private static boolean goesRoundTheClock(ClockForm form, List<String> sample) {
        List<LocalTime> times = sample.stream()
                .flatMap(value -> Stream.ofNullable(form.read(value)))
                .toList();
        Set<Integer> hours = times.stream().map(LocalTime::getHour).collect(toSet());
        return times.size() == sample.size()
                && times.size() >= 50
                && hours.size() >= 20
                && hours.contains(23)
                && sample.stream().anyMatch(value -> Text.number(value) < (form == ClockForm.HOURS ? 1 : 100));
    }

    private static Field likeliest(Stream<String> names) {
        return new Field(names.sorted(Comparator.comparing((String name) -> Table.hints(name, AFTERMATH))
                        .thenComparing(name -> !Table.hints(name, OCCURRENCE)))
                .limit(1)
                .toList());
    }

    private static boolean areYears(List<String> values) {
        return DateForm.of(values).equals(Optional.of(DateForm.YEAR));
    }

    private static boolean isRecentYear(String value) {
        return Text.number(value) >= 1980 && Text.number(value) <= 2050;
    }

    private static Predicate<List<String>> between(int least, int most) {
        return values -> values.stream()
                .mapToDouble(Text::number)
                .allMatch(number -> number >= least && number <= most && number == Math.rint(number));
    }
}
