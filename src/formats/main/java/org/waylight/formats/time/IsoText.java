package org.waylight.formats.time;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * Reads the commonest form of a date with a time, 2024-03-31T17:30:00.000Z, by the positions of its characters. That is
 * several times as fast as {@link DateText} and {@link ClockText}, which read it alike and take every other form.
 */
final class IsoText {
    /** A text follows this up to the minutes or further. Each 0 is any digit, and the T may be a space. */
    private static final String SHAPE = "0000-00-00T00:00:00.000";

    private IsoText() {}

    /** Empty if the text has another form, or is no real moment. */
    static Optional<Moment> read(String text) {
        boolean isUtc = text.endsWith("Z");
        int length = text.length() - (isUtc ? 1 : 0);
        if ((length != 16 && length != 19 && length != SHAPE.length()) || !hasShape(text, length)) {
            return Optional.empty();
        }
        LocalDate date = DateText.date(
                Integer.parseInt(text, 0, 4, 10), Integer.parseInt(text, 5, 7, 10), Integer.parseInt(text, 8, 10, 10));
        int hour = Integer.parseInt(text, 11, 13, 10);
        int minute = Integer.parseInt(text, 14, 16, 10);
        return date == null || hour > 23 || minute > 59
                ? Optional.empty()
                : Optional.of(new Moment(date, LocalTime.of(hour, minute), isUtc ? ZoneOffset.UTC : null));
    }

    private static boolean hasShape(String text, int length) {
        for (int i = 0; i < length; i++) {
            char wanted = SHAPE.charAt(i);
            char found = text.charAt(i);
            if (wanted == '0' ? found < '0' || found > '9' : found != wanted && !(wanted == 'T' && found == ' ')) {
                return false;
            }
        }
        return true;
    }
}
