package org.waylight.formats.time;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Units;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Field;
import org.waylight.formats.features.Table;
import org.waylight.formats.io.Ids;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.TimeOptions;
import org.waylight.formats.report.ImportLog;

/** Reads the local date and time of each row of a table, and tells the user what it had to assume or could not read. */
public final class LocalTimes {
    private static final Pattern IN_UTC = Pattern.compile("utc|gmt");

    private final Table table;
    private final TimeColumns columns;
    private final TimeOptions options;
    private final IntFunction<String> placeOfRow;
    private final ImportLog log;

    private LocalTimes(Table table, TimeOptions options, IntFunction<String> placeOfRow, ImportLog log) {
        this.table = table;
        this.options = options;
        this.placeOfRow = placeOfRow;
        this.log = log;
        columns = TimeColumns.of(table);
    }

    /** One moment for each row. The function says where a row stands in its file. */
    public static List<Moment> of(Table table, TimeOptions options, IntFunction<String> placeOfRow, ImportLog log) {
        return new LocalTimes(table, options, placeOfRow, log).read();
    }

    /** Converts moments to local time, and warns if some are in UTC and the local zone is not known. */
    public static List<Moment> localised(List<Moment> moments, TimeOptions options, ImportLog log) {
        if (options.zone().isEmpty()) {
            if (moments.stream().anyMatch(Moment::isUtc)) {
                log.warn("The times are in UTC, and were taken for local times. The option \"timezone\", such as "
                        + "Europe/Berlin, converts them.");
            }
            return moments;
        }
        ZoneId zone = options.zone().get();
        log.note(
                moments.stream().anyMatch(moment -> moment.offset() != null)
                        ? "The times were converted to the time zone " + zone + "."
                        : "No time is marked as UTC or has an offset, so the time zone changes nothing.");
        return moments.stream().map(moment -> moment.localIn(zone)).toList();
    }

    private List<Moment> read() {
        List<Moment> dates = withoutFalseTimes(dates());
        List<Moment> clocks = clocks();
        List<Moment> moments = new ArrayList<>();
        boolean datesAreUtc = Table.hints(columns.date().name(), IN_UTC);
        boolean clocksAreUtc = Table.hints(columns.time().name(), IN_UTC);
        for (int row = 0; row < dates.size(); row++) {
            boolean hasClock = clocks.get(row).time() != null;
            Moment clock = hasClock ? clocks.get(row) : dates.get(row);
            boolean isUtc = clock.offset() == null && (hasClock ? clocksAreUtc : datesAreUtc);
            moments.add(new Moment(dates.get(row).date(), clock.time(), isUtc ? ZoneOffset.UTC : clock.offset()));
        }
        reportUnread(
                columns.date(),
                row -> moments.get(row).date() == null,
                "date",
                " Write dates as 2024-03-31, or settle day and month with the option \"dateOrder\".");
        reportUnread(columns.time(), row -> moments.get(row).time() == null, "time", "");
        reportPrecision(moments);
        return localised(moments, options, log);
    }

    private List<Moment> dates() {
        List<String> cells = table.rows().stream().map(columns.date()::of).toList();
        DateForm form = columns.date().columns().stream()
                .findFirst()
                .map(table::sample)
                .flatMap(DateForm::of)
                .orElse(DateForm.TEXT);
        Function<String, Moment> reader = form.readerFor(cells, options);
        if (columns.month().isPresent()) {
            log.used(
                    Column.DATE,
                    Stream.of(columns.date(), columns.month(), columns.day())
                            .filter(Field::isPresent)
                            .map(Field::name)
                            .collect(joining(", ")));
        }
        return IntStream.range(0, cells.size())
                .mapToObj(row -> withMonthAndDay(
                        reader.apply(cells.get(row)), table.rows().get(row)))
                .toList();
    }

