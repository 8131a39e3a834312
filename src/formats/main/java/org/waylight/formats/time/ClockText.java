package org.waylight.formats.time;

import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.formats.io.Text;

/** Reads a time of day, and its offset from UTC, out of a text that may hold a date too. */
public final class ClockText {
    private static final String HALF_OF_DAY = "\\h*(?<half>[ap](?:\\.? ?m\\b|$))?";
    private static final Pattern WITH_COLON =
            Pattern.compile("(?i)(?:(?<![\\d:+-])|(?<=\\d{4}:)|(?<=[a-z]{3}\\d\\d:))(?<hour>\\d{1,2}):(?<minute>"
                    + "\\d\\d)(?::\\d\\d(?:[.,]\\d+)?)?"
                    + HALF_OF_DAY);
    /** As in 17h30, 17時30分, 17 Uhr and 5 PM; 17.30 after a date; 0530P; and the end of 20240331T173000. */
    private static final List<Pattern> OTHER_FORMS = Stream.of(
                    "(?<![\\d.])(?<hour>\\d{1,2})(?:[.](?=\\d\\d)|\\h?(?:h|時|时|시|uhr)\\h?"
                            + "|(?=\\h*[ap]\\.?m\\b))(?<minute>\\d\\d)?(?:\\.\\d\\d)?(?![\\d./-])(?:分|분|\\h?uhr)?",
                    "^(?<hour>\\d\\d?)(?<minute>\\d\\d)(?=\\h?[ap]m?$)",
                    "(?:^\\d{8}|^\\d{8}[T ]|^[\\d/.-]{10}[T ])(?<hour>\\d\\d)(?<minute>\\d\\d)(?:\\d\\d)?(?!\\d)")
            .map(form -> Pattern.compile("(?i)" + form + HALF_OF_DAY))
            .toList();

    private static final Pattern OFFSET = Pattern.compile(
            "(?i)\\d\\h*(?:[ap]m\\h*)?(?:(z|utc|gmt)|(?:utc|gmt)?([+-])(\\d\\d):?(\\d\\d)?)(?: \\d{4})?$");
    private static final Pattern RANGE = Pattern.compile("\\d\\d?:\\d\\d ?- ?\\d\\d?:\\d\\d");

    private ClockText() {}

    /** The time as it is written, whatever offset follows it; null if there is none. A range stands for its start. */
    public static @Nullable LocalTime time(String cell) {
        String text = Text.narrowed(cell);
        int colon = text.indexOf(':');
        Matcher time = WITH_COLON.matcher(text);
        // A time begins at most two characters before the first colon.
        if (colon < 0 || !time.find(Math.max(0, colon - 2))) {
            time = OTHER_FORMS.stream()
                    .map(form -> form.matcher(text))
                    .filter(Matcher::find)
                    .findFirst()
                    .orElse(null);
        }
        if (time == null) {
            return null;
        }
        int hour = Integer.parseInt(time.group("hour"));
        int minute = Integer.parseInt(Objects.toString(time.group("minute"), "0"));
        String half = text.contains("午後") || text.contains("下午") || text.contains("오후") ? "p" : time.group("half");
        if (half != null && hour <= 12) {
            hour = hour % 12 + (Character.toLowerCase(half.charAt(0)) == 'p' ? 12 : 0);
        }
        return time(hour, minute);
    }

    /** Null if there is no such time. 24:00 is midnight. */
    static @Nullable LocalTime time(double hour, double minute) {
        boolean exists = hour >= 0 && minute >= 0 && minute < 60 && (hour < 24 || (hour == 24 && minute == 0));
        return exists ? LocalTime.of((int) hour % 24, (int) minute) : null;
    }

    /** The offset at the end of a text that has a time. */
    static Optional<ZoneOffset> offset(String cell) {
        String text = cell.strip();
        Matcher offset = OFFSET.matcher(text);
        boolean isAfterTime = offset.find(Math.max(0, text.length() - 16))
                && !RANGE.matcher(text).matches()
                && (text.lastIndexOf(':', offset.start()) >= 0 || text.lastIndexOf('T', offset.start()) > 0);
        if (!isAfterTime) {
            return Optional.empty();
        }
        int minutes = offset.group(1) != null
                ? 0
                : 60 * Integer.parseInt(offset.group(3)) + Integer.parseInt(Objects.toString(offset.group(4), "0"));
        return minutes > 18 * 60
                ? Optional.empty()
                : Optional.of(ZoneOffset.ofTotalSeconds(60 * ("-".equals(offset.group(2)) ? -minutes : minutes)));
    }
}
