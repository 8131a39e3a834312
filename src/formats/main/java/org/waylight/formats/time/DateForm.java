package org.waylight.formats.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.formats.features.Table;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.TimeOptions;

/** The ways in which a column writes its dates. All but text are numbers, which are told apart by their size. */
enum DateForm {
    TEXT(0, 0),
    /** The ranges of the times since 1970 run from 1980 to 2100. */
    SECONDS_SINCE_1970(3.2e8, 4.1e9),
    MILLISECONDS_SINCE_1970(3.2e11, 4.1e12),
    MICROSECONDS_SINCE_1970(3.2e14, 4.1e15),
    NANOSECONDS_SINCE_1970(3.2e17, 4.1e18),
    /** Days since the end of 1899, as spreadsheets count them. */
    SERIAL(18_000, 73_000),
    YEAR(1900, 2100);

    private final double least;
    private final double most;

    DateForm(double least, double most) {
        this.least = least;
        this.most = most;
    }

    /** The form that most of a sample has. Text comes first, since 202403311730 is also a count of milliseconds. */
    static Optional<DateForm> of(List<String> sample) {
        if (Table.mostly(value -> value.chars().anyMatch(Character::isDigit)).test(sample)
                && Table.mostly(new DateText(sample, Optional.empty())::isDate).test(sample)) {
            return Optional.of(TEXT);
        }
        return Stream.of(values())
                .filter(form -> form != TEXT && Table.mostly(form::holds).test(sample))
                .findFirst();
    }

    /** A function that reads the cells of a column in this form. */
    Function<String, Moment> readerFor(List<String> column, TimeOptions options) {
        if (this != TEXT) {
            return cell -> holds(cell) ? momentOf(Text.number(cell)) : Moment.UNKNOWN;
        }
        DateText dates = new DateText(
                column.stream()
                        .filter(cell -> IsoText.read(cell).isEmpty())
                        .distinct()
                        .toList(),
                options.order());
        // Many rows share a date, and reading one takes several regular expressions.
        Map<String, Moment> known = new HashMap<>();

        return cell -> IsoText.read(cell).orElseGet(() -> known.computeIfAbsent(cell, dates::moment));
    }

    private boolean holds(String cell) {
        double number = Text.number(cell);
        return number >= least && number <= most && (this != YEAR || number == Math.rint(number));
    }

    private Moment momentOf(double number) {
        if (this == YEAR) {
            return new Moment(LocalDate.of((int) number, 1, 1), null, null);
        }
        LocalDateTime moment = this == SERIAL
                ? LocalDate.of(1899, 12, 30).atStartOfDay().plusSeconds(Math.round(number * TimeOfDay.DAY))
                : LocalDateTime.ofEpochSecond((long) (number / (least / SECONDS_SINCE_1970.least)), 0, ZoneOffset.UTC);
        return new Moment(
                moment.toLocalDate(), moment.toLocalTime().withSecond(0), this == SERIAL ? null : ZoneOffset.UTC);
    }
}