    private Moment withMonthAndDay(Moment year, Attributes row) {
        LocalDate first = year.date();
        if (first == null || !columns.month().isPresent()) {
            return year;
        }
        try {
            int day =
                    columns.day().isPresent() ? (int) Text.number(columns.day().of(row)) : 1;
            return new Moment(
                    LocalDate.of(
                            first.getYear(), (int) Text.number(columns.month().of(row)), day),
                    null,
                    null);
        } catch (DateTimeException noSuchDay) {
            return Moment.UNKNOWN;
        }
    }

    private List<Moment> clocks() {
        List<String> sample =
                columns.time().columns().stream().findFirst().map(table::sample).orElse(List.of());
        ClockForm form = ClockForm.of(sample).orElse(ClockForm.TEXT);
        Map<String, Moment> known = new HashMap<>();
        return table.rows().stream()
                .map(row -> known.computeIfAbsent(
                        Text.narrowed(columns.time().of(row)),
                        cell -> new Moment(
                                null, form.read(cell), ClockText.offset(cell).orElse(null))))
                .toList();
    }

    /**
     * Programs write a bare date as midnight. In UTC, local midnight is one or, with daylight saving, two other whole
     * hours. Taken for times, these would put every row into the night.
     */
    private List<Moment> withoutFalseTimes(List<Moment> moments) {
        List<Moment> timed =
                moments.stream().filter(moment -> moment.time() != null).toList();
        Set<LocalTime> times =
                timed.stream().map(Moment::time).distinct().limit(3).collect(toSet());
        boolean isLocalMidnight = times.size() <= 2
                && times.stream().allMatch(time -> time.getMinute() % 30 == 0)
                && timed.stream().allMatch(Moment::isUtc)
                && (columns.time().isPresent()
                        || timed.stream().map(Moment::date).distinct().count() >= 5);
        if (timed.isEmpty() || !(times.equals(Set.of(LocalTime.MIDNIGHT)) || isLocalMidnight)) {
            return moments;
        }
        if (!columns.time().isPresent()) {
            log.note("Every time in \"" + columns.date().name() + "\" is midnight, so only its dates were read.");
        }
        return moments.stream()
                .map(moment -> new Moment(nearestDay(moment), null, null))
                .toList();
    }

    private static @Nullable LocalDate nearestDay(Moment moment) {
        LocalDate date = moment.date();
        LocalTime time = moment.time();
        return date != null && time != null && time.isAfter(LocalTime.NOON) ? date.plusDays(1) : date;
    }

    private void reportUnread(Field field, IntPredicate isUnread, String what, String advice) {
        int[] rows = IntStream.range(0, table.rows().size())
                .filter(row -> isUnread.test(row)
                        && !Text.isMissing(field.of(table.rows().get(row))))
                .toArray();
        if (rows.length > 0) {
            log.warn("Kept " + Units.count(rows.length, "incident") + " without a " + what
                    + ", as it is unreadable or ambiguous, first on " + placeOfRow.apply(rows[0]) + " (\""
                    + field.of(table.rows().get(rows[0])) + "\")." + advice);
        }
    }

    private static boolean areFirstDays(List<Moment> moments) {
        return moments.stream()
                .flatMap(moment -> Stream.ofNullable(moment.date()))
                .map(LocalDate::getDayOfMonth)
                .collect(toSet())
                .equals(Set.of(1));
    }

    private void reportPrecision(List<Moment> moments) {

        boolean isShort = !columns.day().isPresent()
                && columns.date().columns().stream()
                        .flatMap(name -> table.sample(name).stream())
                        .allMatch(cell -> cell.length() < 8);
        if (isShort && areFirstDays(moments)) {
            boolean isYears = !columns.month().isPresent()
                    && Ids.plain(table.sample(columns.date().columns().get(0)).get(0))
                                    .length()
                            == 4;
            log.note("The dates give only the " + (isYears ? "year" : "month") + ", so each counts as its first day.");
        }
    }
}
