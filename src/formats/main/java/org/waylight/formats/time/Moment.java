package org.waylight.formats.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * What a cell says of when something happened.
 *
 * @param offset from UTC; null if the time is simply local
 */
public record Moment(@Nullable LocalDate date, @Nullable LocalTime time, @Nullable ZoneOffset offset) {
    public static final Moment UNKNOWN = new Moment(null, null, null);

    /** Whether it is a time in UTC, which says little about day and night until it is {@link #localIn converted}. */
    boolean isUtc() {
        return time != null && ZoneOffset.UTC.equals(offset);
    }

    /** The local date and time, if it has an offset. A time with no date is converted without daylight saving. */
    Moment localIn(ZoneId zone) {
        if (time == null || offset == null) {
            return this;
        }
        if (date == null) {
            return new Moment(
                    null,
                    time.atOffset(offset)
                            .withOffsetSameInstant(zone.getRules().getStandardOffset(Instant.now()))
                            .toLocalTime(),
                    null);
        }
        LocalDateTime local =
                date.atTime(time).atOffset(offset).atZoneSameInstant(zone).toLocalDateTime();
        return new Moment(local.toLocalDate(), local.toLocalTime(), null);
    }
}
