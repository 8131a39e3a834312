package org.waylight.formats.streets;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Field;
import org.waylight.formats.features.Table;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.SpeedUnit;
import org.waylight.formats.report.ImportLog;

/** Finds the column of speed limits, and its unit. */
final class SpeedColumn {
    private static final Pattern LIKELY_NAME =
            Pattern.compile("speed|spd|mph|km.?h|kph|vitesse|tempo|geschw|veloc|hastig|nopeus|snelh|posted");
    /** A measured speed is no limit. */
    private static final Pattern MEASURED = Pattern.compile("avg|aver|mean|median|85|hump|bump|camera");

    private static final Pattern WITH_UNIT = Pattern.compile("(?i)\\d{1,3}(\\.0+)? ?(mph|km/?h|kph)");
    private static final int HIGHEST_MPH = 85;

    private final Field field;
    private final boolean isMph;

    SpeedColumn(Table table, Optional<SpeedUnit> given, boolean isOsm, ImportLog log) {
        field = table.pick(
                Column.MAXSPEED,
                () -> Table.firstOf(
                        () -> table.named("maxspeed", "speedlimit"),
                        () -> table.first(
                                name -> Table.hints(name, LIKELY_NAME)
                                        && !Table.hints(name, MEASURED)
                                        && !name.contains(":"),
                                Table.mostly(SpeedColumn::isLimit)),
                        () -> isOsm ? Field.NONE : table.first(Table.mostly(WITH_UNIT.asMatchPredicate()))));
        double[] bare = field.columns().stream()
                .flatMap(name -> table.sample(name).stream())
                .mapToDouble(Text::number)
                .filter(number -> number > 0)
                .toArray();
        Optional<SpeedUnit> known =
                given.or(() -> unitIn(field.name())).or(() -> isOsm ? Optional.of(SpeedUnit.KMH) : Optional.empty());
        // Limits in km/h are nearly all multiples of ten, and those in mph mostly end in five.
        boolean looksLikeMph =
                2 * Arrays.stream(bare).filter(number -> number % 10 == 5).count() > bare.length
                        && Arrays.stream(bare).allMatch(number -> number <= HIGHEST_MPH || number == 99);
        isMph = known.map(SpeedUnit.MPH::equals).orElse(looksLikeMph);
        if (bare.length > 0 && known.isEmpty()) {
            log.warn("The speed limits in \"" + field.name() + "\" name no unit, and were read as "
                    + (isMph ? "mph" : "km/h") + "; the option \"speedUnit\" overrules this.");
        } else if (bare.length > 0 && !isOsm) {
            log.note("The speed limits were read as " + (isMph ? "mph." : "km/h."));
        }
    }

    /** The value of "maxspeed" for a row. */
    String of(Attributes row) {
        return field.columns().stream()
                .flatMap(column -> row.items(column).stream())
                .map(value -> isMph && Text.number(value) > 0 ? value + " mph" : value)
                .collect(joining(";"));
    }

    private static boolean isLimit(String value) {
        double number = Text.number(value);
        return (number >= 0 && number <= 140 && number % 5 == 0)
                || WITH_UNIT.matcher(value).matches();
    }

    private static Optional<SpeedUnit> unitIn(String name) {
        String letters = name.toLowerCase(Locale.ROOT);
        if (letters.contains("mph")) {
            return Optional.of(SpeedUnit.MPH);
        }
        return letters.matches(".*(km.?h|kph).*") ? Optional.of(SpeedUnit.KMH) : Optional.empty();
    }
}
