package org.waylight.engine.search;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.UnitSystem;
import org.waylight.engine.map.UnitSystem.Unit;
import org.waylight.engine.map.Units;

/** Writes and reads the values of a parameter as people do: in the chosen units, and with thousands marked. */
final class ShownAmount {
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");

    private final Parameter.Amount parameter;
    private final Unit shown;

    /** The units that may be typed. */
    private final List<Unit> typable;

    ShownAmount(Parameter.Amount parameter) {
        this.parameter = parameter;
        switch (parameter.unit()) {
            case "m" -> {
                shown = Units.system().shortLength();
                typable = Stream.concat(all(UnitSystem::longLength), all(UnitSystem::shortLength))
                        .toList();
            }
            case "km/h" -> {
                shown = Units.system().speed();
                typable = all(UnitSystem::speed).toList();
            }
            default -> {
                shown = new Unit(parameter.unit(), 1);
                typable = List.of(shown);
            }
        }
    }

    /** The size of the shown unit in the parameter's own. */
    double unitSize() {
        return shown.size();
    }

    String show(double value) {
        double count = value / shown.size();
        double precision = precisionOf(count);
        return isConverted() ? shown.format(Math.rint(count * precision) / precision) : parameter.format(value);
    }

    /** Converted ends are rounded inward, so that either can be typed as it is shown. */
    String range() {
        if (!isConverted()) {
            return parameter.range();
        }
        double least = parameter.min() / shown.size();
        double most = parameter.max() / shown.size();
        return "a number from " + Units.number(Math.ceil(least * precisionOf(least)) / precisionOf(least)) + " to "
                + shown.format(Math.floor(most * precisionOf(most)) / precisionOf(most));
    }

    double parse(String typed) {
        String text = typed.replaceAll("[\\s\\h]", "").toLowerCase(Locale.ROOT);
        Unit unit = typable.stream()
                .filter(each -> text.endsWith(symbolOf(each)))
                .findFirst()
                .orElse(shown);
        String digits = text.replaceFirst(Pattern.quote(symbolOf(unit)) + "$", "");
        String number = GROUPED.matcher(digits).matches() ? digits.replace(",", "") : digits.replace(',', '.');
        try {
            return parameter.parse(parameter.isClock() ? asClock(number) : inOwnUnit(number, unit));
        } catch (InputException | NumberFormatException | ArithmeticException refused) {
            throw new InputException(parameter.label() + " must be " + range() + ", not \"" + typed + "\"", refused);
        }
    }

    private boolean isConverted() {
        return shown.size() != 1;
    }

    /** Multiplies in decimal, so that 100 ft are exactly 30.48 m. */
    private static String inOwnUnit(String number, Unit unit) {
        return new BigDecimal(number).multiply(BigDecimal.valueOf(unit.size())).toString();
    }

    /** Nobody types a second of the day: "17" and "17.30" are hours. */
    private static String asClock(String number) {
        return number.replace('.', ':')
                .replaceFirst("^(\\d{1,2})(\\d\\d)$", "$1:$2")
                .replaceFirst("^\\d+$", "$0:00");
    }

    /** Into how many parts a converted unit is divided when so many of it are shown. */
    private static double precisionOf(double count) {
        return Math.abs(count) >= 100 ? 1 : Math.abs(count) >= 1 ? 10 : 1000;
    }

    private static String symbolOf(Unit unit) {
        return unit.symbol().replace(" ", "").toLowerCase(Locale.ROOT);
    }

    private static Stream<Unit> all(Function<UnitSystem, Unit> kind) {
        return Stream.of(UnitSystem.values()).map(kind);
    }
}
