package org.waylight.engine.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.waylight.engine.map.UnitSystem;
import org.waylight.engine.map.Units;

/**
 * The words for what a question minimises. A trace holds one number for each path, its amount, and these words tell
 * the user what that number is.
 *
 * @param best the adjective for the best path, such as "shortest"
 * @param quantity the name of the amount, such as "length"
 * @param formatter turns an amount into text with its unit
 */
public record Objective(String best, String quantity, DoubleFunction<String> formatter) {
    /** Metres along the roads. */
    public static final Objective LENGTH = new Objective("shortest", "length", Units::distance);

    /** Seconds of travel. */
    public static final Objective TIME = new Objective("fastest", "time", Units::duration);

    /** A number in no known unit, as in a trace from another program. */
    public static final Objective VALUE = new Objective("best", "value", Objective::significant);

    public String format(double amount) {
        return formatter.apply(amount);
    }

    /** An amount in metres, feet or seconds to one decimal, so that the paths in a queue can be told apart. */
    public String formatFinely(double amount) {
        return inSmallUnit(amount, "%,.1f %s");
    }

    /** The same with as many decimals as it takes to tell it from another amount. */
    public String formatApart(double amount, double other) {
        return formatFinely(amount).equals(formatFinely(other))
                ? inSmallUnit(amount, "%,.3f %s")
                : formatFinely(amount);
    }

    private String inSmallUnit(double amount, String pattern) {
        if (Double.isInfinite(amount) || equals(VALUE)) {
            return significant(amount);
        }
        if (equals(TIME)) {
            return String.format(Locale.ROOT, pattern, amount, "s");
        }
        UnitSystem.Unit unit = Units.system().shortLength();
        return format(1).equals(Units.distance(1))
                ? String.format(Locale.ROOT, pattern, amount / unit.size(), unit.symbol())
                : format(amount);
    }

    /** A trace holds floats, which have six digits to be trusted. Another program's costs may all be tiny. */
    private static String significant(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "∞" : "−∞";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6));
        return Math.abs(value) >= 1000
                ? Units.number(value < 1e6 ? rounded.doubleValue() : value)
                : rounded.stripTrailingZeros().toPlainString();
    }
}
