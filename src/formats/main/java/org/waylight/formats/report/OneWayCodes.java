package org.waylight.formats.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.waylight.engine.map.Units;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.Direction;

/** The values in the column that says which way streets run, with what each was taken to mean, the commonest first. */
public record OneWayCodes(String column, List<Code> codes) {
    /**
     * One value of the column.
     *
     * @param value empty for an empty cell
     * @param isUnclear whether its meaning is only a guess, which the user should confirm
     */
    public record Code(String value, long count, Direction meaning, boolean isUnclear) {
        String quoted() {
            return value.isEmpty() ? "empty" : "\"" + value + "\"";
        }
    }

    /** So many values are listed at most. A column with more holds no codes. */
    public static final int MOST = 12;

    public OneWayCodes {
        codes = List.copyOf(codes);
    }

    /** Such as: "B" (120) read as two-way, "F" (31) read as forward. */
    public String inWords() {
        return codes.stream()
                        .limit(MOST)
                        .map(code -> code.quoted() + " (" + Units.number((double) code.count) + ") read as "
                                + (code.meaning == Direction.BOTH ? "two-way" : Words.of(code.meaning)))
                        .collect(joining(", "))
                + (codes.size() > MOST ? " and more" : "");
    }
}
