package org.waylight.engine.search;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.Units;

/** A setting of a question or an algorithm. The form, the flags and the batch keys are all built from these. */
public sealed interface Parameter {
    /** Its key in a batch request, and its flag. */
    String id();

    /** Its name in plain words. */
    String label();

    /** Its value when none is given. */
    Object preset();

    /** The value that a text stands for, or an error that gives the range. */
    Object parse(String text);

    /** The same as {@link #parse}, but empty in the place of an error. */
    default Optional<Object> accept(String text) {
        try {
            return Optional.of(parse(text));
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    /**
     * Its value among some that are kept by id, or else its preset. A plug-in may use the same id with another meaning,
     * so a value that it could not have counts as none.
     */
    default Object valueAmong(Map<String, ?> values) {
        return Optional.ofNullable(values.get(id()))
                .flatMap(value -> accept(value.toString()))
                .orElse(preset());
    }

    /**
     * A number in a closed range.
     *
     * @param symbol as the paper writes it
     * @param unit empty for a count, which must be whole
     * @param usualMax where a slider ends
     */
    record Amount(
            String id, String label, String symbol, String unit, double min, double max, double usualMax, Double preset)
            implements Parameter {
        /** The unit of a time of day, which is kept in seconds. */
        public static final String CLOCK = "o'clock";

        /** The unit of a factor. */
        public static final String FACTOR = "×";

        public boolean isClock() {
            return unit.equals(CLOCK);
        }

        public boolean isLength() {
            return unit.equals("m");
        }

        @Override
        public Double parse(String text) {
            if (isClock()) {
                return TimeOfDay.parse(id, text);
            }
            try {
                double value = new BigDecimal(text.strip()).doubleValue();
                if (value >= min && value <= max && (!isCount() || value == Math.rint(value))) {
                    return value;
                }
            } catch (NumberFormatException notANumber) {
                throw new InputException(id + " must be " + range() + ", not \"" + text + "\"", notANumber);
            }
            throw new InputException(id + " must be " + range() + ", not " + text);
        }

        public boolean isCount() {
            return unit.isEmpty();
        }

        /**
         * Where its slider ends on a map, while it has a value. A slider for a distance is no use if it runs far past
         * a small map, or stops short of a large one's places.
         */
        public double sliderEnd(RoadMap map, double value) {
            if (!isLength()) {
                return usualMax;
            }
            Bounds bounds = map.network().junctions().bounds();
            double across = Math.max(1, 2 * Math.hypot(bounds.width(), bounds.height()));
            return Math.max(Math.min(usualMax, across), Math.min(across, 2 * value));
        }

        public String range() {
            return isClock()
                    ? "a time such as 17:30"
                    : max == Math.nextDown(1.0)
                            ? "a number from 0 to below 1"
                            : (isCount() ? "a whole number" : "a number") + " from " + Units.number(min) + " to "
                                    + format(max);
        }

        /** A value in the parameter's own unit, as flags and files have it. */
        public String format(double value) {
            return isClock() ? TimeOfDay.format(value) : (Units.number(value) + " " + unit).strip();
        }

        /** A value for a form or a sentence. A length or a speed is in the {@linkplain Units#system chosen units}. */
        public String show(double value) {
            return new ShownAmount(this).show(value);
        }

        /**
         * The value that a person has typed, or an error that gives the {@link #shownRange}. A bare number is in the
         * unit that {@link #show} uses, and a typed unit always wins.
         */
        public double parseShown(String text) {
            return new ShownAmount(this).parse(text);
        }

        /** The {@link #range} in the unit that {@link #show} uses. */
        public String shownRange() {
            return new ShownAmount(this).range();
        }

        /** How many of the unit that {@link #show} uses make one of the parameter's own; 3.28 for metres in feet. */
        public double shownPerUnit() {
            return 1 / new ShownAmount(this).unitSize();
        }
    }

    /** One of a few words; the first is the preset. */
    record Choice(String id, String label, List<Option> options) implements Parameter {
        public record Option(String id, String label) {}

        @Override
        public String preset() {
            return options.get(0).id();
        }

        @Override
        public String parse(String text) {
            if (options.stream().noneMatch(option -> option.id().equals(text))) {
                throw new InputException(id + " must be one of "
                        + options.stream().map(Option::id).collect(joining(", ")) + ", not \"" + text + "\"");
            }
            return text;
        }
    }
}
