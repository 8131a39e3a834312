package org.waylight.formats.layers;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.formats.features.Header;
import org.waylight.formats.features.NumberColumn;
import org.waylight.formats.features.Selection;
import org.waylight.formats.features.Table;
import org.waylight.formats.features.TextTable;
import org.waylight.formats.io.Ids;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.Direction;
import org.waylight.formats.options.TrafficUnit;
import org.waylight.formats.report.ImportLog;
import org.waylight.formats.time.ClockText;
import org.waylight.formats.time.DateText;
import org.waylight.formats.time.LocalTimes;
import org.waylight.formats.time.Moment;

/**
 * The readings of a traffic table. In the long form each row is one reading, with a column for its time. In the wide
 * form each row is a road, with a column for each time of day.
 */
final class TrafficTable {
    /** So many unnamed columns are a week of hours, and must not be mistaken for slots of one day. */
    private static final int HOURS_IN_A_WEEK = 168;

    private static final List<String> WAY = List.of("way", "wayid", "osmway", "osmwayid", "osmid");
    private static final List<String> ROAD =
            List.of("road", "roadid", "edge", "edgeid", "link", "linkid", "segment", "segmentid", "id");
    private static final List<String> CLOCK = List.of(
            "time",
            "timeofday",
            "hour",
            "hourofday",
            "depart",
            "start",
            "slot",
            "secondofday",
            "datetime",
            "timestamp",
            "utctimestamp");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:.*?\\D)??(\\d{1,2})(?:[:.h]?([0-5]\\d))?(?::00)? ?(?:([ap])\\.?m\\.?)?h?(?: ?[-–].*)?");
    private static final List<String> START_NODE =
            List.of("osmstartnodeid", "startnodeid", "startnode", "fromnode", "u");
    private static final List<String> END_NODE = List.of("osmendnodeid", "endnodeid", "endnode", "tonode", "v");
    /** These go with a mean speed, and are none themselves. */
    private static final Pattern SPREAD = Pattern.compile("std|dev|var|limit|maxspeed");

    private static final Set<String> BACKWARD = Set.of("backward", "backwards", "back", "reverse", "b", "-1", "tf");
    private static final Set<String> FORWARD = Set.of("forward", "forwards", "f", "1", "ft");

    /**
     * The road or way that a series of readings is for, and the direction along it.
     *
     * @param startNode with {@code endNode}, the OSM ids between which the readings hold; empty if they hold for all of
     *     it
     */
    record Subject(String id, Direction direction, String startNode, String endNode) {}

    /** Each series by the second of the day. Several readings for one moment, as from several days, are averaged. */
    final Map<Subject, SortedMap<Double, DoubleSummaryStatistics>> readings = new LinkedHashMap<>();

    /** Whether the ids are those of OpenStreetMap ways, and not of roads. */
    final boolean byWay;
    /** The unit that the header names, if it names one. */
    final Optional<TrafficUnit> unit;
    /** How many readings were empty or zero. */
    int missing;

    private final int idColumn;
    private final int directionColumn;

    private final int startColumn;
    private final int endColumn;
    private final Selection selection;
    private final ImportLog log;

    /** The test says whether the map has a road with an id. */
    TrafficTable(String text, Selection selection, Predicate<String> isRoad, ImportLog log) {
        this.selection = selection;
        this.log = log;
        Map<Column, String> chosen = selection.columns();
        TextTable rows = new TextTable(
                text,
                Stream.of(WAY.stream(), ROAD.stream(), chosen.values().stream().map(Header::key))
                        .flatMap(names -> names)
                        .toList());
        rows.reportTotals(log);
        // A column that is only called "id" does not say that it holds the ids of roads, and a provider's own ids are
        // none.
        int roads = rows.column(ROAD.subList(0, ROAD.size() - 1));
        byWay = rows.column(WAY) >= 0
                && !chosen.containsKey(Column.ROAD)
                && rows.body().stream().noneMatch(row -> isRoad.test(row.text(roads)));
        idColumn = rows.pick(Column.ROAD, Math.max(0, rows.column(byWay ? WAY : ROAD)), chosen, log);
        directionColumn = rows.pick(Column.DIRECTION, rows.column(List.of("direction", "dir")), chosen, log);
        startColumn =
                rows.pick(Column.FROM, byWay && rows.column(END_NODE) >= 0 ? rows.column(START_NODE) : -1, chosen, log);
        endColumn = rows.pick(Column.TO, startColumn >= 0 ? rows.column(END_NODE) : -1, chosen, log);
        int clock = rows.pick(Column.TIME, rows.column(CLOCK), chosen, log);
        if (rows.body().isEmpty()) {
            throw new InputException("it has no rows of traffic");
        }
        unit = clock >= 0 ? readLongForm(rows, clock) : readWideForm(rows);
    }

    /** Returns the unit that the column of values is named for. */
    private Optional<TrafficUnit> readLongForm(TextTable rows, int clock) {
        List<String> header = rows.header();
        int guess = IntStream.range(0, header.size())
                .filter(column -> column != clock && column != idColumn && !Table.hints(header.get(column), SPREAD))
                .filter(column -> TrafficUnit.namedIn(header.get(column)).isPresent()
                        || header.get(column).equalsIgnoreCase("value"))
                .findFirst()
                .orElse(-1);
        int value = rows.pick(Column.VALUE, guess, selection.columns(), log);
        if (value < 0) {
            throw new InputException("no column is named for a speed or a travel time, such as speed_kmh or seconds");
        }
        ToDoubleFunction<TextTable.Row> clockOf = clocks(rows, clock);
        NumberColumn numbers = rows.numbers(value, log);
        rows.body().forEach(row -> add(row, clockOf.applyAsDouble(row), value, numbers));
        return TrafficUnit.namedIn(header.get(value));
    }

    /** Returns the unit that the first column of values is named for. */
    private Optional<TrafficUnit> readWideForm(TextTable rows) {
        List<String> header = rows.header();
        Map<Integer, Double> slots = slots(rows);
        int width = Math.max(header.size(), rows.body().get(0).cells().size());
        String span =
                rows.nameOf(Collections.min(slots.keySet())) + " to " + rows.nameOf(Collections.max(slots.keySet()));
        log.used(Column.VALUE, span);
        List<String> cells = rows.body().stream()
                .flatMap(row -> slots.keySet().stream().map(row::text))
                .toList();
        NumberColumn numbers = rows.numbers(span, cells, log);
        for (TextTable.Row row : rows.body()) {
            if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                throw row.fault("it has " + row.cells().size() + " cells, and the first row has " + width);
            }
            slots.forEach((column, second) -> add(row, second, column, numbers));
        }
        return slots.keySet().stream()
                .filter(column -> column < header.size())
                .findFirst()
                .flatMap(column -> TrafficUnit.namedIn(header.get(column)));
    }

    /**
     * The second of the day that each column of the wide form stands for. Columns that are unnamed, or only numbered,
     * divide the day evenly.
     */
    private Map<Integer, Double> slots(TextTable rows) {
        List<String> header = rows.header();
        int[] columns = header.isEmpty()
                ? IntStream.range(1, rows.body().get(0).cells().size()).toArray()
                : IntStream.range(0, header.size())
                        .filter(column -> column != idColumn
                                && TIME.matcher(header.get(column)).matches())
                        .toArray();
        boolean even = header.isEmpty()
                || (columns.length > 24
                        && Arrays.stream(columns).mapToObj(header::get).allMatch(name -> name.matches("\\D*\\d{1,2}")));
        if (columns.length == 0
                || (header.isEmpty()
                        && (columns.length < 4
                                || TimeOfDay.DAY % columns.length != 0
                                || columns.length == HOURS_IN_A_WEEK))) {
            throw new InputException("expected a road's id, then either columns \"time\" and \"speed_kmh\" or "
                    + "\"seconds\", or one column for each time of day");
        }
        Map<Integer, Double> slots = new TreeMap<>();
        for (int i = 0; i < columns.length; i++) {
            slots.put(
                    columns[i],
                    even
                            ? (double) i * TimeOfDay.DAY / columns.length
                            : secondOf(
                                    header.get(columns[i]),
                                    new TextTable.Row(rows.body().get(0).line() - 1, header)));
        }
        return slots;
    }

    /**
     * Reads the time column of the long form as seconds of the day. Bare numbers count slots if the column is called
     * "slot". Otherwise they are hours if none is over 24, times such as 1730 if all can be, and else seconds.
     */
    private ToDoubleFunction<TextTable.Row> clocks(TextTable rows, int column) {
        DoubleSummaryStatistics range = rows.body().stream()
                .mapToDouble(row -> Text.number(row.text(column)))
                .summaryStatistics();
        if (Double.isNaN(range.getSum())) {
            Map<String, Double> seconds = localSeconds(rows, column);
            return row ->
                    Optional.ofNullable(seconds.get(row.text(column))).orElseGet(() -> secondOf(row.text(column), row));
        }
        boolean isHhmm = range.getMax() > 100
                && range.getMax() <= 2400
                && column != rows.column(List.of("slot", "secondofday"))
                && rows.body().stream().allMatch(row -> row.number(column) >= 0 && row.number(column) % 100 < 60);
        if (isHhmm) {
            log.warn("The times were read as hours and minutes, so that 730 is 07:30. A column named "
                    + "second_of_day is read as seconds.");
            return row -> (Math.floor(row.number(column) / 100) * TimeOfDay.HOUR + row.number(column) % 100 * 60)
                    % TimeOfDay.DAY;
        }
        boolean isSlot = column == rows.column(List.of("slot"));
        double factor = isSlot
                ? TimeOfDay.DAY / (range.getMax() - range.getMin() + 1)
                : range.getMax() <= 24 && column != rows.column(List.of("secondofday")) ? TimeOfDay.HOUR : 1;
        return row -> {
            double second = (row.number(column) - (isSlot ? range.getMin() : 0)) * factor;
            if (second < 0 || second > TimeOfDay.DAY) {
                throw row.fault("\"" + row.text(column) + "\" is not a time of day");
            }
            return second % TimeOfDay.DAY;
        };
    }

    /** The local second of the day for each cell of a column that holds a time in text. */
    private Map<String, Double> localSeconds(TextTable rows, int column) {
        List<String> cells = rows.body().stream()
                .map(row -> row.text(column))
                .distinct()
                .filter(cell -> ClockText.time(cell) != null)
                .toList();
        DateText dates = new DateText(cells, selection.times().order());
        List<Moment> moments =
                LocalTimes.localised(cells.stream().map(dates::moment).toList(), selection.times(), log);
        return IntStream.range(0, cells.size()).boxed().collect(toMap(cells::get, i ->
                (double) requireNonNull(moments.get(i).time()).toSecondOfDay()));
    }

    private static double secondOf(String text, TextTable.Row row) {
        Matcher time = TIME.matcher(text);
        if (!time.matches() || Integer.parseInt(time.group(1)) > 24) {
            throw row.fault("\"" + text + "\" is not a time of day");
        }
        int hour = Integer.parseInt(time.group(1));
        hour = time.group(3) == null ? hour % 24 : hour % 12 + (time.group(3).equalsIgnoreCase("p") ? 12 : 0);
        return hour * TimeOfDay.HOUR + 60 * (time.group(2) == null ? 0 : Integer.parseInt(time.group(2)));
    }

    private void add(TextTable.Row row, double second, int column, NumberColumn numbers) {
        Subject subject = new Subject(
                row.text(idColumn), directionOf(row), Ids.plain(row.text(startColumn)), Ids.plain(row.text(endColumn)));
        SortedMap<Double, DoubleSummaryStatistics> day = readings.computeIfAbsent(subject, key -> new TreeMap<>());
        double value = Text.isMissing(row.text(column)) ? 0 : row.number(column, numbers);
        if (value < 0) {
            throw row.fault("a speed or a time must not be below 0");
        } else if (value == 0) {
            missing++;
        } else {
            day.computeIfAbsent(second, key -> new DoubleSummaryStatistics()).accept(value);
        }
    }

    private Direction directionOf(TextTable.Row row) {
        String word = row.text(directionColumn).toLowerCase(Locale.ROOT);
        if (!word.isEmpty() && !word.equals("both") && !FORWARD.contains(word) && !BACKWARD.contains(word)) {
            throw row.fault("direction must be forward, backward or both, not \"" + word + "\"");
        }
        if (BACKWARD.contains(word)) {
            return Direction.BACKWARD;
        }
        return FORWARD.contains(word) ? Direction.FORWARD : Direction.BOTH;
    }
}
