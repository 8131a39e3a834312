package org.waylight.formats.io;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.waylight.engine.map.TimeOfDay;

/**
 * What the number format of a spreadsheet's cell says that its number is. A date or a time is kept as days since an
 * epoch, and only the format tells it from any other number (ECMA-376, part 1, sections 18.8.30 and 18.17.4).
 */
enum CellFormat {
    NUMBER,
    DATE,
    TIME;

    /** Quoted text, an escaped or padding character, and a colour or locale in brackets. [h] and [mm] count time. */
    private static final Pattern LITERAL = Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    private static final int LAST_DAY = 2_958_465;

    /**
     * A built-in format has an id and no pattern. Those from 27 to 36 and from 50 to 58 are East Asian, and from 71
     * Thai.
     */
    static CellFormat builtIn(int id) {
        if ((id >= 18 && id <= 21)
                || (id >= 32 && id <= 35)
                || (id >= 45 && id <= 47)
                || id == 55
                || id == 56
                || id == 75
                || id == 76) {
            return TIME;
        }
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81)
                ? DATE
                : NUMBER;
    }

    static CellFormat ofPattern(String pattern) {
        String letters =
                LITERAL.matcher(pattern).replaceAll("").toLowerCase(Locale.ROOT).replace("am/pm", "");
        if (letters.matches("(?s).*([yd]|mmm).*")) {
            return DATE;
        }
        return letters.matches("(?s).*[hs].*") ? TIME : NUMBER;
    }

    /** Writes a date or a time in ISO 8601, to the nearest second, and any other number in full. */
    String text(double number, boolean countsFrom1904) {
        if (this == NUMBER || number < 0 || number > LAST_DAY) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        LocalDate epoch = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        LocalDateTime moment = epoch.atStartOfDay().plusSeconds(Math.round(number * TimeOfDay.DAY));
        // A cell that shows only the time may still hold a whole date, and 24:00 is stored as 1.
        return number < (this == TIME ? 2 : 1)
                ? moment.toLocalTime().toString()
                : moment.toString().replaceFirst("T00:00$", "");
    }
}
