package org.waylight.engine.search;

import java.util.function.DoubleFunction;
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
    public static final Objective VALUE = new Objective("best", "value", Units::number);

    public String format(double amount) {
        return formatter.apply(amount);
    }
}
