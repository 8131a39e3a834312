package org.waylight.formats.time;

import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.formats.features.Table;
import org.waylight.formats.io.Text;

/** The ways in which a column writes its times of day. Only the whole column tells whether 5 is 05:00 or 00:05. */
enum ClockForm {
    TEXT,
    /** Whole hours from 0 to 24. */
    HOURS,
    /** From 0 to 1, as a spreadsheet keeps a time. */
    SHARE_OF_DAY,
    /** 17.30 for half past five. */
    HOURS_DOT_MINUTES,
    /** 17.5 for the same. */
    DECIMAL_HOURS,
    HHMM,
    HHMMSS;

    /** The first form that nearly all of a sample has. The others are often a code for "unknown", such as 9999. */
    static Optional<ClockForm> of(List<String> sample) {
        if (!Table.mostly(value -> Double.isFinite(Text.number(value))).test(sample)) {
            return Optional.of(TEXT).filter(text -> Table.mostly(value -> ClockText.time(value) != null)
                    .test(sample));
        }
        // Hours are written with two digits at most, so 0005 is five past midnight.
        boolean isPadded = sample.stream().anyMatch(value -> value.matches("0\\d{3}"));
        List<String> known =
                sample.stream().filter(value -> !value.matches("9{2,6}|-\\d+")).toList();
        return Stream.of(values())
                .filter(form -> form != TEXT && (!isPadded || form.compareTo(HHMM) >= 0))
                .filter(form -> !known.isEmpty()
                        && 20
                                        * known.stream()
                                                .filter(value -> form.read(value) == null)
                                                .count()
                                <= known.size())
                .findFirst();
    }

    /** Null if the cell is no time in this form. */
    @Nullable
    LocalTime read(String cell) {
        double number = Text.number(cell);
        boolean isWhole = number == Math.rint(number);
        return switch (this) {
            case TEXT -> ClockText.time(cell);
            case HOURS -> isWhole ? ClockText.time(number, 0) : null;
            case SHARE_OF_DAY -> number <= 1 ? ofMinutes(number * 24 * 60) : null;
            case HOURS_DOT_MINUTES ->
                cell.matches("\\d+([.,]\\d\\d)?")
                        ? ClockText.time(Math.floor(number), Math.rint(number % 1 * 100))
                        : null;
            case DECIMAL_HOURS -> ofMinutes(number * 60);
            case HHMM -> isWhole && !cell.matches("99") ? ClockText.time(Math.floor(number / 100), number % 100) : null;
            case HHMMSS ->
                isWhole && number % 100 < 60
                        ? ClockText.time(Math.floor(number / 10_000), Math.floor(number / 100) % 100)
                        : null;
        };
    }

    /** The slack keeps 0.75 of a day, written with too few digits, from becoming 17:59. */
    private static @Nullable LocalTime ofMinutes(double minutes) {
        double whole = Math.floor(minutes + 0.01);
        return ClockText.time(Math.floor(whole / 60), whole % 60);
    }
}
